import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { flash, getFlashedMessages, requestStarted } from '../src/index.js';
import { coded, gate, load, nextTurn, ok, scenario, session, stage, warnings } from './harness.js';

const cookieSession = () => load('cookie-session')({ secret: 'test' });
const show = (_, res) =>
  res.json(getFlashedMessages().map(({ category, message }) => `${category}:${message}`));
const then = (act) => (req, res) => {
  act(req);
  res.redirect('/show');
};

/** A client that keeps its cookies, and gives each body as JSON where it can. */
function browser(get) {
  let cookie = '';
  return async (path, init?) => {
    const response = await get(path, { ...init, headers: { ...init?.headers, cookie } });
    cookie = response.cookie || cookie;
    return response.status === 200 ? JSON.parse(response.text) : response.status;
  };
}

for (const [name, sessions] of Object.entries({
  'express-session': session,
  'cookie-session': cookieSession,
})) {
  scenario(`${name}: messages wait, in order, until they are read`, async ({ app, get, of }) => {
    app
      .use(sessions())
      .get('/show', show)
      .get('/idle', (_, res) => res.json(0));
    app.get(
      '/',
      then((req) => [flash('1'), req.flash('__proto__', '2'), flash('3')]),
    );
    const visit = browser(get);
    await visit('/');
    await visit('/idle');
    expect([await visit('/show'), await visit('/show')]).toEqual([
      ['message:1', '__proto__:2', 'message:3'],
      [],
    ]);
    expect(of('message_flashed').map(({ message, category }) => [message, category])).toEqual([
      ['1', 'message'],
      ['2', '__proto__'],
      ['3', 'message'],
    ]);
  });

  scenario(`${name}: reading, or flashing and reading at once, sets no cookie`, async ({ app, get }) => {
    app.use(sessions()).get('/', (req, res) => res.json([req.flash(), req.flash('a'), getFlashedMessages()]));
    app.get('/both', (req, res) => show(flash('now') ?? req, res));
    expect([await get(), await get('/both')]).toMatchObject([
      { text: '[{},[],[]]', cookie: '' },
      { text: '["message:now"]', cookie: '' },
    ]);
  });

  scenario(`${name}: a message flashed before the session was loaded is kept`, async ({ app, get, on }) => {
    on(requestStarted, (_, { req }) => req.url === '/' && flash('early'));
    app
      .use(sessions())
      .get('/show', show)
      .use(then(() => {}));
    const visit = browser(get);
    await visit('/');
    expect(await visit('/show')).toEqual(['message:early']);
  });

  scenario(`${name}: the stored format, and connect-flash's, are read`, async ({ app, get }) => {
    // As released. Later releases must read this whole.
    const VERSION_1 = '{"signalbox.flash.v1":[{"category":"info","message":"stored"}]}';
    app.use(sessions()).get('/show', show);
    app.get('/write', (req, res) =>
      res.json(flash('stored', 'info') ?? { 'signalbox.flash.v1': req.session['signalbox.flash.v1'] }),
    );
    app.get(
      '/',
      then((req) => Object.assign(req.session, JSON.parse(VERSION_1), { flash: { error: ['a', 'b'] } })),
    );
    expect((await get('/write')).text).toBe(VERSION_1);
    const visit = browser(get);
    await visit('/');
    expect([await visit('/show'), await visit('/show')]).toEqual([['error:a', 'error:b', 'info:stored'], []]);
  });
}

test('categories leave the rest in the session, and further calls give the same messages', async () => {
  const { app, get } = await stage();
  app
    .use(session())
    .get('/show', show)
    .get(
      '/',
      then(() => [flash('1', 'a'), flash('2', 'b')]),
    );
  app.get('/some', (_, res) => {
    const first = getFlashedMessages({ categories: ['a'] });
    flash('3', 'a');
    res.json([first, getFlashedMessages({ categories: ['a'] })]);
  });
  const visit = browser(get);
  await visit('/');
  expect(await visit('/some')).toEqual(Array(2).fill([{ category: 'a', message: '1' }]));
  expect(await visit('/show')).toEqual(['b:2', 'a:3']);
});

test("req.flash gives connect-flash's results", async () => {
  const { app, get } = await stage();
  const calls = [
    ['a', 'one'],
    ['a', ['two', 'three']],
    ['b', '%s has %d', 'ada', 2],
    ['c', { an: 'object' }],
    ['a'],
    ['a'],
    ['b', ''],
    ['d', 'x'],
    [],
    [],
  ];
  const play = (req) => calls.map((args) => req.flash(...args));
  const original = { session: {} };
  load('connect-flash')()(original, {}, () => {});
  app.use(session(), (req, res) =>
    res.json([play(req), req.flash('__proto__', 'x'), Object.entries(req.flash())]),
  );
  expect(JSON.parse((await get()).text)).toEqual([play(original), 1, [['__proto__', ['x']]]]);
});

