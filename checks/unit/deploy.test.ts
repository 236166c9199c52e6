// A deploy: SIGTERM under keep-alive load, with a transaction in flight, a stream open and follow-up sends pending.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { createRequire } from 'node:module';
import net from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, scratch, start, startExample } from '../support/processes.js';

const TLS = {
  ciphers: 'PSK-AES128-GCM-SHA256',
  pskCallback: () => ({ identity: 'test', psk: Buffer.from('for the test') }),
  checkServerIdentity() {},
};

// Each makes a client with a connection of its own. A request resolves at its head.
function overHttp1(module, port, options = {}) {
  const agent = new module.Agent({ keepAlive: true, ...options });
  onTestFinished(() => agent.destroy());
  return async (path, form?) => {
    const headers = form && { 'content-type': 'application/x-www-form-urlencoded' };
    const request = module.request({
      host: '127.0.0.1',
      port,
      path,
      agent,
      method: form ? 'POST' : 'GET',
      headers,
    });
    const [response] = await once(request.end(form), 'response');
    return {
      status: response.statusCode,
      isLast: response.headers.connection === 'close',
      body: text(response),
    };
  };
}

function overHttp2(port) {
  const session = http2.connect(`https://127.0.0.1:${port}`, TLS).on('error', () => {});
  onTestFinished(() => session.destroy());
  return async (path) => {
    const stream = session.request({ ':path': path });
    const [headers] = await once(stream, 'response');
    return { status: headers[':status'], body: text(stream) };
  };
}

/** How HTTP/2 says that a request was not begun, and can be sent elsewhere. */
const WAS_TOLD = /REFUSED_STREAM|GOAWAY|session has been destroyed/;

/** Sends on ten connections until each is told to leave. Any reset fails it. */
function load(connect, send) {
  const responses = [];
  let [count, warmedUp] = [0, undefined];
  const isWarm = new Promise((resolve) => {
    warmedUp = resolve;
  });
  let cold = 10;
  async function client() {
    const request = connect();
    for (let sent = 1; ; sent++) {
      const id = String(count++);
      const response = await send(request, id).catch((error) =>
        WAS_TOLD.test(error.message + error.code) ? undefined : Promise.reject(error),
      );
      if (response) responses.push([id, response.status]);
      await response?.body;
      if (!response || response.isLast) return;
      if (sent === 5 && --cold === 0) warmedUp();
    }
  }
  const done = Promise.all(Array.from({ length: 10 }, client)).then(() => responses);
  return { isWarm: Promise.race([isWarm, done]), done };
}

test('the example, on HTTP', async () => {
  const file = join(scratch(), 'notes.db');
  const example = await startExample({ NOTES_DB: file });
  const connect = () => overHttp1(http, new URL(example.origin).port);
  const clock = await connect()('/clock');
  const { isWarm, done } = load(connect, (request, id) => request('/notes', `title=${id}&body=two+words`));
  await isWarm;
  const hog = connect()('/hog');
  const look = connect();
  while (!(await (await look('/_signals?after=1e9')).body).includes('"path":"/hog"'));

  expect([
    await example.stop('SIGTERM'),
    example.lines.filter((line) => !line.startsWith('{')).at(-1),
  ]).toEqual([0, 'Drained. Goodbye.']);
  expect([(await hog).status, await clock.body, example.lines.join().includes('Force-closed')]).toEqual([
    200,
    expect.stringMatching(/Goodbye\n\n$/),
    false,
  ]);
  const database = new (createRequire(join(ROOT, 'examples/app/'))('libsql'))(file);
  const rows = database.prepare('SELECT title, words FROM notes LEFT JOIN word_counts ON noteId = id').all();
  database.close();
  expect(rows.map(({ title, words }) => [title, words === 2 && 303]).sort()).toEqual((await done).sort());
});

test.each(['https', 'http2'])('a small app, on %s', async (protocol) => {
  const folder = scratch();
  const app = start(process.execPath, ['checks/unit/deploy-app.mjs', protocol, folder]);
  const [, port] = await app.printed(/^Port (\d+)/);
  const connect = () => (protocol === 'http2' ? overHttp2(port) : overHttp1(https, port, TLS));
  const stream = await connect()('/stream');
  // One client that has made no request, and one that never begins its handshake.
  connect();
  const silent = net.connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void silent.destroy());
  const slow = connect()('/orders/slow');
  const { isWarm, done } = load(connect, (request, id) => request(`/orders/${id}`));
  await Promise.all([isWarm, app.printed(/^In flight/)]);

  expect([await app.stop('SIGTERM'), app.lines.at(-1), await stream.body]).toEqual([
    0,
    'Cut: 0',
    'hello,goodbye',
  ]);
  const responses = [...(await done), ['slow', (await slow).status]].sort();
  for (const file of ['begun', 'rows', 'receipts']) {
    const ids = readFileSync(join(folder, file), 'utf8').trim().split('\n');
    expect(ids.map((id) => [id, 201]).sort()).toEqual(responses);
  }
});
