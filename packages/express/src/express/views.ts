import type { Application } from 'express';
import { type ContextHandle, currentHandle } from '../context/handle.js';
import { currentScope, runInScope } from '../context/scope.js';
import { messagesForView } from '../flash/flash.js';
import { type Finish, startOperation, wanted } from '../operations/start.js';
import { beforeRenderTemplate, templateRendered } from '../signals.js';
import { patch } from '../util/patching.js';
import { shorten } from '../util/preview.js';
import { failOpen } from '../util/warnings.js';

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
  patch(app, View.prototype, 'render', (render: Render) => wrapRender(render, 'lazyrouter' in app));
}

/** How many renders are in the middle of their synchronous call. */
let depth = 0;

function wrapRender(render: Render, isExpress4: boolean): Render {
  const original: Render = function (locals, done) {
    depth++;
    try {
      return render.call(this, locals, done);
    } finally {
      depth--;
    }
  };
  return function (locals, done) {
    const context = currentHandle();
    if (!context || announced.has(locals)) return original.call(this, locals, done);
    announced.add(locals);
    failOpen(context.app, 'g and getFlashedMessages in views', () => addLocals(context, locals));

    const { req, res } = context;
    const template = { name: this.name, path: this.path };
    const scope = currentScope();
    const depthAtStart = depth;
    let rendered = false;
    let finishOperation: Finish | undefined;
    // An engine may call back from any scope, and some call again if the callback throws.
    const finish: Rendered = (...args) => {
      finishOperation?.(args[0] || undefined);
      if (!args[0] && !rendered) {
        rendered = true;
        context.announce(templateRendered, { req, res, template, context: locals });
      }
      // What the callback renders is not part of this view.
      const outer = depth;
      depth = Math.min(depth, depthAtStart);
      try {
        return runInScope(scope, () => done(...args));
      } finally {
        depth = outer;
      }
    };

    const begin = (): unknown => {
      if (wanted.operations > 0)
        finishOperation = startOperation({ kind: 'render', text: shorten(String(this.name), 300) });
      try {
        return original.call(this, locals, finish);
      } catch (error) {
        finishOperation?.(error);
        throw error;
      }
    };

    const payload = { req, res, template, context: locals };
    // On Express 4 a view's helper can render another and use the result at once, so that one cannot wait.
    const wait =
      isExpress4 && depth > 0
        ? void context.announce(beforeRenderTemplate, payload)
        : context.send(beforeRenderTemplate, payload);
    if (!wait) return begin();
    // Express's own try around this call has been left by now, so stand in for it and for the layer's.
    return void wait
      .then(begin)
      .catch(finish)
      .catch((error) => (req?.next ? req.next(error) : Promise.reject(error)));
  };
}

function addLocals(context: ContextHandle, locals: Locals): void {
  locals.g ??= context.g;
  locals.getFlashedMessages ??= messagesForView(context);
}
