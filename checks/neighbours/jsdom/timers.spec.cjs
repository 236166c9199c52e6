const { TextDecoder, TextEncoder } = require('node:util');
const { setImmediate } = require('node:timers');

// What Express itself needs there.
Object.assign(globalThis, { TextDecoder, TextEncoder, setImmediate });
const express = require('express');
const { currentContext, drain, shutDown, signalsMiddleware } = require('@signalbox/express');

test('timers that are numbers', async () => {
  const [app, story] = [express().use(signalsMiddleware({ abortGraceMs: 20 })), []];
  jest.spyOn(process, 'emitWarning').mockReturnValue();
  app.use((_, res) => {
    currentContext().beforeResponse(async () => story.push('held'));
    currentContext().onTeardown(async () => story.push('torn down'));
    currentContext().waitUntil(new Promise(() => {}));
    res.end();
  });
  const server = await new Promise((resolve) => {
    const listening = app.listen(0, '127.0.0.1', () => resolve(listening));
  });
  const options = { host: '127.0.0.1', port: server.address().port, agent: false };
  const { statusCode } = await new Promise((resolve) => require('node:http').get(options, resolve));
  await drain(app);
  expect([typeof setTimeout(() => {}), statusCode, story, await shutDown(app, server)]).toEqual([
    'number',
    200,
    ['held', 'torn down'],
    [],
  ]);
});
