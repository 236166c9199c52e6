import type { InspectedRequest } from '../protocol.js';
import { type Child, element, withAttributes } from './dom.js';
import { badge, milliseconds } from './labels.js';
import { signalsOf, waterfallOf } from './waterfall.js';

const pair = (label: string, text: string): HTMLElement =>
  element('p.pair', element('span.chip', label), text);

function section(title: string, items: HTMLElement[], omitted = 0): Child {
  const heading = element('h3', omitted ? `${title}, less ${omitted} that did not fit` : title);
  const id = title.toLowerCase().replace(' ', '-');
  return items.length > 0 && withAttributes(element('section', heading, ...items), { id });
}

function factsOf(request: InspectedRequest): HTMLElement {
  const { outcome, transaction, timings } = request;
  const facts = Object.entries({
    Route: request.route ?? 'none matched',
    Mount: request.mount,
    [outcome === 'in flight' ? 'Age' : 'Duration']: milliseconds(request.durationMs),
    Started: new Date(request.startedAt).toLocaleTimeString(),
    Id: request.id,
    Query: request.query,
    'Aborted by': request.abortedBy,
    Overdue: request.overdue,
    Database: request.connection,
    Transaction: transaction && `${transaction.outcome}, held ${milliseconds(transaction.heldMs)}`,
    Operations: Object.entries(timings)
      .map(([kind, { count, ms }]) => `${kind} ${count} in ${milliseconds(ms)}`)
      .join(', '),
  }).filter(([, value]) => value);
  return element(
    'dl',
    ...facts.map(([term, value]) => element('div', element('dt', term), element('dd', value))),
  );
}

export function detailOf(request: InspectedRequest): HTMLElement {
  const { holder, outcome, isBrief } = request;
  const detail = element(
    'div',
    element('h2', badge(request), `${request.method} ${request.path}`),
    factsOf(request),
    holder && element('p.holder', element('strong', holder.name), ` (${holder.where}) ${holder.doing}.`),
    section(
      outcome === 'in flight' ? 'Waits for' : 'Waited for',
      request.waitingFor.map(({ kind, text, ms }) =>
        element(
          'p.pair',
          element('span.chip', kind),
          text,
          element('span.muted', ` for ${milliseconds(ms)}`),
        ),
      ),
    ),
    section(
      'Waterfall',
      [isBrief ? element('p.muted', 'Loading…') : waterfallOf(request)],
      request.barsOmitted,
    ),
    section('Signals', isBrief ? [] : [signalsOf(request)], request.eventsOmitted),
    section(
      'Errors',
      request.errors.map((text) => element('pre', text)),
    ),
    section(
      'Templates',
      request.templates.map(({ name, locals }) => pair(name, locals)),
    ),
    section(
      'Flash messages',
      request.flashes.map(({ category, message }) => pair(category, message)),
    ),
  );
  return withAttributes(detail, { id: `detail-${request.key}` });
}
