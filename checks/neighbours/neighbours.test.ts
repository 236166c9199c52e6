import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { signalsMiddleware } from '@signalbox/express';
import express from 'express';
import { Server as SocketServer } from 'socket.io';
import { io } from 'socket.io-client';
import { beforeAll, expect, test } from 'vitest';
import { read, SAMPLES, sampleOf } from '../support/manual.js';
import { compile } from '../support/typescript.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const RECIPES = [
  'ReportingFilter',
  'reportTrpcError',
  'reportGraphqlErrors',
  'isClientError',
  'lambdaHandler',
  'untilReload',
  'nameSpans',
  'stopWithSockets',
];

beforeAll(() => {
  expect(RECIPES.map(sampleOf)).toEqual(
    expect.arrayContaining(SAMPLES.filter((sample) => sample.suite === 'neighbours')),
  );
  const sources = Object.fromEntries(RECIPES.map((name) => [`${name}.ts`, sampleOf(name).code]));
  expect(compile('recipes', sources, {}, 'checks/neighbours').complaints).toBe('');
  execFileSync(here('node_modules/.bin/next'), ['build', 'next-app'], {
    cwd: here('.'),
    env: { ...process.env, ...QUIET },
  });
});

const RUNTIMES = {
  Bun: [here('node_modules/.bin/bun'), '--no-install'],
  Deno: [
    here('node_modules/.bin/deno'),
    'run',
    '--no-lock',
    '--cached-only',
    '--node-modules-dir=manual',
    '--allow-all',
  ],
};
const QUIET = {
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NODE_ENV: 'production',
};

async function run(name, version, mode) {
  const [command, ...args] = RUNTIMES[name] ?? [process.execPath];
  const options = { cwd: here('.'), timeout: 25_000, env: { ...process.env, ...QUIET } };
  const { stdout } = await promisify(execFile)(
    command,
    [...args, 'probe/main.js', RUNTIMES[name] ? 'plain' : name, version, mode],
    options,
  );
  return JSON.parse(stdout.split('\n').at(-1));
}

const TEARDOWNS = [
  '/orgs/:org/users/:id 200 completed',
  '/orgs/:org/users/:id 200 completed',
  '/echo 201 completed',
  '/throw 500 completed',
  'undefined 404 completed',
  '/held 200 completed',
  '/work 202 completed',
  '/abort undefined aborted',
];
const SAVED = ['{"info":["Saved"]}', '{}'];
const ONE_RECEIPT = { exceptions: ['declined'], story: ['receipt'] };
const IN_A_COOKIE = { own: ['["ada","Saved"]', '["ada"]'], warnings: ['SIGNALBOX_FLASH_OVERFLOW'] };
const spans = {
  unchanged: true,
  own: expect.arrayContaining([expect.stringMatching(/^GET \/orgs\/:org\/users\/:id > /)]),
};

const mounted = (name, own) => ({
  [name]: { unchanged: true, own, story: [{ commitsAtHead: 0, lines: 2, second: true }] },
  [`${name}, with a transaction`]: {
    unchanged: true,
    own,
    exceptions: ['refused'],
    story: [{ commitsAtHead: 1, lines: 1, second: '500 refused' }],
  },
});

