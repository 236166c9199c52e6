// A logged request with five queries: unwatched, watched, and traced by OpenTelemetry.
import { createRequire } from 'node:module';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { BatchSpanProcessor, NodeTracerProvider, type SpanExporter } from '@opentelemetry/sdk-trace-node';
import { signalsMiddleware, watchOperations } from '@signalbox/express';
import { logRequests } from '@signalbox/express/logging';
import express from 'express';
import { pino } from 'pino';
import { addressOf, serve } from './serve.js';

const [name, port] = process.argv.slice(2);
let queriesSeen = 0;

if (name === 'traced by OpenTelemetry') {
  // It counts the spans and sends them nowhere, which costs less than any real exporter.
  const exporter: SpanExporter = {
    export(spans, done) {
      queriesSeen += spans.filter((span) => span.name.startsWith('pg.query')).length;
      done({ code: 0 });
    },
    shutdown: async () => {},
  };
  new NodeTracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] }).register();
  new PgInstrumentation().enable();
}
// OpenTelemetry patches a module as it is required.
const pg: typeof import('pg') = createRequire(import.meta.url)('pg');
const pool = new pg.Pool({ ...addressOf(port), max: 10 });
if (name === 'watched') watchOperations({ pg });

const logger = pino({}, { write: () => {} });
logRequests({
  logger,
  skip(_req, _res, line) {
    queriesSeen += line.timings?.db?.count ?? 0;
    return false;
  },
});
const QUERIES = ['users', 'orders', 'items', 'prices', 'stock'].map(
  (name) => `SELECT id, item AS ${name} FROM orders WHERE id = $1`,
);
const app = express().use(signalsMiddleware(), async (_req, res) => {
  for (const query of QUERIES) await pool.query(query, [1]);
  res.json({});
});
serve(
  () => app,
  () => queriesSeen,
);
