// Model signals on Drizzle. Its methods return query builders, so each function needs `async: true`.
import { answer, withSignals } from '@signalbox/express';
import { eq } from 'drizzle-orm';
import type { LibSQLDatabase } from 'drizzle-orm/libsql';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

const notes = sqliteTable('notes', {
  id: integer().primaryKey(),
  title: text().notNull().unique(),
  pinned: integer({ mode: 'boolean' }),
});

export function noteStore(db: LibSQLDatabase, audit: (entry: string) => unknown) {
  const save = withSignals((note: typeof notes.$inferInsert) => db.insert(notes).values(note).returning(), {
    name: 'note.save',
    async: true,
  });
  const remove = withSignals((id: number) => db.delete(notes).where(eq(notes.id, id)).returning(), {
    name: 'note.remove',
    async: true,
  });

  save.pre.connect((_, { args: [note] }) => {
    note.title = note.title.trim();
  });
  remove.pre.connect(async (_, { args: [id] }) => {
    const note = await db.select().from(notes).where(eq(notes.id, id)).get();
    return note?.pinned ? answer([]) : undefined;
  });
  save.observe((_, { result: [note] }) => audit(`saved ${note?.title}`));
  remove.observe((_, { result: [note] }) => audit(`removed ${note?.title}`));
  return { save, remove };
}
