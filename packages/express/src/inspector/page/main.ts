// Runs in the browser. Text reaches the page through `append` alone, which never parses it.
import type { EventSummary, RequestSummary, SignalSummary, Update } from '../protocol.js';

type Child = Node | string | false | undefined;

const POLL_MS = 1000;

let run = '';
let requests: RequestSummary[] = [];
/** Undefined while the page follows the newest request. */
let pinned: RequestSummary | undefined;
let shown: RequestSummary | undefined;
let signalsJson = '';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const filter = byId('filter') as HTMLInputElement;
const milliseconds = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ms`;

/** `element('span.badge.info', 'text')` */
function element(selector: string, ...children: Child[]): HTMLElement {
  const [tag = 'div', ...classes] = selector.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  node.append(...children.filter((child): child is Node | string => Boolean(child)));
  return node;
}

function badge({ level, status, outcome }: RequestSummary): HTMLElement {
  return element(`span.badge.${level}`, outcome === 'aborted' ? 'aborted' : String(status));
}

function requestRow(request: RequestSummary): HTMLElement {
  const row = element(
    'button.request',
    badge(request),
    element('span.method', request.method),
    element('span.path', request.path),
    element('span.muted', milliseconds(request.durationMs)),
  );
  row.id = `request-${request.number}`;
  row.setAttribute('aria-current', String(request === shown));
  row.addEventListener('click', () => {
    pinned = request === pinned ? undefined : request;
    drawRequests();
  });
  return row;
}

function eventRow({ name, offsetMs, kind, detail }: EventSummary, totalMs: number): HTMLElement {
  const dot = element('span.dot');
  dot.style.left = `${(100 * offsetMs) / (totalMs || 1)}%`;
  return element(
    `li.event.${kind}`,
    element('span.offset', `+${milliseconds(offsetMs)}`),
    element('span.track', dot),
    element('span.what', element('span.name', name), element('span.muted', detail)),
  );
}

function section(title: string, items: HTMLElement[]): Child {
  return items.length > 0 && element('section', element('h3', title), ...items);
}

function detailOf(request: RequestSummary): HTMLElement {
  const { events, eventsOmitted } = request;
  const facts = Object.entries({
    Route: request.route ?? 'none matched',
    Duration: milliseconds(request.durationMs),
    Ended: new Date(request.endedAt).toLocaleTimeString(),
    Id: request.id,
    Query: request.query,
  }).filter(([, value]) => value);
  const pair = (label: string, text: string): HTMLElement =>
    element('p.pair', element('span.chip', label), text);
  return element(
    'div',
    element('h2', badge(request), `${request.method} ${request.path}`),
    element('dl', ...facts.map(([term, value]) => element('div', element('dt', term), element('dd', value)))),
    section(eventsOmitted ? `Timeline, less ${eventsOmitted} events in the middle` : 'Timeline', [
      element('ol', ...events.map((event) => eventRow(event, events.at(-1)?.offsetMs ?? 0))),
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
  const words = filter.value.toLowerCase();
  const visible = requests.filter(({ method, path, status, outcome }) =>
    `${method} ${path} ${status} ${outcome}`.toLowerCase().includes(words),
  );
  const selected = pinned ?? visible[0];
  if (selected !== shown || !selected) {
    const hint =
      requests.length > 0 ? 'No request matches the filter.' : 'Use the app, and its requests appear here.';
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
  if (restarted || update.requests.length > 0) drawRequests();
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
poll();
