export { withGlobals } from './globals.js';
export { type RecordedEvent, type Recorder, recordSignals } from './recorder.js';
export { type Sandbox, sandbox } from './sandbox.js';
export { type CapturedTemplate, capturedTemplates, type TemplateRecorder } from './templates.js';
