// An app from before Signalbox, with the two lines added. It wraps none of its database libraries.
const { signalsMiddleware } = require('@signalbox/express');
const { logRequests } = require('@signalbox/express/logging');
const express = require('express');

const knex = require('knex')({ client: 'pg', pool: { min: 0 }, connection: { host: process.env.PGHOST } });
const app = express().use(signalsMiddleware());
logRequests();

app.get('/reset/:token', (_req, res, next) =>
  knex.raw('SELECT 7 AS id').then(({ rows }) => res.json(rows), next),
);
// Flashing after the response gives a warning.
app.post('/orders', (req, res) => {
  res.sendStatus(201);
  req.flash('info', 'Too late');
});

module.exports = { app, knex };