// What each set-up's own check must give, past the probe. With `unchanged`, it gives the same without us.
const NEIGHBOURS = {
  OpenTelemetry: spans,
  'OpenTelemetry for HTTP alone': {
    own: expect.arrayContaining([
      ['GET /orgs/:org/users/:id', '/orgs/:org/users/:id', 0],
      ['GET /throw', '/throw', 1],
      ['GET', null, 0],
      ['GET /work', '/work', 0],
      ['GET /abort', '/abort', 0],
    ]),
  },
  Sentry: spans,
  'express-session and Passport': { own: ['[null,"Goodbye"]'] },
  'cookie-session': IN_A_COOKIE,
  'iron-session': IN_A_COOKIE,
  'connect-flash': { own: SAVED },
  'express-flash': { own: SAVED },
  'express-flash, with requestFlash: false': { own: SAVED },
  'express-flash-messages': { own: SAVED },
  'express-messages': { own: ['<{"info":["Saved"]}>'], versions: ['express4'] },
  'http2-express': {
    own: ['127.0.0.1'],
    teardowns: ['/stream 200 aborted', '/large 200 aborted', '/destroy undefined aborted'],
  },
  'http2-express, with HTTP/1 served before': { own: ['127.0.0.1'] },
  'express-ws': {
    own: ['hello', 'hello'],
    teardowns: ['completed', 'aborted'].map((outcome) => `/chat/:room/.websocket 101 ${outcome}`),
  },
  'http-proxy-middleware': {
    unchanged: true,
    own: 'upstream',
    teardowns: ['/api 200 completed', '/api undefined aborted', '/api undefined aborted'],
  },
  'serverless-http 3': {},
  'serverless-http 4': { own: [false, true, 404] },
  'node-mocks-http': {},
  NestJS: { unchanged: true, own: [201, 500, 404], ...ONE_RECEIPT, versions: ['express'] },
  tRPC: { unchanged: true, own: [200, 500, 404], ...ONE_RECEIPT },
  'Apollo Server': { unchanged: true, own: [200, 200, 400], ...ONE_RECEIPT, versions: ['express'] },
  'light-my-request': {},
  'zone.js': { story: ['worked', 'released'] },
  'Zod, Boom and Parse': { own: Array(7).fill(400), exceptions: ['of Boom', 'of Parse', 'of Feathers'] },
  ...mounted('Next.js', [201, '{"item":"tea"}']),
  ...mounted('Feathers', [201, '{"item":"tea"}']),
  ...mounted('MCP SDK', [200, expect.stringContaining('"text":"tea"')]),
  ...mounted('tus', [201, '']),
  Vite: { own: [3, 1] },
  Bun: {},
  Deno: {},
};

for (const [name, { versions = ['express4', 'express'], unchanged, own, ...seen }] of Object.entries(
  NEIGHBOURS,
)) {
  test.each(versions)(`${name}, on %s`, async (version) => {
    const [ours, bare] = await Promise.all(['with', 'without'].map((mode) => run(name, version, mode)));
    expect(ours.responses).toEqual(bare.responses);
    expect(ours.probe).toEqual({
      teardowns: ours.canAbort ? TEARDOWNS : TEARDOWNS.slice(0, -1),
      exceptions: ['boom'],
      warnings: [],
      story: ['worked', 'released'],
    });
    expect(ours.own).toEqual(own);
    if (unchanged) expect(ours.own).toEqual(bare.own);
    expect(ours.seen).toMatchObject({ exceptions: [], warnings: [], ...seen });
  });
}

test("Jest's jsdom environment", async () => {
  const config = JSON.stringify({
    testEnvironment: 'jsdom',
    testMatch: ['<rootDir>/jsdom/*.spec.cjs'],
    transform: {},
  });
  const { stderr } = await promisify(execFile)(here('node_modules/.bin/jest'), ['--config', config], {
    cwd: here('.'),
  });
  expect(stderr).toContain('1 passed');
});

test("the manual's table names what is tested here, and nothing else", () => {
  const listed = read('docs/works-with.md').match(/(?<=^\| \*\*).*?(?=\*\*)/gm);
  const tested = Object.keys(NEIGHBOURS).map((name) => name.replace(/( \d| for HTTP alone|, with .*)$/, ''));
  expect(listed.sort()).toEqual([...new Set(tested)].sort());
});

test('beside socket.io, the shutdown recipe finishes a download and does not wait for a polling client', async () => {
  const { stopWithSockets } = await import('./.output/recipes/out/stopWithSockets.js');
  const app = express().use(signalsMiddleware(), (_, res) => res.end(Buffer.alloc(30_000_000)));
  const server = app.listen(0, '127.0.0.1');
  const sockets = new SocketServer(server);
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const clients = ['polling', 'websocket'].map((transport) =>
    io(origin, { transports: [transport], forceNew: true, reconnection: false }),
  );
  await Promise.all(clients.map((client) => new Promise((resolve) => client.on('connect', resolve))));
  const disconnected = clients.map((client) => new Promise((resolve) => client.on('disconnect', resolve)));
  const [download] = await once(get(origin), 'response');
  const stopped = stopWithSockets(app, server, sockets);
  await Promise.all(disconnected);
  // A poll that was still open at the deadline would be in this list.
  expect([Buffer.concat(await download.toArray()).length, await stopped]).toEqual([30_000_000, []]);
});
