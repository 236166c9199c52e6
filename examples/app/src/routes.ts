// The routes do their own job and no more. What else happens is in receivers/.
import { flash, sendOnSuccess } from '@signalbox/express';
import { type Request, type Response, Router } from 'express';
import { noteDeleted, noteWritten } from './events.js';
import { BLANK_NOTE, checkNote, checkText, type Problems, readNote, textOf } from './forms.js';
import { Comment, Note, type NoteRow, recentActivity } from './models.js';

export const routes: Router = Router();

function noteOf(req: Request): NoteRow {
  const note = Note.find(Number(req.params.id) || 0);
  if (!note) throw Object.assign(new Error('There is no such note.'), { status: 404 });
  return note;
}

function showList(res: Response, form = BLANK_NOTE, problems: Problems = {}): void {
  res.render('list', { notes: Note.latest(), activity: recentActivity(), form, problems });
}

function showNote(res: Response, note: NoteRow, typed: object = {}): void {
  res.render('note', {
    note,
    comments: Comment.on(note.id),
    form: note,
    comment: '',
    problems: {},
    ...typed,
  });
}

function write(req: Request, res: Response, existing?: NoteRow): void {
  const form = readNote(req.body);
  const problems = checkNote(form);
  const valid = Object.keys(problems).length === 0;
  const id = valid && (existing ? Note.update({ ...form }, existing.id) : Note.save({ ...form }));
  if (id) {
    sendOnSuccess(noteWritten, req.app, { id });
    flash(`Saved “${form.title.trim()}”.`, 'success');
    res.redirect(303, existing ? `/notes/${id}` : '/');
    return;
  }
  if (valid) problems.title = 'Another note has this title.';
  if (existing) showNote(res.status(422), existing, { form, problems });
  else showList(res.status(422), form, problems);
}

routes.get('/', (_req, res) => showList(res));
routes.post('/notes', (req, res) => write(req, res));
routes.get('/notes/:id', (req, res) => showNote(res, noteOf(req)));
routes.post('/notes/:id', (req, res) => write(req, res, noteOf(req)));

routes.post('/notes/:id/delete', (req, res) => {
  const { id, title } = noteOf(req);
  if (Note.delete(id)) {
    req.board.emit(noteDeleted, req.app, { id });
    flash(`Deleted “${title}”.`, 'success');
  } else {
    flash(`“${title}” is pinned. Unpin it to delete it.`, 'error');
  }
  res.redirect(303, '/');
});

routes.post('/notes/:id/comments', (req, res) => {
  const note = noteOf(req);
  const comment = textOf(req.body, 'comment');
  const problems = checkText('comment', 'comment', comment, 500);
  if (problems.comment) return showNote(res.status(422), note, { comment, problems });
  Comment.save({ noteId: note.id, body: comment });
  res.redirect(303, `/notes/${note.id}`);
});

routes.get('/crash', () => {
  throw new Error('This route fails on purpose.');
});
