import type { InspectedRequest } from '../protocol.js';
import { byId, element, updateChildren, withAttributes } from './dom.js';
import { badge, milliseconds, remarksOn } from './labels.js';

const list = byId('requests');

function rowOf(
  request: InspectedRequest,
  isShown: boolean,
  isPinned: boolean,
  isTabStop: boolean,
): HTMLElement {
  const row = element(
    'button.request',
    badge(request),
    element('span.method', request.method),
    element('span.path', request.path),
    element('span.pin', isPinned && 'pinned'),
    element('span.muted', milliseconds(request.durationMs)),
    ...remarksOn(request).map((remark) => element('span.remark', remark)),
  );
  return withAttributes(row, {
    id: `request-${request.key}`,
    'data-key': String(request.key),
    'aria-current': String(isShown),
    'aria-pressed': String(isPinned),
    tabindex: isTabStop ? '0' : '-1',
  });
}

export function drawList(
  requests: readonly InspectedRequest[],
  shown: InspectedRequest | undefined,
  pinned: InspectedRequest | undefined,
): void {
  // Tab stops at one row, and the arrow keys reach the others.
  const tabStop = shown && requests.includes(shown) ? shown : requests[0];
  updateChildren(
    list,
    requests.map((one) => rowOf(one, one === shown, one === pinned, one === tabStop)),
  );
}

function rowFor(key: string, from: Element | null): Element | null | undefined {
  if (key === 'ArrowDown') return from ? from.nextElementSibling : list.firstElementChild;
  if (key === 'ArrowUp') return from ? from.previousElementSibling : list.firstElementChild;
  if (from && key === 'Home') return list.firstElementChild;
  return from && key === 'End' ? list.lastElementChild : undefined;
}

/** Calls `choose` with a request's key when its row is clicked, or reached with the keyboard. */
export function onChoice(choose: (key: number) => void): void {
  list.addEventListener('click', ({ target }) => {
    const row = (target as Element).closest<HTMLElement>('.request');
    // Safari does not focus a button that is clicked.
    row?.focus({ preventScroll: true });
    if (row) choose(Number(row.dataset.key));
  });
  byId('list').addEventListener('keydown', (event) => {
    const row = rowFor(event.key, (event.target as Element).closest('.request'));
    if (row === undefined) return;
    event.preventDefault();
    if (!(row instanceof HTMLElement)) return;
    row.focus();
    if (row.ariaPressed !== 'true') choose(Number(row.dataset.key));
  });
}
