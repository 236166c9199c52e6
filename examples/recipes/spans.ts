// A span for each request, in an app that has no HTTP instrumentation. It follows OpenTelemetry's conventions for
// HTTP servers, and continues the caller's trace. It leaves out `url.query`, as a query may hold secrets.
// A receiver cannot make the span active for later handlers, so pass `g.span` as the parent of a child span.
import {
  propagation,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  type Tracer,
} from '@opentelemetry/api';
import { currentContext, gotRequestException, requestStarted, requestTearingDown } from '@signalbox/express';
import type { Application } from 'express';

const KNOWN_METHODS = [
  'CONNECT',
  'DELETE',
  'GET',
  'HEAD',
  'OPTIONS',
  'PATCH',
  'POST',
  'PUT',
  'QUERY',
  'TRACE',
];

declare module '@signalbox/express' {
  interface Globals {
    span?: Span | undefined;
    spanStart?: number;
  }
}

export function traceRequests(app: Application, tracer: Tracer) {
  const nameOf = (method: string) => (KNOWN_METHODS.includes(method) ? method : 'HTTP');

  requestStarted.connectVia(app, (_, { req }) => {
    const isKnown = KNOWN_METHODS.includes(req.method);
    const attributes = {
      'http.request.method': isKnown ? req.method : '_OTHER',
      'http.request.method_original': isKnown ? undefined : req.method,
      'url.path': req.originalUrl.replace(/^\w+:\/\/[^/]*|[?#].*/g, ''),
      'url.scheme': req.protocol,
    };
    const parent = propagation.extract(ROOT_CONTEXT, req.headers);
    const startTime = Date.now();
    const span = tracer.startSpan(
      nameOf(req.method),
      { kind: SpanKind.SERVER, attributes, startTime },
      parent,
    );
    Object.assign(currentContext().g, { span, spanStart: startTime });
  });
  gotRequestException.connectVia(app, (_, { exception }) => {
    currentContext().g.span?.recordException(exception instanceof Error ? exception : 'A value was thrown');
  });
  requestTearingDown.connectVia(app, (_, { req, route, mount, status, outcome, exception, durationMs }) => {
    const { span, spanStart = 0 } = currentContext().g;
    const pattern = route ?? mount;
    if (pattern) span?.updateName(`${nameOf(req.method)} ${pattern}`);
    span?.setAttributes({ 'http.route': pattern, 'http.response.status_code': status });
    // A 4xx is the client's error. An aborted response is an error, whatever its status.
    const code = status ?? 0;
    if (outcome === 'aborted' || code >= 500 || (exception !== undefined && code < 400)) {
      const fallback = code >= 500 ? String(code) : outcome === 'aborted' ? 'aborted' : '_OTHER';
      span?.setAttribute('error.type', exception instanceof Error ? exception.name : fallback);
      span?.setStatus({ code: SpanStatusCode.ERROR });
    }
    // With the response, though teardown waits for pending tasks.
    span?.end(spanStart + durationMs);
  });
}
