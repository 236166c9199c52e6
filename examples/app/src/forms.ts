export interface NoteForm {
  title: string;
  body: string;
  pinned: number;
  /** That of the note when the form was drawn. */
  updatedAt: string;
}

/** A message for each field that is wrong. */
export type Problems = Record<string, string>;

export const BLANK_NOTE: NoteForm = { title: '', body: '', pinned: 0, updatedAt: '' };

/** A field can be missing or repeated, and there may be no body at all. */
export function textOf(body: unknown, field: string): string {
  const value: unknown = Object(body)[field];
  return [value ?? []].flat().join(' ');
}

export function readNote(body: unknown): NoteForm {
  return {
    title: textOf(body, 'title'),
    body: textOf(body, 'body'),
    pinned: textOf(body, 'pinned') ? 1 : 0,
    updatedAt: textOf(body, 'updatedAt'),
  };
}

export function saysTheSame(a: NoteForm, b: NoteForm): boolean {
  return a.title.trim() === b.title.trim() && a.body === b.body && a.pinned === b.pinned;
}

const characters = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** As people count: an emoji is one, and so is a line break, which a form sends as CR LF. */
function countCharacters(text: string): number {
  let count = 0;
  // In slices, because older Nodes copy the whole text for each segment.
  for (let start = 0; start < text.length; ) {
    const slice = [...characters.segment(text.slice(start, start + 1000))];
    // The slice may have split the last one, and left half a code point after it.
    const unfinished = start + 1000 < text.length && slice.length > 2 ? slice.splice(-2)[0] : undefined;
    count += slice.length;
    start += unfinished?.index ?? 1000;
  }
  return count;
}

export function checkText(field: string, label: string, text: string, maxLength: number): Problems {
  if (text.trim() === '') return { [field]: `The ${label} cannot be empty.` };
  if (text.includes('\0')) return { [field]: `The ${label} cannot contain a NUL character.` };
  const length = countCharacters(text);
  if (length <= maxLength) return {};
  return { [field]: `The ${label} has ${length} characters; the most is ${maxLength}.` };
}

export function checkNote({ title, body }: NoteForm): Problems {
  return { ...checkText('title', 'title', title, 80), ...checkText('body', 'text', body, 5000) };
}
