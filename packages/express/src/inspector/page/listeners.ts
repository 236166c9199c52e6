import type { SignalSummary } from '../protocol.js';
import { byId, element, updateChildren } from './dom.js';

function rowOf({ name, doc, lifecycle, receivers }: SignalSummary): HTMLElement {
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

export function drawListeners(signals: readonly SignalSummary[]): void {
  updateChildren(byId('receivers'), signals.map(rowOf));
}
