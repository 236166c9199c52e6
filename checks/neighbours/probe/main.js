// Usage: main.js <neighbour> <express> <with|without>. Puts the same requests through one set-up, and prints what it saw.
import { EventEmitter, once } from 'node:events';
import { createRequire } from 'node:module';
import process from 'node:process';
import { FRAMEWORKS } from './frameworks.js';
import { HOSTS, http1 } from './hosts.js';
import { MOUNTED } from './mounted.js';
import { SESSIONS } from './sessions.js';
import { TRACERS } from './tracers.js';

const [name, version, mode] = process.argv.slice(2);
const neighbour = { plain: {}, ...HOSTS, ...TRACERS, ...SESSIONS, ...FRAMEWORKS, ...MOUNTED }[name];
const seen = { teardowns: [], exceptions: [], warnings: [], story: [] };
process.on('warning', ({ code }) => code?.startsWith('SIGNALBOX') && seen.warnings.push(code));

const load = createRequire(import.meta.url);
const started = await neighbour.start?.(load);
const express = load(version);
const signalbox = mode === 'with' ? await import('@signalbox/express') : undefined;
const app = ((await neighbour.createApp?.({ load, express, signalbox })) ?? express()).set('env', 'test');
const events = new EventEmitter();
const tools = { load, express, app, signalbox, started, events, seen };

if (signalbox) {
  app.use(signalbox.signalsMiddleware(started?.options ?? neighbour.options));
  signalbox.gotRequestException.connect((_, { exception }) => seen.exceptions.push(exception.message));
  signalbox.requestTearingDown.connect((_, { route, mount, status, outcome }) => {
    seen.teardowns.push(`${route ?? mount} ${status} ${outcome}`);
  });
}
await neighbour.install?.(tools);

const users = express.Router().get('/:id', (req, res) => {
  res.json({ id: req.params.id, hasContext: !signalbox || req.board === signalbox.currentContext().board });
});
app.use('/orgs/:org', express.Router().use('/users', users));
app.post('/echo', neighbour.parser ?? express.json(), (req, res) => res.status(201).json(req.body));
app.get('/throw', () => {
  throw new Error('boom');
});
app.get('/abort', async (_, res) => {
  const closed = once(res, 'close');
  events.emit('entered');
  await closed;
});
app.get('/work', async (_, res) => {
  signalbox?.currentContext().onTeardown(() => seen.story.push('released'));
  const allowed = once(events, 'go on');
  res.status(202).send('accepted');
  await allowed;
  seen.story.push('worked');
});
app.get('/held', (_, res) => {
  if (!signalbox) return res.set('x-saved', 'yes').send('held');
  signalbox
    .currentContext()
    .beforeResponse(() => new Promise(setImmediate).then(() => res.set('x-saved', 'yes')));
  return res.send('held');
});
app.use((error, _req, res, _next) => res.status(500).send(error.message));
await neighbour.finish?.(tools);

const host = await (neighbour.host ?? http1)(tools);
const settled = () => signalbox?.drain(app);
const send = async (...args) => {
  const response = await host.send(...args);
  await settled();
  return response;
};
const responses = [
  await send('GET', '/orgs/acme/users/7'),
  await send('HEAD', '/orgs/acme/users/7'),
  await send('POST', '/echo', { a: 1 }),
  await send('GET', '/throw'),
  await send('GET', '/nowhere'),
  await send('GET', '/held'),
  await host.send('GET', '/work'),
];
await new Promise(setImmediate);
events.emit('go on');
await settled();
await host.abort?.('/abort', once(events, 'entered'));
await settled();

const probe = structuredClone(seen);
for (const list of Object.values(seen)) list.length = 0;
const own = await neighbour.check?.({ ...tools, host, send });
await new Promise(setImmediate);
const comparable = responses.map(({ cookie, ...rest }) => rest);
process.stdout.write(
  JSON.stringify({ responses: comparable, canAbort: Boolean(host.abort), probe, own, seen }),
  () => process.exit(0),
);
