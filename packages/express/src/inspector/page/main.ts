// Runs in the browser. Text reaches the page through `append` alone, which never parses it.
import type { Bar, EventSummary, InspectedRequest, SignalSummary, Update } from '../protocol.js';

type Child = Node | string | false | undefined;

const POLL_MS = 1000;

let run = '';
let requests: InspectedRequest[] = [];
let inFlight: InspectedRequest[] = [];
/** A request's key. Undefined while the page follows the newest request. */
let pinned: number | undefined;
let shown: InspectedRequest | undefined;
let signalsJson = '';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const filter = byId('filter') as HTMLInputElement;
const hideStatic = byId('hide-static') as HTMLInputElement;
const milliseconds = (value: number): string =>
  value < 10_000 ? `${value.toFixed(value < 100 ? 1 : 0)} ms` : `${(value / 1000).toFixed(0)} s`;
const percent = (part: number, whole: number): string => `${(100 * part) / (whole || 1)}%`;

/** `element('span.badge.info', 'text')` */
function element(selector: string, ...children: Child[]): HTMLElement {
  const [tag = 'div', ...classes] = selector.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  node.append(...children.filter((child): child is Node | string => Boolean(child)));
  return node;
}

function badge({ level, status, outcome }: InspectedRequest): HTMLElement {
  if (outcome === 'in flight') return element('span.badge.app', outcome);
  return element(`span.badge.${level}`, outcome === 'aborted' ? outcome : String(status));
}

function requestRow(request: InspectedRequest): HTMLElement {
  const row = element(
    'button.request',
    badge(request),
    element('span.method', request.method),
    element('span.path', request.path),
    element('span.muted', milliseconds(request.durationMs)),
    request.outcome === 'in flight' &&
      request.holder &&
      element('span.held', `held by ${request.holder.name}`),
    request.connection && element('span.held', request.connection),
  );
  row.id = `request-${request.key}`;
  row.setAttribute('aria-current', String(request === shown));
  row.addEventListener('click', () => {
    pinned = request.key === pinned ? undefined : request.key;
    drawRequests();
  });
  return row;
}

function dotOf({ name, offsetMs, kind }: EventSummary, totalMs: number): HTMLElement {
  const dot = element(`span.dot.${kind}`);
  dot.style.left = percent(offsetMs, totalMs);
  dot.title = `${name}, +${milliseconds(offsetMs)}`;
  return dot;
}

function eventRow(event: EventSummary, totalMs: number): HTMLElement {
  return element(
    `li.event.${event.kind}`,
    element('span.offset', `+${milliseconds(event.offsetMs)}`),
    element('span.track', dotOf(event, totalMs)),
    element('span.what', element('span.name', event.name), element('span.muted', event.detail)),
  );
}

function barRow({ kind, name, where, startMs, endMs, runsOnMs, error }: Bar, totalMs: number): HTMLElement {
  const piece = (selector: string, from: number, to: number): HTMLElement => {
    const bar = element(selector);
    bar.style.left = percent(from, totalMs);
    bar.style.width = percent(to - from, totalMs);
    return bar;
  };
  return element(
    `li.event.${error ? 'error' : kind}`,
    element('span.offset', milliseconds(endMs - startMs)),
    element(
      'span.track',
      piece('span.bar', startMs, endMs),
      runsOnMs !== undefined && piece('span.bar.runs-on', endMs, runsOnMs),
    ),
    element(
      'span.what',
      element('span.name', name),
      element(
        'span.muted',
        runsOnMs === undefined ? where : `${where}; ran on for ${milliseconds(runsOnMs - endMs)}`,
      ),
      error && element('span.raised', error),
    ),
  );
}

function waterfallOf({ bars, events }: InspectedRequest, totalMs: number): HTMLElement {
  const marks = element(
    'li.event',
    element('span.offset'),
    element('span.track', ...events.map((event) => dotOf(event, totalMs))),
    element('span.muted', 'signals'),
  );
  return element('ol.waterfall', marks, ...bars.map((bar) => barRow(bar, totalMs)));
}

function section(title: string, items: HTMLElement[]): Child {
  return items.length > 0 && element('section', element('h3', title), ...items);
}

