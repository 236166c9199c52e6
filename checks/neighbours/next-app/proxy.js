// With this file, Next.js reads a POST's body, and then puts another stream's state into the request.
import { NextResponse } from 'next/server';

export function proxy() {
  return NextResponse.next();
}
