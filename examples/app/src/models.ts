import { signalled } from '@signalbox/express';
import { execute, select, tx } from './database.js';

const byClass = { sender: (model: Model) => model.constructor };

/** A tiny data layer, where `@signalled` is all that it takes to get model signals. The sender is the class. */
export abstract class Model {
  id: number | undefined;
  updatedAt = '';
  abstract readonly table: string;
  /** Their names come from our own code, never from a request. */
  protected abstract columns(): Record<string, string | number>;

  /** `'refused'` can only be a receiver's answer. */
  @signalled(byClass)
  async save(): Promise<'created' | 'updated' | 'refused'> {
    const row = { ...this.columns(), updatedAt: this.updatedAt };
    const names = Object.keys(row);
    // In a savepoint, so that a receiver can make a result of a violation, and the request go on.
    const write = (sql: string, ...more: unknown[]) =>
      tx.savepoint(() => execute(sql, ...Object.values(row), ...more));
    if (this.id !== undefined) {
      const sql = `UPDATE ${this.table} SET ${names.map((name) => `${name} = ?`)} WHERE id = ?`;
      await write(sql, this.id);
      return 'updated';
    }
    const sql = `INSERT INTO ${this.table} (${names}) VALUES (${names.map(() => '?')})`;
    this.id = Number((await write(sql)).lastInsertRowid);
    return 'created';
  }

  @signalled(byClass)
  async delete(): Promise<'deleted' | 'refused'> {
    await execute(`DELETE FROM ${this.table} WHERE id = ?`, this.id);
    return 'deleted';
  }
}

const SELECT_NOTES = 'SELECT notes.*, words FROM notes LEFT JOIN word_counts ON noteId = id';

export class Note extends Model {
  readonly table = 'notes';
  title = '';
  body = '';
  pinned = 0;
  /** Null until the slow receiver has counted them. */
  words: number | null = null;

  static from(fields: unknown): Note {
    return Object.assign(new Note(), fields);
  }

  static async latest(limit: number, offset: number): Promise<Note[]> {
    const sql = `${SELECT_NOTES} ORDER BY pinned DESC, id DESC LIMIT ? OFFSET ?`;
    return (await select(sql, limit, offset)).map(Note.from);
  }

  static async titled(title: string): Promise<Note | undefined> {
    return (await select(`${SELECT_NOTES} WHERE title = ?`, title.trim())).map(Note.from)[0];
  }

  static async find(id: number): Promise<Note | undefined> {
    return (await select(`${SELECT_NOTES} WHERE id = ?`, id)).map(Note.from)[0];
  }

  protected columns(): Record<string, string | number> {
    return { title: this.title, body: this.body, pinned: this.pinned };
  }
}

export class Comment extends Model {
  readonly table = 'comments';
  readonly noteId: number;
  readonly body: string;

  constructor(note: Note, body: string) {
    super();
    this.noteId = Number(note.id);
    this.body = body;
  }

  static on(note: Note): Promise<unknown[]> {
    return select('SELECT * FROM comments WHERE noteId = ? ORDER BY id', note.id);
  }

  protected columns(): Record<string, string | number> {
    return { noteId: this.noteId, body: this.body };
  }
}

export function recentActivity(): Promise<unknown[]> {
  return select('SELECT action, subject FROM audit ORDER BY id DESC LIMIT 8');
}
