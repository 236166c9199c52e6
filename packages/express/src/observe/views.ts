import type { Application } from 'express';
import type { ContextHandle } from '../context/handle.js';
import { maybeContext, runIn } from '../context/scope.js';
import { beforeRenderTemplate, templateRendered } from '../signals.js';
import { extensions } from './extensions.js';
import { patch } from './patching.js';

type Locals = Record<string, unknown>;
type Rendered = (error: unknown, html?: string) => unknown;
type Render = (this: { name: string; path: string }, locals: Locals, done: Rendered) => unknown;

const knownClasses = new WeakSet<object>();
/** The locals of renders under way, so that a View class that calls its parent's `render` fires once. */
const announced = new WeakSet<Locals>();

/** Wraps `render` of the app's View class: the first point at which the view is found and the locals are merged. */
export function observeViews(app: Application): void {
  const View = app.settings?.view;
  if (typeof View !== 'function' || knownClasses.has(View)) return;
  knownClasses.add(View);
  patch(View.prototype, 'render', wrapRender);
}

function wrapRender(original: Render): Render {
  return function (locals, done) {
    const context = maybeContext() as ContextHandle | undefined;
    if (!context || announced.has(locals)) return original.call(this, locals, done);
    announced.add(locals);
    for (const extension of extensions) {
      for (const [name, make] of Object.entries(extension.locals)) locals[name] ??= make(context);
    }

    const { req, res } = context;
    const template = { name: this.name, path: this.path };
    let rendered = false;
    // An engine may call back from any scope, and some call again if the callback throws.
    const finish: Rendered = (...args) => {
      if (!args[0] && !rendered) {
        rendered = true;
        context.announce(templateRendered, { req, res, template, context: locals });
      }
      return runIn(context, done, ...args);
    };

    const wait = context.send(beforeRenderTemplate, { req, res, template, context: locals });
    if (!wait) return original.call(this, locals, finish);
    // Express's own try around this call has been left by now, so stand in for it and for the layer's.
    return void wait
      .then(() => original.call(this, locals, finish))
      .catch(finish)
      .catch((error) => (req?.next ? req.next(error) : Promise.reject(error)));
  };
}
