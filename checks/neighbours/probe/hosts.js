// A host serves the app, and gives `send` and, if a client can leave it, `abort`.
import { Buffer } from 'node:buffer';
import { EventEmitter, once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';

const comparable = (headers) =>
  Object.entries(headers)
    .filter(([name]) => !/^(date|set-cookie)$/i.test(name))
    .sort();

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

/** Over a bare socket, which no tracer instruments. */
export async function http1({ app, server = http.createServer(app) }) {
  const port = await listen(server);
  const open = (method, path, body, cookie) => {
    const json = body ? JSON.stringify(body) : '';
    const head = [
      `${method} ${path} HTTP/1.1`,
      'Host: localhost',
      'Connection: close',
      `Cookie: ${cookie ?? ''}`,
    ];
    if (body) head.push('Content-Type: application/json', `Content-Length: ${Buffer.byteLength(json)}`);
    const socket = net.connect(port, '127.0.0.1');
    socket.write(`${head.join('\r\n')}\r\n\r\n${json}`);
    return socket;
  };
  return {
    port,
    async send(...args) {
      const text = Buffer.concat(await open(...args).toArray()).toString();
      const [head, ...body] = text.split('\r\n\r\n');
      const [first, ...lines] = head.split('\r\n');
      const cookies = lines.flatMap((line) => /^set-cookie: ([^;]*)/i.exec(line)?.[1] ?? []);
      const headers = comparable(Object.fromEntries(lines.map((line) => line.split(': '))));
      return { status: Number(first.split(' ')[1]), headers, body: body.join(), cookie: cookies.join('; ') };
    },
    async abort(path, entered) {
      const socket = open('GET', path);
      await entered;
      socket.destroy();
    },
  };
}

const lambda = (makeHandler) => async (tools) => {
  const handler = await makeHandler(tools);
  return {
    async send(httpMethod, path, json) {
      const event = {
        httpMethod,
        path,
        body: json && JSON.stringify(json),
        headers: { 'content-type': 'application/json' },
        requestContext: { identity: {} },
      };
      const { statusCode, headers, body } = await handler(event, { getRemainingTimeInMillis: () => 30_000 });
      return { status: statusCode, headers: comparable(headers), body };
    },
  };
};

/** For hosts whose request is no stream that body-parser reads. */
const parsed = (req, _res, next) => {
  if (Buffer.isBuffer(req.body)) req.body = JSON.parse(req.body);
  next();
};

/** An adapter puts prototypes of its own beneath Express's, which we have wrapped by then. */
async function serveOneRequest({ express, signalbox }) {
  const app = express().use(signalbox?.signalsMiddleware() ?? [], (_, res) => res.end());
  await (await http1({ app })).send('GET', '/');
}

const afterRealRequest = (neighbour) => ({
  ...neighbour,
  async createApp(tools) {
    await serveOneRequest(tools);
    return neighbour.createApp?.(tools);
  },
});

export const HOSTS = {
  'light-my-request': afterRealRequest({
    host: ({ load, app }) => ({
      async send(method, url, payload) {
        const { statusCode, headers, body } = await load('light-my-request')(app, { method, url, payload });
        return { status: statusCode, headers: comparable(headers), body };
      },
    }),
  }),

  'zone.js': {
    start: (load) => void load('zone.js/node'),
    // As a compiler makes of an async function, for zone.js cannot follow a native one.
    install: ({ app, signalbox, seen }) =>
      app.get('/zoned', (_, res) => {
        signalbox?.currentContext().onTeardown(() => seen.story.push('released'));
        res.end();
        return new Promise((resolve) => setTimeout(resolve, 30)).then(() => seen.story.push('worked'));
      }),
    check: ({ send }) => send('GET', '/zoned').then(() => undefined),
  },

  'http2-express': {
    createApp: ({ load, express }) => load('http2-express')(express),
    install: ({ app }) => {
      app.get('/stream', (_, res) => res.write('a'));
      app.get('/large', (_, res) => res.end(Buffer.alloc(8_000_000)));
      app.get('/destroy', (_, res) => res.destroy());
    },
    async host({ app }) {
      const port = await listen(http2.createServer(app));
      const client = http2.connect(`http://127.0.0.1:${port}`);
      const open = (method, path) =>
        client
          .request({ ':method': method, ':path': path, 'content-type': 'application/json' })
          .on('error', () => {});
      return {
        open,
        async send(method, path, json) {
          const stream = open(method, path);
          if (json) stream.end(JSON.stringify(json));
          const [headers] = await once(stream, 'response');
          return {
            status: headers[':status'],
            headers: comparable(headers),
            body: Buffer.concat(await stream.toArray()).toString(),
          };
        },
        async abort(path, entered) {
          const stream = open('GET', path);
          await entered;
          stream.close(http2.constants.NGHTTP2_CANCEL);
        },
      };
    },
    async check({ host, signalbox, app }) {
      const addresses = new Set();
      signalbox?.requestTearingDown.connect((_, { req }) => addresses.add(req.ip));
      for (const path of ['/stream', '/large']) {
        const stream = host.open('GET', path);
        await once(stream, 'response');
        stream.close(http2.constants.NGHTTP2_CANCEL);
        await signalbox?.drain(app);
      }
      await new Promise((resolve) => host.open('GET', '/destroy').resume().on('close', resolve));
      await signalbox?.drain(app);
      return [...addresses];
    },
  },

  'serverless-http 3': { parser: parsed, host: lambda(({ load, app }) => load('serverless-http3')(app)) },

  'serverless-http 4': {
    parser: parsed,
    host: lambda(({ load, app }) => load('serverless-http')(app)),
    // What is undone when the handler resolves is what Lambda would freeze.
    async check({ load, app, signalbox }) {
      if (!signalbox) return undefined;
      const { lambdaHandler } = await import('../.output/recipes/out/lambdaHandler.js');
      let done;
      signalbox.requestTearingDown.connect(() =>
        new Promise(setImmediate).then(() => {
          done = true;
        }),
      );
      const results = [];
      for (const make of [load('serverless-http'), lambdaHandler]) {
        done = false;
        await (await lambda(() => make(app))()).send('GET', '/nowhere');
        results.push(done);
        await signalbox.drain(app);
      }
      // A receiver that hangs would take ten seconds.
      signalbox.requestTearingDown.connect(() => new Promise(() => {}));
      const event = { httpMethod: 'GET', path: '/nowhere', headers: {}, requestContext: { identity: {} } };
      const answered = lambdaHandler(app)(event, { getRemainingTimeInMillis: () => 600 });
      const overran = once(AbortSignal.timeout(8000), 'abort');
      return [...results, await Promise.race([answered.then(({ statusCode }) => statusCode), overran])];
    },
  },

  'node-mocks-http': {
    parser: parsed,
    host: ({ load, app }) => ({
      async send(method, url, body) {
        const { req, res } = load('node-mocks-http').createMocks(
          { method, url, body },
          { eventEmitter: EventEmitter },
        );
        const ended = once(res, 'end');
        app(req, res, () => res.status(404).end());
        await ended;
        return { status: res.statusCode, headers: comparable(res.getHeaders()), body: res._getData() };
      },
    }),
  },

  'express-ws': {
    install(tools) {
      tools.server = http.createServer(tools.app);
      tools.load('express-ws')(tools.app, tools.server);
      tools.app.ws('/chat/:room', (ws) => ws.on('message', (text) => ws.send(text)));
    },
    async check({ load, host, signalbox, app }) {
      const echoes = [];
      for (const ending of ['close', 'terminate']) {
        const ws = new (load('ws'))(`ws://127.0.0.1:${host.port}/chat/7`);
        await once(ws, 'open');
        ws.send('hello');
        echoes.push(String((await once(ws, 'message'))[0]));
        ws[ending]();
        await signalbox?.drain(app);
      }
      return echoes;
    },
  },

  'http-proxy-middleware': {
    async install({ load, app, events }) {
      const port = await listen(
        http.createServer((req, res) =>
          req.url === '/slow' ? events.emit('upstream', res) : res.end('upstream'),
        ),
      );
      app.use('/api', (_req, res, next) => next(void res.on('close', () => events.emit('closed'))));
      app.use(
        '/api',
        load('http-proxy-middleware').createProxyMiddleware({ target: `http://127.0.0.1:${port}` }),
      );
    },
    async check({ send, host, events, signalbox, app }) {
      const { body } = await send('GET', '/api/quick');
      const upstream = once(events, 'upstream');
      await host.abort('/api/slow', upstream);
      await once(events, 'closed');
      (await upstream)[0].end('late');
      await signalbox?.drain(app);

      const upload = http.request({ host: '127.0.0.1', port: host.port, path: '/api/slow', method: 'POST' });
      upload.on('error', () => {}).write('half');
      await once(events, 'upstream');
      upload.destroy();
      await signalbox?.drain(app);
      return body;
    },
  },
};

HOSTS['http2-express, with HTTP/1 served before'] = afterRealRequest(HOSTS['http2-express']);
