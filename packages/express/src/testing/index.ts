export { withGlobals } from './globals.js';
export { type QueryRecorder, recordQueries } from './queries.js';
export { type RecordedEvent, type Recorder, recordSignals } from './recorder.js';
export { type Sandbox, sandbox } from './sandbox.js';
export { type CapturedTemplate, capturedTemplates, type TemplateRecorder } from './templates.js';
