import { currentContext, type Signal, signal } from '@signalbox/express';
import { recordSignals } from '@signalbox/express/testing';
import express from 'express';

declare module '@signalbox/express' {
  interface Globals {
    user?: string;
  }
}

export const viewed: Signal<number> = signal('viewed');
export const recorder = recordSignals(express(), viewed);
// @ts-expect-error the types have arrived, and are not `any`
export const misuse = () => viewed.send(null, currentContext().g.user);
