// Words and figures that the list and the detail share.
import type { InspectedRequest } from '../protocol.js';
import { element } from './dom.js';

export const milliseconds = (value: number): string =>
  value < 10_000 ? `${value.toFixed(value < 100 ? 1 : 0)} ms` : `${(value / 1000).toFixed(0)} s`;

export function badge({ level, status, outcome, abortedBy }: InspectedRequest): HTMLElement {
  if (abortedBy || outcome === 'aborted') return element(`span.badge.${level}`, 'aborted');
  return outcome === 'in flight'
    ? element('span.badge.app', outcome)
    : element(`span.badge.${level}`, String(status));
}

/** What there is to say of a request besides its status, in a few short lines. */
export function remarksOn({
  outcome,
  abortedBy,
  holder,
  connection,
  waitingFor,
  bars,
}: InspectedRequest): string[] {
  const isInFlight = outcome === 'in flight';
  const operation = waitingFor.find(({ kind }) => kind !== 'connection');
  return [
    abortedBy === 'client' && 'the client has gone',
    isInFlight && holder && `held by ${holder.name}`,
    connection,
    isInFlight && operation && `waits for ${operation.text}`,
    bars.some(({ runs }) => runs?.isRepeated) && 'has a repeated query',
  ].filter((remark) => typeof remark === 'string');
}
