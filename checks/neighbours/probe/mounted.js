// Packages that route and respond for themselves. Each takes one order, and then one whose commit is refused.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';

const post = (url, body, headers) =>
  fetch(url, {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...headers },
  });

const PACKAGES = {
  'Next.js': {
    async install({ load, app }, place) {
      const next = load('next')({ dir: fileURLToPath(new URL('../next-app', import.meta.url)) });
      await next.prepare();
      const handle = next.getRequestHandler();
      app.use((req, res, pass) =>
        req.path.startsWith('/api/') ? handle(Object.assign(req, { place }), res) : pass(),
      );
    },
    order: (origin) => post(`${origin}/api/orders`, { item: 'tea' }),
  },

  Feathers: {
    async install({ load, express, app }, place) {
      const feathers = load('@feathersjs/express');
      const api = feathers.default(load('@feathersjs/feathers').feathers(), express());
      api.use(express.json()).configure(feathers.rest());
      api.use('orders', { create: (data) => place().then(() => data) });
      app.use('/api', api);
    },
    order: (origin) => post(`${origin}/api/orders`, { item: 'tea' }),
  },

  'MCP SDK': {
    async install({ express, app }, place) {
      const { McpServer } = await import('@modelcontextprotocol/sdk/server/mcp.js');
      const { StreamableHTTPServerTransport } = await import(
        '@modelcontextprotocol/sdk/server/streamableHttp.js'
      );
      app.post('/mcp', express.json(), async (req, res) => {
        const server = new McpServer({ name: 'shop', version: '1' });
        server.registerTool('order', {}, () =>
          place().then(() => ({ content: [{ type: 'text', text: 'tea' }] })),
        );
        const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true });
        await server.connect(transport);
        await transport.handleRequest(req, res, req.body);
      });
    },
    order: (origin) =>
      post(
        `${origin}/mcp`,
        { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'order' } },
        { accept: 'application/json, text/event-stream' },
      ),
  },

  tus: {
    async install({ app }, place) {
      const [{ Server }, { FileStore }] = await Promise.all([
        import('@tus/server'),
        import('@tus/file-store'),
      ]);
      const directory = mkdtempSync(join(tmpdir(), 'signalbox-'));
      process.once('exit', () => rmSync(directory, { recursive: true }));
      const server = new Server({
        path: '/files',
        datastore: new FileStore({ directory }),
        onUploadFinish: () => place().then(() => ({})),
      });
      app.use('/files', (req, res) => server.handle(req, res));
    },
    order: (origin) =>
      fetch(`${origin}/files`, {
        method: 'POST',
        body: 'tea',
        headers: {
          'tus-resumable': '1.0.0',
          'upload-length': '3',
          'content-type': 'application/offset+octet-stream',
        },
      }),
  },
};

function neighbour({ install, order }, hasTransaction) {
  const state = { commits: 0, refuses: false, lines: 0 };
  return {
    async install(tools) {
      const { signalbox, app } = tools;
      const tx =
        hasTransaction &&
        signalbox?.transactional(async (use) => {
          await use();
          await new Promise(setImmediate);
          if (state.refuses) throw new Error('refused');
          state.commits++;
        });
      await install(tools, async () => (tx ? tx(() => {}) : undefined));
      if (!signalbox) return;
      const info = (line) => {
        if (line.method === 'POST' && line.path !== '/echo') state.lines++;
      };
      const { logRequests } = await import('@signalbox/express/logging');
      logRequests({
        sender: app,
        logger: { info, warn() {}, error() {} },
        skip: (req) => !signalbox.contextOf(req),
      });
    },
    async check({ host, signalbox, app, seen }) {
      const origin = `http://127.0.0.1:${host.port}`;
      const first = await order(origin);
      const commitsAtHead = state.commits;
      const own = [first.status, await first.text()];
      await signalbox?.drain(app);
      state.refuses = true;
      const second = await order(origin);
      const secondText = await second.text();
      await signalbox?.drain(app);
      seen.story.push({
        commitsAtHead,
        lines: state.lines,
        second: second.ok || `${second.status} ${secondText}`,
      });
      return own;
    },
  };
}

export const MOUNTED = Object.fromEntries(
  Object.entries(PACKAGES).flatMap(([name, one]) => [
    [name, neighbour(one, false)],
    [`${name}, with a transaction`, neighbour(one, true)],
  ]),
);
