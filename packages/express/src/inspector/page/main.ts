// Runs in the browser. This file has the page's state: the requests that it knows, and the one that it shows.
import type { InspectedRequest, Update } from '../protocol.js';
import { detailOf } from './detail.js';
import { byId, element, updateChildren } from './dom.js';
import { matches } from './filter.js';
import { drawList, onChoice } from './list.js';
import { drawListeners } from './listeners.js';
import { poll } from './poll.js';

const filter = byId('filter') as HTMLInputElement;
const hideStatic = byId('hide-static') as HTMLInputElement;

let run = '';
/** Newest first. */
let ended: InspectedRequest[] = [];
let inFlight: InspectedRequest[] = [];
/** Kept for as long as it is pinned, though the server forgets it. */
let pinned: InspectedRequest | undefined;
let shown: InspectedRequest | undefined;

/** The page that was opened last, rather than its style sheet. */
function newestOf(requests: readonly InspectedRequest[]): InspectedRequest | undefined {
  const newestFirst = requests.toSorted((a, b) => b.key - a.key);
  return newestFirst.find(({ isStatic }) => !isStatic) ?? newestFirst[0];
}

function draw(): void {
  const all = [...inFlight, ...ended];
  pinned = all.find(({ key }) => key === pinned?.key) ?? pinned;
  const isForgotten = pinned !== undefined && !all.includes(pinned);
  if (pinned && isForgotten) all.push(pinned);
  const visible = all.filter((one) => !(one.isStatic && hideStatic.checked) && matches(one, filter.value));
  shown = pinned ?? newestOf(visible);

  drawList(visible, shown, pinned);
  byId('no-match').hidden = visible.length > 0 || all.length === 0;
  byId('following').hidden = pinned !== undefined || !shown;
  byId('pinned').hidden = !pinned;
  byId('forgotten').hidden = !isForgotten;
  const hint = all.length > 0 ? 'Nothing to show.' : 'Use the app, and its requests appear here.';
  updateChildren(byId('detail'), [shown ? detailOf(shown) : element('p.empty', hint)]);
}

function pin(key: number | undefined): void {
  pinned = key === pinned?.key ? undefined : [...inFlight, ...ended].find((one) => one.key === key);
  draw();
}

function apply(update: Update): void {
  if (update.run !== run) [run, ended] = [update.run, []];
  ended = [...update.requests.reverse(), ...ended].slice(0, update.capacity);
  inFlight = update.inFlight;
  byId('more').textContent = update.inFlightOmitted ? `${update.inFlightOmitted} more are in flight.` : '';
  draw();
  drawListeners(update.signals);
}

onChoice(pin);
byId('unpin').addEventListener('click', () => pin(undefined));
document.addEventListener(
  'keydown',
  ({ key, target }) => key === 'Escape' && target !== filter && pin(undefined),
);
filter.addEventListener('input', draw);
hideStatic.addEventListener('change', draw);
poll(() => `run=${run}&after=${ended[0]?.number ?? 0}&shown=${shown?.key}`, apply);