for (const order of ['before', 'after', 'after, unsafe']) {
  scenario(
    `with connect-flash installed ${order}, signals fire once`,
    async ({ app, get, of, middleware }) => {
      const connectFlash = load('connect-flash')({ unsafe: order.endsWith('unsafe') });
      app.use(session(), order === 'before' ? [connectFlash, middleware] : [middleware, connectFlash]);
      app.get('/show', show).get(
        '/',
        then((req) => req.flash('info', 'hi')),
      );
      const visit = browser(get);
      await visit('/');
      expect([await visit('/show'), of('message_flashed').length]).toEqual([['info:hi'], 1]);
    },
    { install: false },
  );
}

test("an app's own req.flash and session.flash are left alone", async () => {
  const { app, get } = await stage();
  app.use(session(), (req, res) => {
    req.flash = () => 'own';
    req.session.flash = { text: 'own' };
    res.json([req.flash(), getFlashedMessages(), req.session.flash]);
  });
  expect(JSON.parse((await get()).text)).toEqual(['own', [], { text: 'own' }]);
});

const REDIRECTS = {
  'res.redirect': [[], (res) => res.redirect('/show')],
  writeHead: [[], (res) => res.writeHead(303, { location: '/show' }).end('moved')],
  'a regenerated session': [[], (res) => res.req.session.regenerate(() => res.redirect('/show'))],
  'a large compressed body': [
    [load('compression')()],
    (res) => res.status(302).send(crypto.getRandomValues(Buffer.alloc(65_536)).toString('hex')),
  ],
};
for (const [name, [before, redirect]] of Object.entries(REDIRECTS)) {
  scenario(
    `no byte leaves before a slow store has the message, which is saved once: ${name}`,
    async ({ app, origin, get }) => {
      const store = new (load('express-session').MemoryStore)();
      const set = store.set.bind(store);
      const [saving, entered] = [[], gate()];
      store.set = (...args) => entered.open(saving.push(args));
      let response;
      app
        .use(...before, session({ store }))
        .get('/show', show)
        .get('/', (_, res) => {
          response = res;
          flash('Saved');
          redirect(res);
        });
      const head = fetch(origin, { redirect: 'manual' });
      await entered.opened;
      // A whole other request gives anything that was not held back the time to arrive.
      await fetch(`${origin}/show`);
      expect([await Promise.race([head, nextTurn()]), response.headersSent]).toEqual([undefined, true]);
      store.set = set;
      set(...saving[0]);
      await (await head).text();
      const cookie = (await head).headers.get('set-cookie').split(';')[0];
      expect([(await get('/show', { headers: { cookie } })).text, saving.length]).toEqual([
        '["message:Saved"]',
        1,
      ]);
    },
  );
}

scenario('a store that fails does not hold the response', async ({ app, raw, until, exceptions }) => {
  const store = new (load('express-session').MemoryStore)();
  store.set = (_id, _data, done) => setImmediate(done, 'store is down');
  app.use(
    session({ store }),
    then(() => flash('a')),
    (_e, _q, _s, _n) => {},
  );
  expect(String(await once(raw('/'), 'data'))).toContain('302');
  await until('got_request_exception');
  expect(exceptions()).toEqual(['store is down']);
});

for (const keepSessionInfo of [false, true]) {
  scenario(
    `Passport's login keeps its own message, and earlier ones only if asked to (keepSessionInfo: ${keepSessionInfo})`,
    async ({ app, get }) => {
      const passport = new (load('passport').Passport)();
      passport.use(
        new (load('passport-local'))((name, password, done) =>
          done(null, password === 'right' && { name }, { message: password }),
        ),
      );
      passport.serializeUser((user, done) => done(null, user.name));
      app.use(session()).get('/show', show);
      app.get(
        '/login',
        passport.authenticate('local', {
          keepSessionInfo,
          successFlash: true,
          failureFlash: true,
          successRedirect: '/',
          failureRedirect: '/',
        }),
      );
      const visit = browser(get);
      for (const password of ['wrong', 'right']) await visit(`/login?username=ada&password=${password}`);
      expect([await visit('/show'), await visit('/show')]).toEqual([
        keepSessionInfo ? ['error:wrong', 'success:right'] : ['success:right'],
        [],
      ]);
    },
  );
}

test('earlier messages survive a reload but no regenerate, and new ones a replaced cookie session', async () => {
  const { app, get } = await stage();
  app.use('/cookie', cookieSession()).use(session()).get(['/show', '/cookie/show'], show);
  app.get(
    '/',
    then(() => flash('kept')),
  );
  app.get(
    '/cookie',
    then((req) => Object.assign(flash('kept') ?? req, { session: { user: 1 } })),
  );
  for (const method of ['regenerate', 'reload']) {
    app.get(`/${method}`, (req, res) => req.session[method](() => res.redirect('/')));
  }
  const [first, second] = [browser(get), browser(get)];
  for (const path of ['/', '/regenerate', '/', '/reload']) await first(path);
  await second('/cookie');
  expect([await first('/show'), await second('/cookie/show')]).toEqual([['message:kept'], ['message:kept']]);
});

