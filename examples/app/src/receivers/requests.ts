import { boardFlipped, currentContext, gotRequestException } from '@signalbox/express';
import { logRequests } from '@signalbox/express/logging';
import type { Application } from 'express';

/** The totals in the page's footer. */
export interface Totals {
  requests: number;
  noteEvents: number;
}

export function connectRequestReceivers(app: Application): void {
  const totals: Totals = { requests: 0, noteEvents: 0 };
  app.locals.totals = totals;

  logRequests({ sender: app, stuckAfterMs: 5000, skip: (req) => isInspector(req.originalUrl) });

  // Where a real app would call its error tracker. It hears errors that a handler goes on to respond to, too.
  gotRequestException.connectVia(app, function reportError(_app, { exception }) {
    const { id, route } = currentContext();
    console.error('Reported:', JSON.stringify({ id, route, error: String(exception) }));
  });

  // The flipped Board holds all that happened in the request.
  boardFlipped.connectVia(app, function addToTotals(_app, { req, board }) {
    if (!req || isInspector(req.originalUrl)) return;
    totals.requests++;
    totals.noteEvents += board.connect('note.*').events().length;
  });
}

function isInspector(url: string): boolean {
  return url.startsWith('/_signals');
}
