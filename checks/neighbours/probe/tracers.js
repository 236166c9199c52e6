// Each exports to memory. `check` gives every span as its name and its parent's.
const tree = (spans) =>
  spans.map(({ name, parent }) => `${spans.find(({ id }) => id === parent)?.name} > ${name}`).sort();
const turns = async () => {
  for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate);
};

function openTelemetry(load, ...instrumentations) {
  const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = load(
    '@opentelemetry/sdk-trace-node',
  );
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.register();
  for (const Instrumentation of instrumentations) new Instrumentation().setTracerProvider(provider);
  // The instrumentation patches a module when it is required.
  load('http');
  return exporter;
}

const httpOf = (load) => load('@opentelemetry/instrumentation-http').HttpInstrumentation;
/** Our middleware is a layer like any other, and gets a span like any other. */
const isOurs = (line) => line.endsWith('signalbox');

export const TRACERS = {
  OpenTelemetry: {
    start: (load) =>
      openTelemetry(
        load,
        httpOf(load),
        load('@opentelemetry/instrumentation-express').ExpressInstrumentation,
      ),
    async check({ started }) {
      await turns();
      const spans = started.getFinishedSpans().map((span) => ({
        name: span.name,
        id: span.spanContext().spanId,
        parent: span.parentSpanContext?.spanId,
      }));
      return tree(spans).filter((line) => !isOurs(line));
    },
  },

  'OpenTelemetry for HTTP alone': {
    start: (load) => openTelemetry(load, httpOf(load)),
    async install({ app, signalbox }) {
      if (signalbox) (await import('../.output/recipes/out/nameSpans.js')).nameSpans(app);
    },
    async check({ started }) {
      await turns();
      return started
        .getFinishedSpans()
        .map(({ name, attributes, events }) => [name, attributes['http.route'], events.length]);
    },
  },

  Sentry: {
    start(load) {
      const Sentry = load('@sentry/node');
      const transactions = [];
      Sentry.init({
        dsn: 'http://key@127.0.0.1/1',
        transport: () => ({ send: async () => ({}), flush: async () => true }),
        sendClientReports: false,
        tracesSampleRate: 1,
        defaultIntegrations: false,
        integrations: [Sentry.httpIntegration(), Sentry.expressIntegration()],
        beforeSendTransaction: (event) => transactions.push(event) && null,
      });
      load('http');
      return { Sentry, transactions };
    },
    async check({ started: { Sentry, transactions } }) {
      await turns();
      await Sentry.flush(2000);
      const spans = transactions.flatMap(({ transaction, contexts, spans }) => [
        { name: transaction, id: contexts.trace.span_id },
        ...spans.map((span) => ({ name: span.description, id: span.span_id, parent: span.parent_span_id })),
      ]);
      return tree(spans).filter((line) => !isOurs(line));
    },
  },
};
