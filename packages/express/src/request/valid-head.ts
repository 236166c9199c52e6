import { validateHeaderName, validateHeaderValue } from 'node:http';

/** False if Node will refuse this head. The status is then not settled: an error handler will choose it. */
export function isValidHead(args: unknown[]): boolean {
  const status = args[0] as number;
  if (!(status >= 100 && status < 1000)) return false;
  if (args.length === 1) return true;
  try {
    for (const part of args.slice(1)) {
      if (typeof part === 'string') validateHeaderValue('statusMessage', part);
      else for (const [name, value] of headerPairs(part)) validateHeader(name, value);
    }
    return true;
  } catch {
    return false;
  }
}

function headerPairs(headers: unknown): unknown[][] {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {});
  if (Array.isArray(headers[0])) return headers;
  return headers.flatMap((name, index) => (index % 2 === 0 ? [[name, headers[index + 1]]] : []));
}

function validateHeader(name: unknown, value: unknown): void {
  validateHeaderName(name as string);
  validateHeaderValue(name as string, value as string);
}
