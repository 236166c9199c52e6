// A program of calls on `res` gives the same bytes, throws, callbacks and events with a hold as on bare Express.
import { once } from 'node:events';
import net from 'node:net';
import { constants, gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { currentContext, signalsMiddleware } from '../src/index.js';
import { freshExpress, gate, listen, load, nextTurn, session } from './harness.js';

const callback = (note, name) => (error) => note(`${name} called back ${error?.code}`);

const STEPS = {
  status: (res) => Object.assign(res, { statusCode: 201 }),
  noContent: (res) => Object.assign(res, { statusCode: 204 }),
  message: (res) => Object.assign(res, { statusMessage: 'Fine' }),
  setHeader: (res) => res.setHeader('X-A', '1'),
  cookie: (res) => res.cookie('a', '1'),
  removeHeader: (res) => res.removeHeader('X-A'),
  writeHead: (res) => res.writeHead(202, { 'X-B': '2', 'Content-Type': 'text/plain' }),
  writeHeadMessage: (res) => res.writeHead(203, 'Mine'),
  writeHeadList: (res) => res.writeHead(200, ['X-A', '2', 'Set-Cookie', 'b=1', 'Set-Cookie', 'c=1']),
  flushHeaders: (res) => res.flushHeaders(),
  write: (res, note) => res.write('a', callback(note, 'write')),
  writeEmpty: (res) => res.write(''),
  writeHex: (res) => res.write('6869', 'hex'),
  reusedBuffer(res) {
    const bytes = Buffer.from('old');
    res.write(bytes, () => bytes.fill('x'));
  },
  cork: (res) => res.cork(),
  uncork: (res) => res.uncork(),
  trailers: (res) => res.addTrailers({ Digest: 'd' }),
  end: (res, note) => res.end('z', callback(note, 'end')),
  endEmpty: (res) => res.end(),
  json: (res) => res.json({ a: 1 }),
  redirect: (res) => res.redirect('/next'),
};
/** A middleware may hide what Node refuses, or be left broken by it. So these run with no middleware alone. */
const REFUSED = {
  badStatus: (res) => Object.assign(res, { statusCode: 42 }),
  badMessage: (res) => Object.assign(res, { statusMessage: 'a\nb' }),
  badHeader: (res) => res.setHeader('X-A', 'a\nb'),
  badHead: (res) => res.writeHead(200, { 'X-C': '3', 'bad name': '1' }),
  badWrite: (res) => res.write(7),
  nullWrite: (res) => res.write(null),
  badEnd: (res) => res.end({}),
  badTrailers: (res) => res.addTrailers({ Digest: 'a\nb' }),
  announceTrailer: (res) => res.setHeader('Trailer', 'Digest'),
  /** Lets a response that has ended finish. */
  async pause(res) {
    for (let turn = 0; turn < 3; turn++) await nextTurn();
    return res;
  },
};

const NEIGHBOURS = {
  'no middleware': () => [],
  compression: () => [load('compression')({ threshold: 0 })],
  'express-session': () => [session({ saveUninitialized: true, genid: () => 'id' })],
  both: () => [...NEIGHBOURS.compression(), ...NEIGHBOURS['express-session']()],
};

async function serve(express, middleware, isPlain) {
  const runs = new Map();
  const app = express().use(...middleware, async (req, res) => {
    const { notes, done } = runs.get(req.url);
    const note = (text) => notes.push(text);
    const closed = new Promise((resolve) => res.on('close', resolve));
    for (const event of ['finish', 'close', 'error'])
      res.on(event, (error) => note(`${event} ${error?.code}`));
    let hasEnded = false;
    for (const [index, name] of req.url.split('/').slice(2).entries()) {
      try {
        const result = { ...STEPS, ...REFUSED }[name](res, note);
        if (name === 'pause') await result;
        hasEnded ||= /^(end|json|redirect)/.test(name);
      } catch (error) {
        note(`${index} ${name} threw ${error.code}`);
      }
      // Behind a middleware, `end` reaches Node when that sees fit.
      note(`${index} ${name} ${res.headersSent} ${isPlain && res.writableEnded}`);
    }
    if (!res.headersSent)
      Object.assign(res, { statusCode: 200, statusMessage: 'OK' }).removeHeader('Trailer');
    if (!hasEnded) res.end();
    await closed;
    for (let turn = 0; turn < 3; turn++) await nextTurn();
    done.open();
  });
  const { port } = await listen(app);
  return async (method, program) => {
    const [path, run] = [`/${runs.size}/${program.join('/')}`, { notes: [], done: gate() }];
    runs.set(path, run);
    const chunks = [];
    const socket = net.connect(port, '127.0.0.1').on('data', (chunk) => chunks.push(chunk));
    socket.write(
      `${method} ${path} HTTP/1.1\r\nHost: x\r\nAccept-Encoding: gzip\r\nConnection: close\r\n\r\n`,
    );
    await Promise.all([once(socket, 'close'), run.done.opened]);
    return { bytes: readable(Buffer.concat(chunks).toString('latin1')), notes: run.notes.sort() };
  };
}

/** How gzip's output is cut into chunks depends on timing, so that is compared unpacked. */
function readable(bytes) {
  const text = bytes.replace(/^Date: .*\r\n/m, '');
  const [head, rest] = text.split(/(?<=\r\n\r\n)(.*)/s);
  if (!/^Content-Encoding: gzip/m.test(head) || !/^Transfer-Encoding/m.test(head)) return text;
  let [left, packed] = [rest, ''];
  for (let size = Number.parseInt(left, 16); size > 0; size = Number.parseInt(left, 16)) {
    const start = left.indexOf('\r\n') + 2;
    packed += left.slice(start, start + size);
    left = left.slice(start + size + 2);
  }
  // It may be cut short: Node 24 sends what is still corked at `end` after the last chunk.
  const body = gunzipSync(Buffer.from(packed, 'latin1'), { finishFlush: constants.Z_SYNC_FLUSH });
  return `${head}${body}${left}`;
}

describe.each(['express4', 'express'])('%s', (version) => {
  test.each(Object.keys(NEIGHBOURS))('random programs are the same when held, with %s', async (name) => {
    const isPlain = name === 'no middleware';
    let holds = 0;
    const hold = (_q, _s, next) =>
      next(currentContext().beforeResponse(() => nextTurn().then(() => nextTurn(holds++))));
    const bare = await serve(freshExpress(version), NEIGHBOURS[name](), isPlain);
    const held = await serve(
      freshExpress(version),
      [signalsMiddleware(), ...NEIGHBOURS[name](), hold],
      isPlain,
    );
    const names = Object.keys(isPlain ? { ...STEPS, ...REFUSED } : STEPS);
    const program = fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 6 });
    const numRuns = isPlain ? 1500 : 300;
    await fc.assert(
      fc.asyncProperty(fc.constantFrom('GET', 'GET', 'GET', 'HEAD'), program, async (method, steps) => {
        const [expected, got] = await Promise.all([bare(method, steps), held(method, steps)]);
        expect(got).toEqual(expected);
      }),
      { seed: 20_261, numRuns },
    );
    expect(holds).toBe(numRuns);
  });
});
