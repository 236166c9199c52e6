// One page, twice: with an N+1, and mended. Compare their log lines, and see test/overview.test.ts.
import { Router } from 'express';
import { execute, select, tx } from './database.js';

export const overview: Router = Router();

overview.get('/overview', async function countOneByOne(_req, res) {
  const notes = (await select('SELECT id, title FROM notes ORDER BY id')) as { id: number }[];
  const rows = [];
  for (const note of notes) {
    const sql = 'SELECT count(*) AS comments FROM comments WHERE noteId = ?';
    const counted = await tx((db) => db.prepare(sql).get(note.id));
    rows.push(Object.assign(note, counted));
  }
  res.render('overview', { rows, isMended: false });
});

overview.get('/overview/mended', async function countAtOnce(_req, res) {
  const rows = await select(`
    SELECT notes.id, title, count(comments.id) AS comments
    FROM notes LEFT JOIN comments ON noteId = notes.id GROUP BY notes.id ORDER BY notes.id`);
  res.render('overview', { rows, isMended: true });
});

// The log calls a query repeated from its tenth run on, so the page needs some notes.
overview.post('/overview/samples', async function addSamples(_req, res) {
  const titles = Array.from({ length: 20 }, (_, index) => `Sample ${index + 1}`);
  await execute(
    `INSERT OR IGNORE INTO notes (title, body, pinned, updatedAt) SELECT value, 'A sample.', 0, ? FROM json_each(?)`,
    new Date().toISOString(),
    JSON.stringify(titles),
  );
  res.redirect(303, '/overview');
});
