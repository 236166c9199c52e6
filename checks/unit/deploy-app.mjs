// Usage: deploy-app.mjs <https|http2> <folder>. It stores lines in files, and shuts down on SIGTERM.
import { appendFile } from 'node:fs/promises';
import http2 from 'node:http2';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  currentContext,
  sendOnSuccess,
  shutDown,
  signal,
  signalsMiddleware,
  transactional,
} from '@signalbox/express';
import express from 'express';
import http2Express from 'http2-express';

const [protocol, folder] = process.argv.slice(2);
const store = (file, lines) => appendFile(`${folder}/${file}`, lines.map((line) => `${line}\n`).join(''));
const tx = transactional(async (use) => {
  const rows = [];
  await use(rows);
  await store('rows', rows);
});
const placed = signal('order.placed');
placed.connect((_, id) => sleep(20).then(() => store('receipts', [id])));

const app = (protocol === 'http2' ? http2Express(express) : express()).use(signalsMiddleware());
app.get('/orders/:id', async (req, res) => {
  await store('begun', [req.params.id]);
  await tx((rows) => rows.push(req.params.id));
  sendOnSuccess(placed, app, req.params.id);
  if (req.params.id === 'slow')
    await new Promise((resolve) => currentContext().onShutdown(resolve) ?? console.log('In flight'));
  res.sendStatus(201);
});
app.get('/stream', (_, res) => {
  currentContext().onShutdown(() => res.end('goodbye'));
  res.write('hello,');
});

// A shared key, so that the test needs no certificate.
const tls = {
  ciphers: 'PSK-AES128-GCM-SHA256',
  maxVersion: 'TLSv1.2',
  pskCallback: () => Buffer.from('for the test'),
};
const server = protocol === 'http2' ? http2.createSecureServer(tls, app) : https.createServer(tls, app);
server.listen(0, '127.0.0.1', () => console.log(`Port ${server.address().port}`));
// The test would time out long before this deadline.
process.once('SIGTERM', async () =>
  console.log('Cut:', (await shutDown(app, server, { timeoutMs: 600_000 })).length),
);
