const session = (load) =>
  load('express-session')({ secret: 'test', resave: false, saveUninitialized: false });

/** Visits each path with the cookies so far, and gives the bodies of the responses that are no redirect. */
const visiting =
  (...paths) =>
  async ({ send, signalbox }) => {
    const bodies = [];
    let cookie;
    for (const path of signalbox ? paths : []) {
      const response = await send('GET', path, undefined, cookie);
      cookie = response.cookie || cookie;
      if (cookie?.length > 4096) throw new Error('A browser would drop this cookie.');
      if (response.status !== 302) bodies.push(response.body);
    }
    return bodies;
  };

function flashRoutes({ app, signalbox }) {
  app.get('/flash', (_, res) => res.redirect(signalbox.flash('Saved') ?? '/show'));
  app.get('/flood', (req, res) => {
    req.session.user = 'ada';
    signalbox.flash('ж'.repeat(2000));
    res.redirect('/show');
  });
  app.get('/show', (req, res) =>
    res.json([req.session.user, ...signalbox.getFlashedMessages().map(({ message }) => message)]),
  );
}

const flashLibrary = (name, show, options) => ({
  options,
  install({ app, load }) {
    app.use(session(load), load(name)());
    app.set(
      'view',
      class {
        path = 'none';
        render(locals, done) {
          done(null, JSON.stringify(locals.messages));
        }
      },
    );
    app
      .get('/flash', (req, res) => {
        req.flash('info', 'Saved');
        res.redirect('/show');
      })
      .get('/show', show);
  },
  check: visiting('/flash', '/show', '/show'),
});

export const SESSIONS = {
  'express-session and Passport': {
    install(tools) {
      const { app, load, signalbox } = tools;
      const passport = load('passport');
      passport.serializeUser((user, done) => done(null, user));
      passport.deserializeUser((user, done) => done(null, user));
      app.use(session(load), passport.session());
      app.get('/login', (req, res) => req.login('ada', () => res.redirect('/')));
      app.get('/logout', (req, res) => req.logout(() => res.redirect(signalbox.flash('Goodbye') ?? '/')));
      flashRoutes(tools);
    },
    check: visiting('/login', '/flash', '/logout', '/show'),
  },

  'cookie-session': {
    install: (tools) => tools.app.use(tools.load('cookie-session')({ secret: 'test' })) && flashRoutes(tools),
    check: visiting('/flash', '/flood', '/show', '/show'),
  },

  'iron-session': {
    install(tools) {
      tools.app.use(async (req, res, next) => {
        req.session = await tools
          .load('iron-session')
          .getIronSession(req, res, { cookieName: 'iron', password: 'p'.repeat(32) });
        next();
      });
      tools.app.get('/save', async (req, res) => {
        for (let count = 0; count < 40; count++) tools.signalbox.flash('A line of text. '.repeat(5));
        await req.session.save();
        res.redirect('/');
      });
      flashRoutes(tools);
    },
    check: visiting('/flash', '/flood', '/show', '/show', '/save'),
  },

  'connect-flash': flashLibrary('connect-flash', (req, res) => res.json(req.flash())),
  'express-flash': flashLibrary('express-flash', (_, res) => res.render('page')),
  'express-flash, with requestFlash: false': flashLibrary('express-flash', (_, res) => res.render('page'), {
    requestFlash: false,
  }),
  'express-flash-messages': flashLibrary('express-flash-messages', (_, res) =>
    res.json(res.locals.getMessages()),
  ),

  'express-messages': {
    install({ app, load, signalbox }) {
      signalbox?.beforeRenderTemplate.connect(() => new Promise(setImmediate));
      app.set(
        'view',
        class {
          path = 'none';
          render({ messages, page }, done) {
            done(null, page ? `<${messages('list')}>` : JSON.stringify(messages));
          }
        },
      );
      app.get('/show', (req, res) => {
        req.flash('info', 'Saved');
        res.render('page', { page: true, messages: load('express-messages')(req, res) });
      });
    },
    check: visiting('/show'),
  },
};
