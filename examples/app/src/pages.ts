// The two pages that have forms. `typed` has what a refused form said, and its problems.
import type { Response } from 'express';
import { BLANK_NOTE } from './forms.js';
import { Comment, Note, recentActivity } from './models.js';

const PAGE_SIZE = 100;

export async function showList(res: Response, typed: object = {}, page = 1): Promise<void> {
  const notes = await Note.latest(PAGE_SIZE + 1, (page - 1) * PAGE_SIZE);
  res.render('list', {
    notes: notes.slice(0, PAGE_SIZE),
    page,
    hasMore: notes.length > PAGE_SIZE,
    activity: await recentActivity(),
    form: BLANK_NOTE,
    problems: {},
    ...typed,
  });
}

export async function showNote(res: Response, note: Note, typed: object = {}): Promise<void> {
  res.render('note', {
    note,
    comments: await Comment.on(note),
    form: note,
    comment: '',
    problems: {},
    ...typed,
  });
}
