// Core has one place for a tracer, which the inspector and the recorders share.
import { hooks, type Tracer } from '@signalbox/core/internal';

const tracers = new Set<Partial<Tracer>>();

const all: Tracer = {
  sent(signal, sender, payload) {
    for (const tracer of tracers) tracer.sent?.(signal, sender, payload);
  },
  call(signal, receiver, call) {
    const timing = [...tracers].find((tracer) => tracer.call);
    return timing?.call ? timing.call(signal, receiver, call) : call();
  },
};

/** Hears every send in the process, until the function that this returns is called. Only one tracer may have `call`. */
export function trace(tracer: Partial<Tracer>): () => void {
  tracers.add(tracer);
  hooks.tracer = all;
  return () => {
    tracers.delete(tracer);
    if (tracers.size === 0) hooks.tracer = undefined;
  };
}
