import { execFile } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createRequire } from 'node:module';
import net from 'node:net';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { signals, signalsMiddleware } from '../src/index.js';
import { logRequests } from '../src/logging/index.js';

export { coded } from '../../core/test/coded.js';

export const load = createRequire(import.meta.url);
export const VIEWS = fileURLToPath(new URL('views', import.meta.url));
/** The oldest Express that we support, the newest 4, 5 on router 2.2, and 5 on router 2.3. */
export const EXPRESSES = ['express418', 'express4', 'express-router22', 'express'];
export const OPENING = ['appcontext_pushed', 'request_started'];
export const CLOSING = [
  'request_tearing_down',
  'appcontext_tearing_down',
  'appcontext_popped',
  'board_flipped',
];
export const COMPLETED = [...OPENING, 'request_finished', ...CLOSING];

export const boom = new Error('boom');
export const fail = () => {
  throw boom;
};
export const ok = (_req, res) => res.send('ok');
export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
export const session = (options?) =>
  load('express-session')({ secret: 'test', resave: false, saveUninitialized: false, ...options });

export const EXPRESS_4 = ['express418', 'express4'];
export const EXPRESS_5 = ['express-router22', 'express'];
/** An async handler whose rejection both majors route alike. */
export const routed = (handler) => (req, res, next) => handler(req, res).catch(next);
export const never = () => new Promise(() => {});

/** A promise with its resolver, to hold a handler at a known point. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** What a module prints in a process of its own, on the built packages. */
export async function outputOf(script: string) {
  const options = { cwd: new URL('..', import.meta.url), timeout: 20_000 };
  return (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], options)).stdout;
}

/** The codes of the warnings given from now on. */
export function warnings() {
  const codes = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((warning) => codes.push(warning.code ?? warning.name));
  return codes;
}

/** A copy that nothing has wrapped yet, so that each test also covers a process's first request. */
export function freshExpress(version: string) {
  for (const path of Object.keys(load.cache)) {
    if (/node_modules.(express|router|express-async-errors).(lib|index)/.test(path)) delete load.cache[path];
  }
  return load(version);
}

export async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  const { port } = server.address();
  return { server, port, origin: `http://127.0.0.1:${port}` };
}

/** A listening app, with a record of its signals. With `install: false` the test installs the middleware. */
export async function stage(version = 'express', { install = true, ...options } = {}) {
  const express = freshExpress(version);
  const app = express().set('env', 'test').set('views', VIEWS).set('view engine', 'ejs');
  app.engine('ejs', load('ejs').renderFile);
  const failures = [];
  const middleware = signalsMiddleware({
    onReceiverError: (error, info) => failures.push({ error, ...info }),
    ...options,
  });
  if (install) app.use(middleware);

  const on = (signal, receiver) => onTestFinished(signal.connect(receiver, { sender: app }).disconnect);
  const seen = [];
  const changes = new EventEmitter();
  for (const signal of Object.values(signals)) {
    on(signal, (_, payload) => {
      seen.push({ name: signal.name, ...payload });
      changes.emit('seen');
    });
  }
  const names = () => seen.map((event) => event.name);
  const of = (name) => seen.filter((event) => event.name === name);
  const until = async (name, count = 1) => {
    while (of(name).length < count) await once(changes, 'seen');
  };

  const { server, port, origin } = await listen(app);
  const get = async (path = '/', init = {}) => {
    const response = await fetch(origin + path, { redirect: 'manual', ...init });
    const text = await response.text();
    await middleware.drain();
    const cookie = response.headers
      .getSetCookie()
      .map((line) => line.split(';')[0])
      .join('; ');
    return { status: response.status, headers: response.headers, text, cookie };
  };
  const connect = (bytes) => {
    const socket = net.connect(port, '127.0.0.1').on('error', () => {});
    onTestFinished(() => void socket.destroy());
    socket.write(bytes);
    return socket;
  };
  const raw = (...paths) =>
    connect(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`).join(''));
  const teardown = () => {
    expect(of('request_tearing_down')).toHaveLength(1);
    return of('request_tearing_down')[0];
  };
  const exceptions = () => of('got_request_exception').map((event) => event.exception);
  return {
    version,
    express,
    app,
    middleware,
    server,
    origin,
    failures,
    seen,
    on,
    names,
    of,
    until,
    get,
    connect,
    raw,
    teardown,
    exceptions,
  };
}

/** Runs `body` on each Express. */
export function scenario(
  name: string,
  body: (on: Awaited<ReturnType<typeof stage>>) => unknown,
  { versions = EXPRESSES, ...options } = {},
) {
  describe(name, () => {
    test.each(versions)('%s', async (version) => void (await body(await stage(version, options))));
  });
}

/** A scenario whose app logs into `lines`, each with its `level` and `message`. */
export function logged(name: string, body, { middleware = {}, ...options } = {}) {
  scenario(
    name,
    (on) => {
      const lines = [];
      const at = (level) => (line, message) => void lines.push({ ...line, level, message });
      const logger = { info: at('info'), warn: at('warn'), error: at('error') };
      onTestFinished(logRequests({ sender: on.app, logger, ...options }).disconnect);
      return body({ ...on, lines });
    },
    { versions: ['express4', 'express'], ...middleware },
  );
}
