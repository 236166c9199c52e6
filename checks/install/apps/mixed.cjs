// Uses both forms, as a bundle does whose dependencies differ.
const express = require('express');
const { signalsMiddleware, Signal } = require('@signalbox/express');
const { inspector } = require('@signalbox/express/inspector');

const app = express().use(signalsMiddleware()).use('/_signals', inspector());
const server = app.listen(0, '127.0.0.1', async () => {
  const { requestStarted } = await import('@signalbox/express');
  const core = await import('@signalbox/core');
  requestStarted.connect(() => console.log('heard', core.Signal === Signal));
  const response = await fetch(`http://127.0.0.1:${server.address().port}/_signals`);
  console.log(response.status, (await response.text()).includes('drawList'));
  server.close();
});
