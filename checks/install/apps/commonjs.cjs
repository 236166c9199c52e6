const assert = require('node:assert/strict');
const express = require('express');
const signalbox = require('@signalbox/express');
const { forwardSignals, signalProcessor } = require('@signalbox/express/bullmq');
const { inspector } = require('@signalbox/express/inspector');
const { logRequests } = require('@signalbox/express/logging');
const { recordSignals } = require('@signalbox/express/testing');

const app = express().use(signalbox.signalsMiddleware()).use('/_signals', inspector());
app.get('/users/:id', (_req, res) => res.send(signalbox.currentContext().route));
const recorder = recordSignals(app, 'request_tearing_down');
const log = (_line, message) => console.log(message);
logRequests({ logger: { info: log, warn: log, error: log } });

const server = app.listen(0, '127.0.0.1', async () => {
  const get = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();
  assert.equal(await get('/users/7'), '/users/:id');
  assert.match(await get('/_signals'), /function drawList/);
  await recorder.settled();
  assert.equal(recorder.events.length, 2);
  // Each adapter loads with its library not installed.
  for (const name of ['pg', 'prisma', 'drizzle', 'kysely', 'knex', 'sequelize', 'typeorm']) {
    const adapter = require(`@signalbox/express/${name}`)[`${name}Transactional`];
    assert.throws(() => adapter({}), /mock the module/);
    if (process.argv[2] !== 'require alone')
      assert.equal((await import(`@signalbox/express/${name}`))[`${name}Transactional`], adapter);
  }
  assert.equal(require('@signalbox/express/outbox').signalProcessor, signalProcessor);
  if (process.argv[2] !== 'require alone') {
    assert.equal((await import('@signalbox/express')).requestStarted, signalbox.requestStarted);
    assert.equal((await import('@signalbox/express/bullmq')).forwardSignals, forwardSignals);
  }
  if (process.argv[2] !== 'from git') assert.equal(require('@signalbox/core').Signal, signalbox.Signal);
  server.close();
});
