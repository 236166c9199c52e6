export type { PayloadCodec, SignalJob } from '../job.js';
export { type ProcessorOptions, signalProcessor } from '../processor.js';
export { createOutbox, type Outbox, type OutboxOptions } from './outbox.js';
