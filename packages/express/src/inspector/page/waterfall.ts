import type { Bar, EventSummary, InspectedRequest } from '../protocol.js';
import { element } from './dom.js';
import { milliseconds } from './labels.js';

const percent = (part: number, whole: number): string => `${(100 * part) / (whole || 1)}%`;

/** The time that the tracks span, which includes what ran after the response. */
function totalMsOf({ durationMs, events, bars }: InspectedRequest): number {
  return Math.max(durationMs, events.at(-1)?.offsetMs ?? 0, ...bars.map((bar) => bar.runsOnMs ?? bar.endMs));
}

function dotOf({ name, offsetMs, kind }: EventSummary, totalMs: number): HTMLElement {
  const dot = element(`span.dot.${kind}`);
  dot.style.left = percent(offsetMs, totalMs);
  dot.title = `${name}, +${milliseconds(offsetMs)}`;
  return dot;
}

function rowOf(
  { kind, name, where, startMs, endMs, runsOnMs, runs, error }: Bar,
  totalMs: number,
): HTMLElement {
  const piece = (selector: string, from: number, to: number): HTMLElement => {
    const bar = element(selector);
    bar.style.left = percent(from, totalMs);
    bar.style.width = percent(to - from, totalMs);
    return bar;
  };
  return element(
    `li.event.${error ? 'error' : kind}`,
    element('span.offset', milliseconds(runs?.ms ?? endMs - startMs)),
    element(
      'span.track',
      ...(runs?.pieces ?? [[startMs, endMs]]).map(([from, to]) => piece('span.bar', from, to)),
      runsOnMs !== undefined && piece('span.bar.runs-on', endMs, runsOnMs),
    ),
    element(
      'span.what',
      runs &&
        runs.count > 1 &&
        element(
          runs.isRepeated ? 'span.badge.warn' : 'span.badge.muted',
          `${runs.isRepeated ? 'repeated ' : ''}×${runs.count}`,
        ),
      element('span.name', name),
      element(
        'span.muted',
        runsOnMs === undefined ? where : `${where}; ran on for ${milliseconds(runsOnMs - endMs)}`,
      ),
      error && element('span.raised', error),
    ),
  );
}

export function waterfallOf(request: InspectedRequest): HTMLElement {
  const totalMs = totalMsOf(request);
  const marks = element(
    'li.event',
    element('span.offset'),
    element('span.track', ...request.events.map((event) => dotOf(event, totalMs))),
    element('span.what.muted', 'signals'),
  );
  return element('ol.waterfall', marks, ...request.bars.map((bar) => rowOf(bar, totalMs)));
}

export function signalsOf(request: InspectedRequest): HTMLElement {
  const totalMs = totalMsOf(request);
  const rows = request.events.map((event) =>
    element(
      `li.event.${event.kind}`,
      element('span.offset', `+${milliseconds(event.offsetMs)}`),
      element('span.track', dotOf(event, totalMs)),
      element('span.what', element('span.name', event.name), element('span.muted', event.detail)),
    ),
  );
  return element('ol', ...rows);
}
