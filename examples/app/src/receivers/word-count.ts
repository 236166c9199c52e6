import { execute } from '../database.js';
import { Note } from '../models.js';

const words = new Intl.Segmenter('en', { granularity: 'word' });

/**
 * Stands for any slow follow-up, such as search indexing. It runs after the response, in this process
 * or in a worker, and running it twice does no harm.
 */
export async function countWords(_app: unknown, { id }: { id: number }): Promise<void> {
  const note = await Note.find(id);
  if (!note) return;
  const count = [...words.segment(note.body)].filter((segment) => segment.isWordLike).length;
  await execute('INSERT OR REPLACE INTO word_counts (noteId, words) VALUES (?, ?)', id, count);
}
