// What becomes of a held response that cannot be sent as it is.
import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect } from 'vitest';
import { currentContext, flash, getFlashedMessages } from '../src/index.js';
import { boom, fail, gate, load, nextTurn, ok, routed, scenario, session, warnings } from './harness.js';

const before = (fn) => (_q, _s, next) => next(currentContext().beforeResponse(fn));
const refuse = before(() => nextTurn().then(fail));
const sorry = (_e, _q, res, _n) => res.status(500).send('sorry');
const outside = new AsyncResource('outside');

const REFUSALS = {
  'an object as the body': (res) => res.status(201).end({ id: 1 }),
  'an unknown encoding': (res) => res.end('a', 'klingon'),
  'a bad status': (res) => Object.assign(res, { statusCode: undefined }).end(),
  'a newline in the message': (res) => Object.assign(res, { statusMessage: 'a\nb' }).end(),
  'a bad header': (res) => res.writeHead(201, { 'x-bad': 'a\nb' }),
  'a trailer with a length': (res) => res.set('trailer', 'digest').send('a'),
  'a wrong strict length': (res) =>
    Object.assign(res, { strictContentLength: true }).set('content-length', 9).end('a'),
};
for (const [name, respond] of Object.entries(REFUSALS)) {
  scenario(
    `${name} throws at the call, and the callback is told of a failure`,
    async ({ app, get, exceptions }) => {
      const told = [];
      app.use(
        before(({ status, succeeded }) => told.push([status, succeeded])),
        (_, res) => respond(res),
      );
      app.use((_e, _q, res, _n) => {
        res.removeHeader('trailer');
        Object.assign(res, { statusMessage: '', strictContentLength: false }).status(500).send('sorry');
      });
      expect([(await get()).text, told, exceptions().length]).toEqual(['sorry', [[500, false]], 1]);
    },
  );
}

for (const [name, from] of Object.entries({
  "a shared timer's scope": (again) => outside.runInAsyncScope(again),
  'a callback': (again) => again(),
})) {
  scenario(`a second response from ${name} throws, and the first arrives`, async ({ app, get }) => {
    const codes = [];
    const again = (res) => () => {
      try {
        res.status(409).json({ second: 'and longer' });
      } catch (error) {
        codes.push(error.code);
      }
    };
    app.use(
      before(({ res }) => nextTurn().then(() => from(again(res)))),
      (_, res) => res.status(201).json(1),
    );
    expect([await get(), codes]).toMatchObject([{ status: 201, text: '1' }, ['ERR_HTTP_HEADERS_SENT']]);
  });
}

