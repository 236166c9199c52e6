// For @signalbox/express alone, which pins this package's exact version. Nothing here is public.
export { record } from './board/board.js';
export { idOfSignal } from './board/name-index.js';
export * from './checks.js';
export { hooks, type Tracer } from './hooks.js';
export { checkPattern, matchesPattern } from './names.js';
export type { Place } from './signal/place.js';
export { checkSignal, receiversOf, tableOf } from './signal/signal.js';
export type { PayloadArgument } from './signal/types.js';
