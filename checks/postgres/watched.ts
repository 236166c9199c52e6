import { currentContext, operationFinished, watchOperations } from '@signalbox/express';
import { expect, onTestFinished } from 'vitest';
import { gate, stage } from './stage.js';

export const range = (count) => [...Array(count).keys()];

/** A watched app that runs any function as a handler. `inRequest` resolves with what came of it. */
export async function watchedApp(options?) {
  const watching = watchOperations(options);
  onTestFinished(watching.disconnect);
  const on = await stage();
  const [handlers, heard] = [[], new Map()];
  const hear = (_, operation) => void heard.get(currentContext()).push(operation);
  onTestFinished(operationFinished.connectVia(on.app, hear).disconnect);
  on.app.all('/:index', async (req, res) => {
    const handler = handlers[req.params.index];
    heard.set(currentContext(), handler.operations);
    await Promise.resolve()
      .then(handler.fn)
      .then(
        (value) => Object.assign(handler, { value }),
        (error) => Object.assign(handler, { error }),
      );
    res.sendStatus(handler.error ? 500 : 200);
  });

  async function inRequest(fn, method = 'GET') {
    const handler = { fn, operations: [] };
    await on.get(`/${handlers.push(handler) - 1}`, { method });
    await on.drain();
    const of = (kind) => handler.operations.filter((operation) => operation.kind === kind);
    return { ...handler, of, texts: (kind) => of(kind).map(({ text }) => text) };
  }

  /** Twelve requests at once, which call `once` from one to twelve times. Each must be told of its own calls alone. */
  async function expectOwnCounts(kind, once, method?) {
    const { open, opened } = gate();
    let arrived = 0;
    const requests = range(12).map((n) =>
      inRequest(async () => {
        if (++arrived === 12) open();
        await opened;
        await once(n + 1);
      }, method),
    );
    const counts = (await Promise.all(requests)).map(({ of, error }) => error ?? of(kind).length);
    expect(counts).toEqual(range(12).map((n) => n + 1));
  }
  return { ...on, watching, inRequest, expectOwnCounts };
}

/** For `expectOwnCounts`: each call is awaited. */
export const awaited = (call) => async (times) => {
  for (const _ of range(times)) await call();
};

/** For `expectOwnCounts`: each call is made from the callback of the one before it. */
export const chained = (call) => (times) =>
  new Promise((resolve, reject) => {
    const next = (left) =>
      left === 0 ? resolve() : call((error) => (error ? reject(error) : next(left - 1)));
    next(times);
  });
