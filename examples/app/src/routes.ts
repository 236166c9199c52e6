// The routes do their own job and no more. What else happens is in receivers/.
import { flash, sendOnSuccess } from '@signalbox/express';
import { type Request, type Response, Router } from 'express';
import { noteDeleted, noteWritten } from './events.js';
import { BLANK_NOTE, checkNote, checkText, type Problems, readNote, textOf } from './forms.js';
import { Comment, Note, recentActivity } from './models.js';

export const routes: Router = Router();

async function noteOf(req: Request): Promise<Note> {
  const note = await Note.find(Number(req.params.id) || 0);
  if (!note) throw Object.assign(new Error('There is no such note.'), { status: 404 });
  return note;
}

async function showList(res: Response, form = BLANK_NOTE, problems: Problems = {}): Promise<void> {
  res.render('list', { notes: await Note.latest(), activity: await recentActivity(), form, problems });
}

async function showNote(res: Response, note: Note, typed: object = {}): Promise<void> {
  res.render('note', {
    note,
    comments: await Comment.on(note),
    form: note,
    comment: '',
    problems: {},
    ...typed,
  });
}

async function write(req: Request, res: Response, existing?: Note): Promise<void> {
  const form = readNote(req.body);
  const problems = checkNote(form);
  const valid = Object.keys(problems).length === 0;
  const note = Note.from({ ...existing, ...form });
  if (valid && (await note.save()) !== 'refused') {
    const id = Number(note.id);
    sendOnSuccess(noteWritten, req.app, { id });
    flash(`Saved “${note.title}”.`, 'success');
    res.redirect(303, existing ? `/notes/${id}` : '/');
    return;
  }
  if (valid) problems.title = 'Another note has this title.';
  if (existing) await showNote(res.status(422), existing, { form, problems });
  else await showList(res.status(422), form, problems);
}

routes.get('/', function listNotes(_req, res) {
  return showList(res);
});
routes.post('/notes', function addNote(req, res) {
  return write(req, res);
});
routes.get('/notes/:id', async function viewNote(req, res) {
  await showNote(res, await noteOf(req));
});
routes.post('/notes/:id', async function editNote(req, res) {
  await write(req, res, await noteOf(req));
});

routes.post('/notes/:id/delete', async function deleteNote(req, res) {
  const note = await noteOf(req);
  const { title } = note;
  if ((await note.delete()) === 'deleted') {
    req.board.emit(noteDeleted, req.app, { id: Number(note.id) });
    flash(`Deleted “${title}”.`, 'success');
  } else {
    flash(`“${title}” is pinned. Unpin it to delete it.`, 'error');
  }
  res.redirect(303, '/');
});

routes.post('/notes/:id/comments', async function addComment(req, res) {
  const note = await noteOf(req);
  const comment = textOf(req.body, 'comment');
  const problems = checkText('comment', 'comment', comment, 500);
  if (problems.comment) return showNote(res.status(422), note, { comment, problems });
  await new Comment(note, comment).save();
  res.redirect(303, `/notes/${note.id}`);
});
