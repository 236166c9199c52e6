import type { Application } from 'express';
import { templateRendered } from '../index.js';
import { type Recording, recordSignals } from './recorder.js';

/** One view that was rendered. */
export interface CapturedTemplate {
  /** The name that was passed to `render`. */
  name: string;
  path: string;
  /** The merged locals that the view engine got. */
  context: Record<string, unknown>;
}

/** What `capturedTemplates` returns. */
export interface TemplateRecorder extends Recording {
  /** Every view rendered so far, in order. */
  readonly templates: readonly CapturedTemplate[];
}

/**
 * Records the views that `app` renders, with their locals.
 *
 * @example
 * using views = capturedTemplates(app);
 * await request(app).get('/');
 * expect(views.templates[0].context.notes).toHaveLength(2);
 */
export function capturedTemplates(app: Application): TemplateRecorder {
  const { of, clear, stop, settled } = recordSignals(app, templateRendered);
  return {
    get templates() {
      return of(templateRendered).map(({ template, context }) => ({ ...template, context }));
    },
    names: () => of(templateRendered).map(({ template }) => template.name),
    clear,
    stop,
    [Symbol.dispose]: stop,
    settled,
  };
}