test('with no session messages last for the request, and unread ones give one warning', async () => {
  const codes = warnings();
  const { app, get } = await stage();
  app
    .use((_q, _s, next) => next(flash('a')))
    .get('/show', show)
    .get('/', ok);
  expect([(await get('/show')).text, [...codes]]).toEqual(['["message:a"]', []]);
  await get();
  await get();
  expect(codes).toEqual(['SIGNALBOX_FLASH_LOST']);
});

test('a session keeps the newest 100, and a flash after the head warns', async () => {
  const codes = warnings();
  const { app, get } = await stage();
  app
    .use(session())
    .get('/show', show)
    .get('/late', (_, res) => flash(res.json(0) && 'late'));
  app.get(
    '/',
    then(() => Array.from({ length: 102 }, (_, index) => flash(String(index)))),
  );
  const visit = browser(get);
  await visit('/');
  const shown = await visit('/show');
  await visit('/late');
  expect([shown.length, shown[0], codes]).toEqual([
    100,
    'message:2',
    ['SIGNALBOX_FLASH_OVERFLOW', 'SIGNALBOX_LATE_FLASH'],
  ]);
});

test('bad input is refused, and nothing is stored', async () => {
  const { app, get, exceptions } = await stage();
  app.use(session(), (req, res) => {
    for (const misuse of [() => flash(), () => flash('a', 1), () => req.flash('a', ['fine', 1n])])
      expect(misuse).toThrow(coded('INVALID_ARGUMENT'));
    expect(() => getFlashedMessages({ categories: 'a' })).toThrow(coded('INVALID_OPTIONS', 'array'));
    show(req, res);
  });
  expect([(await get()).text, exceptions()]).toEqual(['[]', []]);
});

const sizeOf = ({ headers }) => Math.max(...headers.getSetCookie().map((line) => line.length));

test.each([
  [
    '40 short ones',
    Array.from({ length: 40 }, (_, index) => `${'A line of text. '.repeat(5)}${index}`),
    /39$/,
  ],
  ['a long Cyrillic one', ['kept', 'ж'.repeat(1600)], /^message:kept$/],
])('in a cookie the session survives %s, and so does the newest that fits', async (_, messages, last) => {
  const warned = vi.spyOn(process, 'emitWarning').mockReturnValue();
  const { app, get } = await stage();
  app.use(cookieSession()).get('/show', show);
  app.get('/user', (req, res) => res.json(req.session.user.length));
  app.get(
    '/grow',
    then((req) => Object.assign(req.session, { user: 'a'.repeat(2000) })),
  );
  app.get(
    '/',
    then((req) => [Object.assign(req.session, { user: 'ada' }), messages.map((one) => flash(one))]),
  );
  const full = await get();
  const grown = await get('/grow', { headers: { cookie: full.cookie } });
  const read = async (path, { cookie }) => JSON.parse((await get(path, { headers: { cookie } })).text);
  expect(Math.max(sizeOf(full), sizeOf(grown))).toBeLessThanOrEqual(4096);
  expect([await read('/user', full), await read('/user', grown)]).toEqual([3, 2000]);
  expect((await read('/show', grown)).at(-1)).toMatch(last);
  expect(warned.mock.calls).toEqual([
    [coded('FLASH_OVERFLOW', `of ${messages.length} unread flash messages (message)`)],
  ]);
});

test('a flash after session.destroy() names the cause', async () => {
  const warned = vi.spyOn(process, 'emitWarning').mockReturnValue();
  const { app, get } = await stage();
  app.use(session(), (req, res) => req.session.destroy(() => res.end(flash('Goodbye'))));
  await get();
  expect(warned.mock.calls).toEqual([[coded('FLASH_LOST', 'its session has been destroyed')]]);
});

function starterFlash(req, res, next) {
  // As a much-copied starter app has it.
  if (req.flash) return next();
  req.flash = () => 'theirs';
  res.locals.messages = {};
  next();
}

test.each([
  [true, ['SIGNALBOX_FLASH_CONFLICT'], [null, { info: ['old'] }, null]],
  [false, [], [{}, 'theirs', { info: ['old'] }]],
])(
  'with requestFlash: %s, a middleware that stands aside for req.flash',
  async (requestFlash, expected, body) => {
    const codes = warnings();
    const { app, get } = await stage('express', { requestFlash });
    app.use(session(), starterFlash, (req, res) => {
      req.session.flash = { info: ['old'] };
      getFlashedMessages({ categories: [] });
      res.json([res.locals.messages, req.flash(), req.session.flash]);
    });
    expect([JSON.parse((await get()).text), codes]).toEqual([body, expected]);
  },
);

scenario('HEAD of a page leaves its messages for the GET', async ({ app, get }) => {
  app.use(session());
  app.get('/save', (_, res) => res.redirect(flash('Saved') ?? '/'));
  app.get('/', (_, res) => res.json(getFlashedMessages().length));
  app.get('/classic', (req, res) => res.json(req.flash('message').length));
  const headers = { cookie: (await get('/save')).cookie };
  for (const path of ['/', '/classic']) await get(path, { method: 'HEAD', headers });
  expect([(await get('/', { headers })).text, (await get('/', { headers })).text]).toEqual(['1', '0']);
});
