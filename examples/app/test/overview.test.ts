import { recordQueries, sandbox } from '@signalbox/express/testing';
import request from 'supertest';
import { beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { createApp } from '../src/app.js';
import { openDatabase, tx } from '../src/database.js';

const app = createApp({ sessionSecret: 'test' });
let printed;

beforeAll(() => openDatabase(':memory:'));

beforeEach(async () => {
  const box = await sandbox(tx);
  printed = vi.spyOn(console, 'log').mockReturnValue();
  await request(app).post('/overview/samples').expect(303);
  await request(app).post('/notes/2/comments').type('form').send({ comment: 'Nice' }).expect(303);
  return () => box.close();
});

test('the check catches the N+1, and says where it is', async () => {
  using queries = recordQueries(app);
  await request(app).get('/overview').expect(200);
  // In your own app, write `await queries.assertNoRepeats()`, and this is how the test fails.
  await expect(queries.assertNoRepeats()).rejects.toThrow(
    /20.*FROM comments WHERE noteId = \?.*overview\.ts:\d+/s,
  );
  expect(JSON.parse(printed.mock.lastCall[0])).toMatchObject({
    timings: { db: { count: 21 } },
    repeated: [{ count: 20 }],
  });
});

test('the mended page shows the same with one query', async () => {
  const rowsOf = async (path) => (await request(app).get(path)).text.match(/<div class="row">.*<\/div>/)[0];
  const expected = await rowsOf('/overview');
  using queries = recordQueries(app);
  expect(await rowsOf('/overview/mended')).toBe(expected);
  await queries.assertNoRepeats();
  await queries.assertCount(1);
});
