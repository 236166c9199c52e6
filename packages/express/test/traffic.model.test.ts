import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import net from 'node:net';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maybeContext, signals, signalsMiddleware } from '../src/index.js';
import { EXPRESSES, freshExpress, gate, load, nextTurn, VIEWS } from './harness.js';

const ACTIONS = {
  next: ({ next }) => next(),
  skipRoute: ({ next }) => next('route'),
  skipRouter: ({ next }) => next('router'),
  send: ({ res }) => res.status(201).send('sent'),
  head: ({ res }) => res.writeHead(202, 'Fine', ['x-a', '1', 'x-b', '2']).end(),
  stream: ({ res }) => {
    res.write('a');
    setImmediate(() => res.end('b'));
  },
  render: ({ res }) => res.render('page', { n: 1 }),
  fail: ({ next, raise }) => next(raise()),
  forward: ({ next, error }) => next(error),
};

const { layer } = fc.letrec((tie) => {
  const handler = fc.record({
    kind: fc.constantFrom('use', 'use', 'get', 'catch', 'param'),
    action: fc.constantFrom('next', 'next', 'throw', ...Object.keys(ACTIONS)),
    slow: fc.boolean(),
    extra: fc.constantFrom('none', 'none', 'promise', 'waitUntil', 'hold', 'refuse'),
  });
  const nest = fc.record({
    kind: fc.constantFrom('router', 'app'),
    path: fc.constantFrom('/', '/a', '/:p', '/no'),
    layers: fc.array(tie('layer'), { maxLength: 4 }),
  });
  return { layer: fc.oneof({ maxDepth: 2 }, handler, nest) };
});
const client = fc.record({
  method: fc.constantFrom('GET', 'GET', 'HEAD', 'POST'),
  path: fc.constantFrom('/a', '/a/a', '/a/b/c'),
  leaves: fc.constantFrom('never', 'never', 'at once', 'after the head'),
});

function build(express, parent, layers, watch) {
  for (const { kind, action, slow, extra, path, layers: inner } of layers) {
    const act = (req, res, next, error?) => {
      watch.enter(req);
      if (action === 'throw') throw watch.raise(req);
      const run = () => ACTIONS[action]({ res, next, error, raise: () => watch.raise(req) });
      const work = watch.extra(extra, res);
      if (slow) watch.later(run);
      else run();
      return work;
    };
    if (kind === 'use') parent.use((req, res, next) => act(req, res, next));
    else if (kind === 'get') parent.get(['/:p', '/:p/:q'], (req, res, next) => act(req, res, next));
    else if (kind === 'param') parent.param('p', (req, res, next) => act(req, res, next));
    else if (kind === 'catch') parent.use((error, req, res, next) => act(req, res, next, error));
    else
      parent.use(
        path,
        build(express, kind === 'app' ? configure(express()) : express.Router(), inner, watch),
      );
  }
  return parent;
}

const configure = (app) =>
  app.set('env', 'test').set('views', VIEWS).set('view engine', 'ejs').engine('ejs', load('ejs').renderFile);

/** Sends one request to a new app, and returns the bytes of the response and what the handlers saw. */
async function exchange(express, layers, { method, path, leaves }, prepare) {
  const [arrived, raised, crossed, robbed] = [gate(), [], [], []];
  const app = configure(express());
  const middleware = prepare?.(app);
  app.use((_q, _s, next) => next(arrived.open()));
  // Slow handlers resume from a scope that is not theirs.
  const outside = new AsyncResource('outside');
  const raise = () => raised[raised.push({ status: 500, toString: () => 'failed' }) - 1];
  let refusal = false;
  build(express, app, layers, {
    enter: (req) => middleware && maybeContext()?.req !== req && crossed.push(req.url),
    raise,
    extra(kind, res) {
      const context = middleware && maybeContext();
      if (!context || kind === 'none') return undefined;
      const work = async () => {
        for (let turn = 0; turn < 8; turn++) await nextTurn();
        if (context.ended) robbed.push(kind);
      };
      if (kind === 'promise') return work();
      if (kind === 'waitUntil') return context.waitUntil(work());
      if (res.headersSent || refusal) return undefined;
      refusal = kind === 'refuse';
      return context.beforeResponse(() => work().then(() => kind === 'refuse' && Promise.reject(raise())));
    },
    later: (run) => outside.runInAsyncScope(() => setImmediate(() => setImmediate(run))),
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const socket = net.connect(server.address().port, '127.0.0.1').on('error', () => {});
  let bytes = '';
  socket.on('data', (chunk) => {
    bytes += chunk;
    if (leaves === 'after the head') socket.destroy();
  });
  socket.write(`${method} ${path} HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n`);
  if (leaves === 'at once') arrived.opened.then(() => socket.resetAndDestroy());
  await once(socket, 'close');
  await middleware?.drain();
  server.close();
  return { bytes: bytes.replace(/Date: .*/, ''), raised, crossed, robbed, refusal };
}

const ORDER = new RegExp(
  '^appcontext_pushed request_started( (got_request_exception|before_render_template|template_rendered))*' +
    '( request_finished( request_aborted)?| request_aborted( (got_request_exception|before_render_template|template_rendered))*)' +
    ' request_tearing_down appcontext_tearing_down appcontext_popped board_flipped$',
);

test.each(EXPRESSES)(
  'random apps and clients keep the order, their resources, each error once, and the same bytes: %s',
  async (version) => {
    const [express, untouched] = [freshExpress(version), freshExpress(version)];
    const endings = new Set();
    const property = fc.asyncProperty(
      fc.array(layer, { minLength: 1, maxLength: 6 }),
      client,
      fc.boolean(),
      async (layers, client, slowReceivers) => {
        const seen = [];
        const { bytes, raised, crossed, robbed, refusal } = await exchange(express, layers, client, (app) => {
          for (const signal of Object.values(signals)) {
            signal.connectVia(
              app,
              (_, payload) =>
                seen.push({ name: signal.name, own: maybeContext()?.req === payload.req, ...payload }) &&
                slowReceivers &&
                nextTurn(),
            );
          }
          const middleware = signalsMiddleware();
          app.use(middleware);
          return middleware;
        });
        const named = (name) => seen.filter((event) => event.name === name);
        const [{ outcome, status, exception }] = named('request_tearing_down');
        endings.add([outcome, Boolean(status), Boolean(exception)].join());
        expect(seen.map((event) => event.name).join(' ')).toMatch(ORDER);
        expect([crossed, robbed, seen.filter((event) => !event.own).length]).toEqual([[], [], 0]);
        if (refusal) endings.add(`refused,${outcome}`);
        expect(named('got_request_exception').map((event) => raised.indexOf(event.exception))).toEqual([
          ...raised.keys(),
        ]);
        expect(exception).toBe(raised.at(-1));
        expect([status, outcome === 'aborted']).toEqual([
          named('request_finished')[0]?.status,
          named('request_aborted').length === 1,
        ]);
        if (client.leaves === 'never' && !refusal)
          expect([bytes, outcome]).toEqual([(await exchange(untouched, layers, client)).bytes, 'completed']);
      },
    );
    await fc.assert(property, { seed: 20_253, numRuns: 300 });
    // The generator must reach the awkward endings for any of this to mean something.
    expect([...endings]).toEqual(
      expect.arrayContaining([
        'completed,true,false',
        'completed,true,true',
        'aborted,false,false',
        'aborted,false,true',
        'aborted,true,false',
        'refused,completed',
        'refused,aborted',
      ]),
    );
  },
);