scenario(
  "a callback sees writeHead's headers, and what it adds is kept beside them",
  async ({ app, get }) => {
    app.use(before(({ res }) => res.cookie('type', res.getHeader('x-type'))));
    app.get('/object', (_, res) => res.writeHead(200, { 'X-Type': 'o', 'Set-Cookie': 'a=1' }).end());
    app.get('/list', (_, res) =>
      res.writeHead(200, ['X-Type', 'l', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']).end(),
    );
    expect([(await get('/object')).cookie, (await get('/list')).cookie]).toEqual([
      'a=1; type=o',
      'a=1; b=2; type=l',
    ]);
  },
);

for (const [name, close] of Object.entries({
  'req.destroy()': (req) => req.destroy(),
  'res.destroy()': (req) => req.res.destroy(),
  'socket.destroy()': (req) => req.socket.destroy(),
  'socket.end()': (req) => req.socket.end(),
  'a later socket.destroy()': (req) => nextTurn().then(() => req.socket.destroy()),
})) {
  scenario(`a whole response arrives though ${name} follows`, async ({ app, raw }) => {
    const closed = gate();
    app.use(
      before(() => closed.opened.then(nextTurn)),
      async (req, res) => {
        res.status(413).send('too large');
        closed.open(await close(req));
      },
    );
    expect(String(Buffer.concat(await raw('/').toArray()))).toMatch(/^HTTP\/1.1 413.*too large$/s);
  });
}

scenario(
  'an error page has none of the headers or trailers that were meant for the response',
  async ({ app, raw }) => {
    const own = {
      Trailer: 'Digest',
      'Content-Digest': 'sha-256=:a:',
      'CDN-Cache-Control': 'max-age=600',
      'Cloudflare-CDN-Cache-Control': 'max-age=600',
      'Surrogate-Control': 'max-age=600',
      'X-Accel-Redirect': '/private/7',
      'X-Sendfile': '/private/7',
      Refresh: '0; url=/done',
      'HX-Redirect': '/done',
    };
    const kept = {
      'Cache-Control': 'no-store',
      'Content-Security-Policy': "default-src 'none'",
      Vary: 'Origin',
    };
    app.use(refuse, (_, res) => {
      res.set({ ...own, ...kept }).addTrailers({ Digest: 'secret' });
      res.end();
    });
    app.use((_e, _q, res, _n) => res.set('connection', 'close').end(res.write('sorry') && ''));
    const bytes = String(Buffer.concat(await raw('/').toArray()));
    expect(Object.keys({ ...own, ...kept }).filter((name) => bytes.includes(`\n${name}:`))).toEqual(
      Object.keys(kept),
    );
    expect(bytes).toMatch(/\r\n\r\n5\r\nsorry\r\n0\r\n\r\n$/);
  },
);

scenario('what was flashed for it goes, and what it showed comes back', async ({ app, get }) => {
  const shown = () => getFlashedMessages().map(({ message }) => message);
  app.use(session());
  app.get('/first', (req, res) => ok(req, res, flash('Earlier')));
  app.get('/save', refuse, (_, res) => res.json([shown(), flash('Saved')]));
  app.get('/', (_, res) => res.json(shown()));
  app.use((_e, _q, res, _n) => res.redirect(flash('Not saved') ?? '/'));
  const headers = { cookie: (await get('/first')).cookie };
  await get('/save', { headers });
  expect((await get('/', { headers })).text).toBe('["Earlier","Not saved"]');
});

scenario(
  "the error reaches the app's handlers, though the route has called next()",
  async ({ app, express, get }) => {
    const later = gate();
    const respond = (_, res, next) => next(void res.json('made'));
    app.use('/fails', refuse).use('/holds', before(nextTurn));
    app.use(
      express.Router().get('/:any', respond),
      (req, res, next) => next(void later.open([req.url, res.headersSent])),
      sorry,
    );
    expect([(await get('/fails')).text, (await get('/holds')).text, await later.opened]).toEqual([
      'sorry',
      '"made"',
      ['/holds', true],
    ]);
  },
);

scenario('rows never reach an error page that sets a header and then awaits', async ({ app, get }) => {
  const [failed, written] = [gate(), gate()];
  app.use(refuse, async (_, res) => {
    res.write('row 1');
    await failed.opened;
    res.write('row 2');
    written.open([res.headersSent, res.end('row 3').writableEnded]);
  });
  app.use(async (_e, _q, res, _n) => {
    failed.open(res.status(500).type('text'));
    await written.opened;
    res.send(`sorry ${res.headersSent}`);
  });
  expect([(await get()).text, await written.opened]).toEqual(['sorry false', [true, true]]);
});

scenario('a write that could be either closes the connection', async ({ app, raw }) => {
  app.use(refuse, (_, res) => res.write('row 1'));
  app.use((_e, _q, res, _n) => outside.runInAsyncScope(() => res.write('row 2')));
  expect(
    await raw('/')
      .toArray()
      .catch(() => []),
  ).toEqual([]);
});

scenario('a writer that an error page wakes with its drain sends nothing', async ({ app, raw }) => {
  app.use(refuse, (_, res) => {
    res.write('row 1');
    res.once('drain', () => res.end('row 2'));
  });
  app.use((_e, _q, res, _n) => res.write('x'.repeat(200_000)));
  let bytes = '';
  await new Promise((resolve) =>
    raw('/')
      .on('data', (chunk) => (bytes += chunk))
      .on('close', resolve),
  );
  expect([bytes.slice(0, 12), bytes.includes('row')]).toEqual(['HTTP/1.1 500', false]);
});

scenario('an error handler that has lost its scope can still respond', async ({ app, get }) => {
  app.use(refuse, (_, res) => res.write('row 1'));
  app.use((error, req, res, _n) => outside.runInAsyncScope(sorry, null, error, req, res));
  expect((await get()).text).toBe('sorry');
});

scenario('a pipeline that is cut off by the discard is no second error', async ({ app, get, exceptions }) => {
  app.use(
    refuse,
    routed((_, res) => pipeline(Readable.from(Array(9).fill('row')), res)),
    sorry,
  );
  expect([(await get()).text, exceptions()]).toEqual(['sorry', [boom]]);
});

scenario(
  'an endless writer lets timers run between its writes, and stops with the grace',
  async ({ app, get }) => {
    warnings();
    let [writes, ticks] = [0, 0];
    const ticker = setInterval(() => ticks++, 1);
    app.use(
      load('compression')(),
      refuse,
      async (_, res) => {
        for (; ; writes++) if (!res.write('row')) await once(res, 'drain');
      },
      sorry,
    );
    expect((await get()).text).toBe('sorry');
    const atTeardown = writes;
    for (const start = ticks; ticks < start + 10; ) await nextTurn();
    clearInterval(ticker);
    expect([atTeardown > 1, atTeardown <= ticks, writes - atTeardown <= 1]).toEqual([true, true, true]);
  },
  { abortGraceMs: 100 },
);
