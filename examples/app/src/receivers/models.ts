import { answer, signalsOf } from '@signalbox/express';
import { execute } from '../database.js';
import { Comment, Model, Note } from '../models.js';

const saving = signalsOf(Model.prototype, 'save');
const deleting = signalsOf(Model.prototype, 'delete');

/** `pre` can change the row. */
function stamp(_class: unknown, { self }: { self: Model }): void {
  self.updatedAt = new Date().toISOString();
  if (self instanceof Note) self.title = self.title.trim();
}

/** `post` fires only for what really happened. The entry is committed with the change, or not at all. */
async function audit(_class: unknown, { self, result }: { self: Model; result: string }): Promise<void> {
  const subject = `${self.constructor.name} ${self.id}`;
  await execute('INSERT INTO audit (action, subject) VALUES (?, ?)', result, subject);
}

// One receiver for two model classes.
saving.pre.connect(stamp, { senders: [Note, Comment] });

// `failed` can turn one kind of error into a result. Any other error goes on.
saving.failed.connectVia(Note, function refuseDuplicate(_class, { error }) {
  return Object(error).code === 'SQLITE_CONSTRAINT_UNIQUE' ? answer('refused') : undefined;
});

// `pre` can veto.
deleting.pre.connectVia(Note, function keepPinned(_class, { self }) {
  return self instanceof Note && self.pinned ? answer('refused') : undefined;
});

saving.observe(audit);
deleting.observe(audit);
