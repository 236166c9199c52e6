import { checkOptions, FUNCTION } from '@signalbox/core/internal';
import type { Application, NextFunction, Request, RequestHandler, Response } from 'express';
import { APP } from '../context/check-app.js';
import { observedOf } from '../express/observed.js';
import { requestObserved } from '../express/recorder.js';
import { boardFlipped, type ContextPayload, contextOf } from '../index.js';
import { stateOf } from '../request/registry.js';
import { isDirectAndLocal, isProduction } from './access.js';
import { buildDocument, type Document } from './document.js';
import { History } from './history.js';
import { Timeline } from './timeline.js';

/** The options of `inspector()`. */
export interface InspectorOptions {
  /**
   * Who may look: return `true` to allow. It replaces the default rule, which allows direct loopback
   * requests alone, and turns the inspector off in production.
   */
  authorize?: ((req: Request) => boolean | Promise<boolean>) | undefined;
  /** Record this app alone. Default: each app separately; the page shows the one that serves it. */
  sender?: Application | undefined;
}

/** Each handler keeps its own weak receivers alive, so an inspector that is dropped stops recording. */
const receivers = new WeakMap<RequestHandler, unknown>();

/**
 * A page that shows where each request is stuck, where its time went, and who listens. Requests that it
 * refuses pass on as if it were not there.
 *
 * @example
 * app.use(signalsMiddleware());
 * app.use('/_signals', inspector());
 */
export function inspector(options?: InspectorOptions): RequestHandler {
  checkOptions(options, { authorize: FUNCTION, sender: APP }, 'inspector()');
  const { authorize, sender } = options ?? {};
  const histories = new WeakMap<Application, History>();
  let document: Document | undefined;

  function historyOf(app: Application): History {
    const history = histories.get(app) ?? new History();
    histories.set(app, history);
    return history;
  }

  function beginRecording(app: Application, req: Request): void {
    const request = observedOf(req);
    if (!request || (!authorize && isProduction(app))) return;
    // Two inspectors share one.
    const timeline = request.recorder instanceof Timeline ? request.recorder : new Timeline(request);
    request.recordWith(timeline);
    historyOf(app).begin(request, timeline);
  }

  function recordForInspector(app: Application, { req }: ContextPayload): void {
    const state = stateOf(req);
    if (state) histories.get(app)?.end(state);
  }

  async function serve(req: Request, res: Response): Promise<boolean> {
    if (req.path !== '/' || (req.method !== 'GET' && req.method !== 'HEAD')) return false;
    const allowed = authorize ? await authorize(req) : !isProduction(req.app) && isDirectAndLocal(req);
    if (allowed !== true) return false;

    const { app } = contextOf(req);
    const own = stateOf(req);
    if (own) historyOf(app).forget(own);
    document ??= buildDocument();
    res.set({
      'Content-Security-Policy': document.policy,
      'Cache-Control': 'no-store',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
    });
    // An app's own `cors()` must not open this to every site that its developer visits.
    res.removeHeader('Access-Control-Allow-Origin');
    // Not `req.query`, whose parser the app may have turned off.
    const query = new URLSearchParams(req.url.split('?')[1]);
    if (!query.has('after')) res.type('html').send(document.html);
    else res.type('json').send(JSON.stringify(historyOf(app).since(query, app)));
    return true;
  }

  function inspect(req: Request, res: Response, next: NextFunction): void {
    serve(req, res).then((served) => served || next(), next);
  }

  receivers.set(inspect, [beginRecording, recordForInspector]);
  requestObserved.connect(beginRecording, { sender, weak: true });
  boardFlipped.connect(recordForInspector, { sender, weak: true });
  return inspect;
}
