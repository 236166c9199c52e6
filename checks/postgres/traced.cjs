// Counts the operations and the spans of three queries, with a tracer that is set up before or after `watchOperations`.
const {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} = require('@opentelemetry/sdk-trace-node');
const { currentContext, watchOperations, withAppContext } = require('@signalbox/express');

const [tracer, order] = process.argv[2].split(' ');
const TRACERS = {
  OpenTelemetry() {
    const exporter = new InMemorySpanExporter();
    new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
    new (require('@opentelemetry/instrumentation-pg').PgInstrumentation)();
    return async (work) => {
      exporter.reset();
      await work();
      return exporter.getFinishedSpans().filter(({ name }) => name.startsWith('pg.query')).length;
    };
  },
  Sentry() {
    const Sentry = require('@sentry/node');
    let spans = 0;
    Sentry.init({
      dsn: 'http://key@127.0.0.1/1',
      transport: () => ({ send: async () => ({}), flush: async () => true }),
      defaultIntegrations: false,
      integrations: [Sentry.postgresIntegration()],
      tracesSampleRate: 1,
    }).on('spanEnd', (span) => {
      if (/select 1/.test(JSON.stringify(Sentry.spanToJSON(span)))) spans++;
    });
    return async (work) => {
      spans = 0;
      await Sentry.startSpan({ name: 'work' }, work);
      return spans;
    };
  },
};

async function main() {
  let watching = order === 'last' && watchOperations({ pg: require('pg') });
  const countSpans = TRACERS[tracer]();
  // A tracer wraps each file as it is required. So one that comes late has to be shown these again.
  const ofPg = require('node:module').createRequire(require.resolve('pg'));
  for (const name of ['pg', 'pg/lib/client.js', 'pg-pool']) ofPg(name);
  const pg = require('pg');
  watching ||= watchOperations({ pg });

  const pool = new pg.Pool(JSON.parse(process.argv[3]));
  async function work() {
    await pool.query('select 1');
    const client = await pool.connect();
    await client.query('select 1');
    await new Promise((resolve) => client.query('select 1', resolve));
    client.release();
  }
  const count = () =>
    withAppContext(require('express')(), async () => {
      const spans = await countSpans(work);
      return { operations: currentContext().timings.db?.count ?? 0, spans };
    });
  const watched = await count();
  watching.disconnect();
  console.log(JSON.stringify({ watched, afterDisconnect: await count() }));
  await pool.end();
}

main();
