import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const recipe = async (name) => (await import(`../.output/recipes/out/${name}.js`))[name];
/** As users copied them from the manual of 0.2.0. Today's need a database, and are tested with one. */
const released = async (name) => (await import('../released/recipes.js'))[name];

/** A mutation that earns a receipt, unless it then throws. */
function order({ signalbox, app, seen }) {
  const placed = signalbox?.signal('order.placed');
  placed?.connect(() => seen.story.push('receipt'));
  return (fails) => {
    signalbox?.sendOnSuccess(placed, app);
    if (fails) throw new Error('declined');
    return 'placed';
  };
}

const posting =
  (...requests) =>
  async ({ send }) => {
    const statuses = [];
    for (const [path, body] of requests) statuses.push((await send('POST', path, body)).status);
    return statuses;
  };

export const FRAMEWORKS = {
  NestJS: {
    async finish(tools) {
      const { load, app } = tools;
      load('reflect-metadata');
      const { Controller, Module, NotFoundException, Post } = load('@nestjs/common');
      const place = order(tools);
      class Orders {
        good() {
          return place(false);
        }
        bad() {
          return place(true);
        }
        missing() {
          throw new NotFoundException();
        }
      }
      for (const key of ['good', 'bad', 'missing'])
        Post(key)(Orders.prototype, key, Object.getOwnPropertyDescriptor(Orders.prototype, key));
      Controller('orders')(Orders);
      class Shop {}
      Module({ controllers: [Orders] })(Shop);
      const adapter = new (load('@nestjs/platform-express').ExpressAdapter)(app);
      const nest = await load('@nestjs/core').NestFactory.create(Shop, adapter, { logger: false });
      if (tools.signalbox)
        nest.useGlobalFilters(new (await recipe('ReportingFilter'))(nest.getHttpAdapter()));
      await nest.init();
    },
    check: posting(['/orders/good', {}], ['/orders/bad', {}], ['/orders/missing', {}]),
  },

  tRPC: {
    async install(tools) {
      const { initTRPC } = await import('@trpc/server');
      const { createExpressMiddleware } = await import('@trpc/server/adapters/express');
      const { router, procedure } = initTRPC.create();
      const place = order(tools);
      const routes = router({
        good: procedure.mutation(() => place(false)),
        bad: procedure.mutation(() => place(true)),
      });
      const onError = tools.signalbox && (await released('reportTrpcError'));
      tools.app.use('/trpc', createExpressMiddleware({ router: routes, onError }));
    },
    check: posting(['/trpc/good', {}], ['/trpc/bad', {}], ['/trpc/missing', {}]),
  },

  'Apollo Server': {
    async install(tools) {
      const { load, app, express, signalbox } = tools;
      const place = order(tools);
      const server = new (load('@apollo/server').ApolloServer)({
        typeDefs: 'type Query { none: Int } type Mutation { good: String, bad: String }',
        resolvers: { Mutation: { good: () => place(false), bad: () => place(true) } },
        plugins: [
          load('@apollo/server/plugin/disabled').ApolloServerPluginUsageReportingDisabled(),
          ...(signalbox ? [(await released('reportGraphqlErrors'))()] : []),
        ],
      });
      await server.start();
      app.use('/graphql', express.json(), load('@as-integrations/express5').expressMiddleware(server));
    },
    check: posting(
      ...['good', 'bad', 'missing'].map((field) => ['/graphql', { query: `mutation { ${field} }` }]),
    ),
  },

  'Zod, Boom and Parse': {
    start: async () => ({ options: { isClientError: await recipe('isClientError') } }),
    async install({ app }) {
      const [{ z }, Boom, { default: Parse }, feathers] = await Promise.all(
        ['zod', '@hapi/boom', 'parse/node', '@feathersjs/errors'].map((name) => import(name)),
      );
      const errors = {
        zod: z.string().safeParse(1).error,
        boom: Boom.notFound(),
        parse: new Parse.Error(Parse.Error.OBJECT_NOT_FOUND, 'no object'),
        feathers: new feathers.NotFound(),
        'boom-500': Boom.internal('of Boom'),
        'parse-500': new Parse.Error(Parse.Error.INTERNAL_SERVER_ERROR, 'of Parse'),
        'feathers-500': new feathers.GeneralError('of Feathers'),
      };
      app.post(
        '/errors/:name',
        (req, _res, next) => next(errors[req.params.name]),
        (_e, _q, res, _n) => res.sendStatus(400),
      );
    },
    check: posting(
      ...'zod boom parse feathers boom-500 parse-500 feathers-500'
        .split(' ')
        .map((name) => [`/errors/${name}`, {}]),
    ),
  },

  Vite: {
    // How many receivers are left after three runs of a module, without the recipe and with it.
    async check({ signalbox }) {
      if (!signalbox) return undefined;
      const root = fileURLToPath(new URL('../.output/vite', import.meta.url));
      mkdirSync(root, { recursive: true });
      writeFileSync(
        `${root}/receivers.js`,
        `import { requestAborted, requestStarted } from '@signalbox/express';
        import { untilReload } from '../recipes/out/untilReload.js';
        requestAborted.connect(() => {});
        requestStarted.connect(() => {}, { signal: untilReload('receivers') });`,
      );
      const vite = await (await import('vite')).createServer({
        root,
        configFile: false,
        logLevel: 'silent',
        server: { middlewareMode: true, ws: false, watch: null },
        ssr: { external: ['@signalbox/express'] },
      });
      for (let run = 0; run < 3; run++) {
        await vite.ssrLoadModule('/receivers.js');
        vite.moduleGraph.invalidateAll();
      }
      return [signalbox.requestAborted, signalbox.requestStarted].map(
        (signal) => signal.receiversFor(null).length,
      );
    },
  },
};
