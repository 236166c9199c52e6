import { type Answer, answer, type Receiver, signalsOf } from '@signalbox/express';
import { database } from '../database.js';
import { Comment, Model, Note, type Row } from '../models.js';

const saving = signalsOf(Model.save);
const updating = signalsOf(Model.update);
const deleting = signalsOf(Model.delete);

/** `pre` can change the row. */
function stamp(_model: unknown, { args: [row] }: { args: [Row, ...unknown[]] }): void {
  row.updatedAt = new Date().toISOString();
  if (typeof row.title === 'string') row.title = row.title.trim();
}

/** `failed` can turn one kind of error into a result. Any other error goes on. */
function refuseDuplicate(_model: unknown, { error }: { error: unknown }): Answer<undefined> | undefined {
  return Object(error).code === 'SQLITE_CONSTRAINT_UNIQUE' ? answer(undefined) : undefined;
}

/** `post` fires only for what really happened, which is what an audit log needs. */
function auditor(action: string): Receiver<{ result: number | undefined }> {
  return function audit(model, { result: id }) {
    const subject = `${(model as typeof Model).name} ${id}`;
    database().prepare('INSERT INTO audit (action, subject) VALUES (?, ?)').run([action, subject]);
  };
}

// One receiver for two model classes.
saving.pre.connect(stamp, { senders: [Note, Comment] });
updating.pre.connect(stamp, { senders: [Note, Comment] });

saving.failed.connect(refuseDuplicate, { sender: Note });
updating.failed.connect(refuseDuplicate, { sender: Note });

// `pre` can veto.
deleting.pre.connectVia(Note, function keepPinned(_model, { args: [id] }) {
  return Note.find(id)?.pinned ? answer(undefined) : undefined;
});

saving.observe(auditor('created'));
updating.observe(auditor('updated'));
deleting.observe(auditor('deleted'));
