// The routes do their own job and no more. What else happens is in receivers/.
import { annotate, flash, sendOnSuccess } from '@signalbox/express';
import { type NextFunction, type Request, type Response, Router, urlencoded } from 'express';
import { noteDeleted, noteWritten } from './events.js';
import {
  checkNote,
  checkText,
  type NoteForm,
  type Problems,
  readNote,
  saysTheSame,
  textOf,
} from './forms.js';
import { Comment, Note } from './models.js';
import { showList, showNote } from './pages.js';

export const routes: Router = Router();

function findNote(req: Request): Promise<Note | undefined> {
  const noteId = Number(req.params.id) || 0;
  annotate({ noteId });
  return Note.find(noteId);
}

async function noteOf(req: Request): Promise<Note> {
  const note = await findNote(req);
  if (!note) throw Object.assign(new Error('There is no such note.'), { status: 404 });
  return note;
}

/** Returns what is wrong with the form, if it was not saved. */
async function save(req: Request, form: NoteForm, existing?: Note): Promise<Problems | undefined> {
  const problems = checkNote(form);
  if (Object.keys(problems).length > 0) return problems;
  const note = Note.from({ ...existing, ...form });
  if ((await note.save()) !== 'refused') {
    sendOnSuccess(noteWritten, req.app, { id: Number(note.id) });
  } else {
    // A form that is sent twice finds its own note.
    const other = existing ? undefined : await Note.titled(form.title);
    if (!other || !saysTheSame(other, form)) return { title: 'Another note has this title.' };
  }
  flash(`Saved “${note.title}”.`, 'success');
  return undefined;
}

routes.use(urlencoded({ limit: '500kb' }));

routes.get('/', function listNotes(req, res) {
  const [page = '1'] = /^[1-9]\d{0,5}$/.exec(textOf(req.query, 'page')) ?? [];
  return showList(res, {}, Number(page));
});

routes.post('/notes', async function addNote(req, res) {
  const form = readNote(req.body);
  const problems = await save(req, form);
  if (problems) return showList(res.status(422), { form, problems });
  res.redirect(303, '/');
});

routes.get('/notes/:id', async function viewNote(req, res) {
  await showNote(res, await noteOf(req));
});

routes.post('/notes/:id', async function editNote(req, res) {
  const [form, note] = [readNote(req.body), await findNote(req)];
  if (!note) {
    const problems = { form: 'This note has been deleted. Save to add your version as a new note.' };
    return showList(res.status(409), { form, problems });
  }
  if (form.updatedAt && form.updatedAt !== note.updatedAt && !saysTheSame(note, form)) {
    const problems = {
      form: 'This note was changed while you edited it. Save again to replace it with your version.',
    };
    return showNote(res.status(409), note, { form: { ...form, updatedAt: note.updatedAt }, problems });
  }
  const problems = await save(req, form, note);
  if (problems) return showNote(res.status(422), note, { form, problems });
  res.redirect(303, `/notes/${note.id}`);
});

routes.post('/notes/:id/delete', async function deleteNote(req, res) {
  const note = await findNote(req);
  if (!note) {
    flash('That note is already deleted.', 'success');
  } else if ((await note.delete()) === 'deleted') {
    req.board.emit(noteDeleted, req.app, { id: Number(note.id) });
    flash(`Deleted “${note.title}”.`, 'success');
  } else {
    flash(`“${note.title}” is pinned. Unpin it to delete it.`, 'error');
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

// The parser has read nothing of a form that is too large, so only the browser still has the text.
routes.use(
  '/notes{/:id}',
  async function refuseLargeForm(error: unknown, req: Request, res: Response, next: NextFunction) {
    if (Object(error).status !== 413) return next(error);
    const field = req.path === '/comments' ? 'comment' : 'form';
    const problems = {
      [field]: 'That was far too long to save. The Back button brings back what you typed.',
    };
    const note = await findNote(req);
    await (note ? showNote(res.status(413), note, { problems }) : showList(res.status(413), { problems }));
  },
);