function detailOf(request: InspectedRequest): HTMLElement {
  const { events, eventsOmitted, bars, barsOmitted, holder, outcome, transaction } = request;
  const totalMs = Math.max(
    request.durationMs,
    events.at(-1)?.offsetMs ?? 0,
    ...bars.map((bar) => bar.runsOnMs ?? bar.endMs),
  );
  const facts = Object.entries({
    Route: request.route ?? 'none matched',
    Mount: request.mount,
    'Aborted by': request.abortedBy,
    Overdue: request.overdue,
    Transaction: transaction
      ? `${transaction.outcome}, held ${milliseconds(transaction.heldMs)}`
      : request.connection,
    [outcome === 'in flight' ? 'Age' : 'Duration']: milliseconds(request.durationMs),
    Started: new Date(request.startedAt).toLocaleTimeString(),
    Id: request.id,
    Query: request.query,
  }).filter(([, value]) => value);
  const pair = (label: string, text: string): HTMLElement =>
    element('p.pair', element('span.chip', label), text);
  return element(
    'div',
    element('h2', badge(request), `${request.method} ${request.path}`),
    element('dl', ...facts.map(([term, value]) => element('div', element('dt', term), element('dd', value)))),
    holder && element('p.holder', element('strong', holder.name), ` (${holder.where}) ${holder.doing}.`),
    section(barsOmitted ? `Waterfall, less the last ${barsOmitted}` : 'Waterfall', [
      waterfallOf(request, totalMs),
    ]),
    section(eventsOmitted ? `Signals, less ${eventsOmitted}` : 'Signals', [
      element('ol', ...events.map((event) => eventRow(event, totalMs))),
    ]),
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
}

function drawRequests(): void {
  const all = [...inFlight, ...requests];
  const words = filter.value.toLowerCase();
  const visible = all.filter(
    ({ method, path, status, outcome, connection = '', isStatic }) =>
      !(isStatic && hideStatic.checked) &&
      `${method} ${path} ${status} ${outcome} ${connection}`.toLowerCase().includes(words),
  );
  const selected = all.find(({ key }) => key === pinned) ?? visible[0];
  if (selected !== shown || !selected) {
    const hint =
      all.length > 0 ? 'No request matches the filter.' : 'Use the app, and its requests appear here.';
    byId('detail').replaceChildren(selected ? detailOf(selected) : element('p.empty', hint));
  }
  shown = selected;
  const focused = document.activeElement?.id ?? '';
  byId('requests').replaceChildren(...visible.map(requestRow));
  document.getElementById(focused)?.focus();
}

function signalRow({ name, doc, lifecycle, receivers }: SignalSummary): HTMLElement {
  return element(
    lifecycle ? 'tr' : 'tr.app',
    element('td.name', name),
    element('td.muted', doc),
    element(
      'td',
      ...receivers.map((one) => element('span.chip', one)),
      !receivers.length && element('span.muted', 'nobody'),
    ),
  );
}

function apply(update: Update): void {
  const restarted = update.run !== run;
  if (restarted) [run, requests, pinned] = [update.run, [], undefined];
  requests = [...update.requests.reverse(), ...requests].slice(0, update.capacity);
  // Drawing only what changed keeps a selection of text alive.
  const hasChanged = restarted || update.requests.length + update.inFlight.length + inFlight.length > 0;
  inFlight = update.inFlight;
  byId('more').textContent = update.inFlightOmitted ? `${update.inFlightOmitted} more are in flight.` : '';
  if (hasChanged) drawRequests();
  const json = JSON.stringify(update.signals);
  if (json !== signalsJson) byId('signals').replaceChildren(...update.signals.map(signalRow));
  signalsJson = json;
}

/** Polls, because an open event stream would hold up the app's `drain()` and shutdown. */
async function poll(): Promise<void> {
  let state = 'live';
  try {
    const response = await fetch(`?run=${run}&after=${requests[0]?.number ?? 0}`);
    apply((await response.json()) as Update);
  } catch {
    state = 'offline';
  }
  Object.assign(byId('state'), { className: state, textContent: state });
  setTimeout(poll, POLL_MS);
}

filter.addEventListener('input', drawRequests);
hideStatic.addEventListener('change', drawRequests);
poll();
