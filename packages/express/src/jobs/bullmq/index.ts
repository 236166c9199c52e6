export type { PayloadCodec, SignalJob } from '../job.js';
export { type ProcessorOptions, signalProcessor } from '../processor.js';
export { type ForwardOptions, forwardSignals } from './forward.js';
