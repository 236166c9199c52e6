// biome-ignore-all lint/complexity/noThisInStatic lint/complexity/noStaticOnlyClass: `this` is the subclass.
import { signalled } from '@signalbox/express';
import { database } from './database.js';

/** Column names come from our own code, never from a request. */
export type Row = Record<string, string | number>;

/**
 * A tiny data layer, where `@signalled` is all that it takes to get model signals. The methods are
 * static, so the sender is the model's class.
 */
export class Model {
  static table: string;

  /** Returns the new row's id, or undefined if a receiver refused it. */
  @signalled
  static save(row: Row): number | undefined {
    const columns = Object.keys(row);
    const sql = `INSERT INTO ${this.table} (${columns}) VALUES (${columns.map(() => '?')})`;
    return Number(database().prepare(sql).run(Object.values(row)).lastInsertRowid);
  }

  /** Returns the id, or undefined if a receiver refused the change. */
  @signalled
  static update(row: Row, id: number): number | undefined {
    const assignments = Object.keys(row).map((column) => `${column} = ?`);
    database()
      .prepare(`UPDATE ${this.table} SET ${assignments} WHERE id = ?`)
      .run([...Object.values(row), id]);
    return id;
  }

  /** Returns the id, or undefined if a receiver vetoed it. */
  @signalled
  static delete(id: number): number | undefined {
    database().prepare(`DELETE FROM ${this.table} WHERE id = ?`).run([id]);
    return id;
  }
}

export interface NoteRow {
  id: number;
  title: string;
  body: string;
  pinned: number;
  updatedAt: string;
  /** Null until the slow receiver has counted them. */
  words: number | null;
}

const SELECT_NOTES = 'SELECT notes.*, words FROM notes LEFT JOIN word_counts ON noteId = id';

export class Note extends Model {
  static override table = 'notes';

  static latest(): NoteRow[] {
    return database().prepare(`${SELECT_NOTES} ORDER BY pinned DESC, id DESC LIMIT 100`).all() as NoteRow[];
  }

  static find(id: number): NoteRow | undefined {
    return database().prepare(`${SELECT_NOTES} WHERE id = ?`).all([id])[0] as NoteRow | undefined;
  }
}

export class Comment extends Model {
  static override table = 'comments';

  static on(noteId: number): unknown[] {
    return database().prepare('SELECT * FROM comments WHERE noteId = ? ORDER BY id').all([noteId]);
  }
}

export function recentActivity(): unknown[] {
  return database().prepare('SELECT action, subject FROM audit ORDER BY id DESC LIMIT 8').all();
}
