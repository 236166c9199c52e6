import { type BoardEvent, gotRequestException, requestFinished, type TemplatePayload } from '../index.js';
import { LIFECYCLE } from '../request/summary.js';
import { describeError, errorText } from '../util/describe-error.js';
import { looksSecret, preview, shorten } from '../util/preview.js';

export function textOfError(error: unknown): string {
  const description = describeError(error);
  return description.name === 'Thrown' ? description.message : errorText(description);
}

export const firstLineOf = (error: unknown): string => shorten(textOfError(error).replace(/\n.*/s, ''), 200);

/** A few words on an event's payload. Never throws, as it runs inside the app's own send. */
export function detailOf({ signal, sender, payload }: BoardEvent): string {
  try {
    if (LIFECYCLE.has(signal)) {
      const { status, template, category, exception } = Object(payload) as Partial<TemplatePayload> &
        Record<string, unknown>;
      if (signal === gotRequestException) return firstLineOf(exception);
      return shorten(String((signal === requestFinished ? status : (template?.name ?? category)) ?? ''), 200);
    }
    if (payload === undefined) return '';
    const name = signal.name ?? '';
    // Arguments, and a payload that is no object, have no keys to judge by.
    if (/\.(pre|post|failed)$/.test(name) && 'args' in Object(payload)) {
      return shorten(
        String(typeof sender === 'function' ? sender.name : Object(sender).constructor?.name),
        200,
      );
    }
    return typeof payload !== 'object' && looksSecret(name) ? '[hidden]' : preview(payload);
  } catch {
    return '[unreadable]';
  }
}
