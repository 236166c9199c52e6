export interface NoteForm {
  title: string;
  body: string;
  pinned: number;
}

/** A message for each field that is wrong. */
export type Problems = Record<string, string>;

export const BLANK_NOTE: NoteForm = { title: '', body: '', pinned: 0 };

/** A field can be missing or repeated, and there may be no body at all. */
export function textOf(body: unknown, field: string): string {
  const value: unknown = Object(body)[field];
  return [value ?? []].flat().join(' ');
}

export function readNote(body: unknown): NoteForm {
  return { title: textOf(body, 'title'), body: textOf(body, 'body'), pinned: textOf(body, 'pinned') ? 1 : 0 };
}

export function checkText(field: string, label: string, text: string, maxLength: number): Problems {
  if (text.trim() === '') return { [field]: `The ${label} cannot be empty.` };
  if (text.includes('\0')) return { [field]: `The ${label} cannot contain a NUL character.` };
  if (text.length <= maxLength) return {};
  return { [field]: `The ${label} has ${text.length} characters; the most is ${maxLength}.` };
}

export function checkNote({ title, body }: NoteForm): Problems {
  return { ...checkText('title', 'title', title, 80), ...checkText('body', 'text', body, 5000) };
}
