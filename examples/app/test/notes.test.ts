import {
  contextOf,
  gotRequestException,
  requestStarted,
  requestTearingDown,
  withAppContext,
} from '@signalbox/express';
import { capturedTemplates, recordSignals, sandbox } from '@signalbox/express/testing';
import request from 'supertest';
import { beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createApp } from '../src/app.js';
import { openDatabase, tx } from '../src/database.js';
import { noteWritten } from '../src/events.js';
import { Comment, Note, recentActivity } from '../src/models.js';
import { countWords } from '../src/receivers/word-count.js';

let app, browser, recorder, printed, box;

beforeAll(() => openDatabase(':memory:'));

beforeEach(async () => {
  // Whatever a test writes is rolled back after it.
  box = await sandbox(tx);
  printed = {
    log: vi.spyOn(console, 'log').mockReturnValue(),
    error: vi.spyOn(console, 'error').mockReturnValue(),
  };
  app = createApp({ sessionSecret: 'test' });
  noteWritten.connect(countWords, { sender: app });
  browser = request.agent(app);
  recorder = recordSignals(app, '*');
  return async () => {
    // Any receiver that failed fails the test here.
    await recorder.settled();
    recorder.stop();
    await box.close();
  };
});

const post = (path, fields = {}) => browser.post(path).type('form').send(fields);
const audit = async () =>
  (await recentActivity()).map((entry) => `${entry.subject} ${entry.action}`).reverse();

test('a new note is flashed once, counted after the response, and added to the totals', async () => {
  using views = capturedTemplates(app);
  await post('/notes', { title: ' Groceries ', body: 'Milk and eggs' }).expect(303);
  await recorder.settled();
  expect(recorder.of(noteWritten)).toEqual([{ id: 1 }]);
  expect((await browser.get('/')).text).toMatch(/Saved “Groceries”.*requests 1, note events 1/s);
  expect((await browser.get('/')).text).not.toContain('Saved');
  expect(views.templates[0].context.notes).toMatchObject([{ title: 'Groceries', words: 3 }]);
});

test('a bad form gets its messages, keeps what was typed, and sends nothing', async () => {
  const { text } = await post('/notes', { title: 'x'.repeat(81), body: ' ', pinned: 'on' }).expect(422);
  for (const part of [
    '81 characters; the most is 80',
    'text cannot be empty',
    `value="${'x'.repeat(81)}"`,
    'checked',
  ])
    expect(text).toContain(part);
  await browser.post('/notes').expect(422);
  await post('/notes', { title: 'a\0b', body: 'c' }).expect(422);
  await recorder.settled();
  expect([recorder.of(noteWritten), await audit()]).toEqual([[], []]);
});

test('text is shown as text, everywhere', async () => {
  const markup = '"></textarea><script>';
  await post('/notes', { title: markup, body: markup });
  await post('/notes/1/comments', { comment: markup });
  for (const path of ['/', '/notes/1']) {
    const { text } = await browser.get(path);
    expect([text.includes('<script>'), text.includes('&lt;script&gt;')]).toEqual([false, true]);
  }
});

test('pre stamps both models, and post audits what really happened', async () => {
  await post('/notes', { title: 'a', body: 'b', pinned: 'on' });
  await post('/notes/1/comments', { comment: 'c' });
  const note = await Note.find(1);
  const rows = [note, ...(await Comment.on(note))];
  expect(rows).toMatchObject(Array(2).fill({ updatedAt: expect.stringMatching(/^\d{4}-/) }));
  expect((await post('/notes/1/delete').redirects(1)).text).toContain('is pinned');
  await post('/notes/1', { title: 'a', body: 'unpinned' });
  await post('/notes/1/delete');
  await browser.get('/notes/1').expect(404);
  expect(await audit()).toEqual(['Note 1 created', 'Comment 1 created', 'Note 1 updated', 'Note 1 deleted']);
});

test('failed turns a duplicate title into a message, and lets other violations through', async () => {
  for (const title of ['a', 'b']) await post('/notes', { title, body: 'text' });
  for (const path of ['/notes', '/notes/2']) {
    expect((await post(path, { title: 'a', body: 'typed' }).expect(422)).text).toMatch(
      /Another note has this title.*typed/s,
    );
  }
  await expect(withAppContext(app, () => Note.from({ title: 'no body', body: null }).save())).rejects.toThrow(
    'NOT NULL',
  );
  expect(await audit()).toEqual(['Note 1 created', 'Note 2 created']);
});

test('a form that is sent twice does what it did once', async () => {
  for (const _ of [1, 2]) await post('/notes', { title: 'a', body: 'b' }).expect(303);
  const { updatedAt } = await Note.find(1);
  for (const _ of [1, 2]) await post('/notes/1', { title: 'a', body: 'c', updatedAt }).expect(303);
  expect(await Note.latest(10, 0)).toMatchObject([{ title: 'a', body: 'c' }]);
  for (const _ of [1, 2]) await post('/notes/1/delete').expect(303);
});

test('only a request that uses the database has a transaction', async () => {
  for (const path of ['/style.css', '/', '/notes/nope']) await browser.get(path);
  await recorder.settled();
  const outcomes = printed.log.mock.calls.map(([line]) => JSON.parse(line).transaction?.outcome);
  expect(outcomes).toEqual([undefined, 'committed', 'rolled back']);
});

test('a test can bring its own rows', async () => {
  await Note.from({ title: 'Never committed', body: 'text' }).save();
  expect((await browser.get('/')).text).toContain('Never committed');
  await box.close();
  expect((await browser.get('/')).text).toContain('No notes yet');
});

test('an error is reported and logged once, and the page does not show it', async () => {
  expect((await browser.get('/crash').expect(500)).text).not.toContain('on purpose');
  await browser.get('/_signals').expect(200);
  await recorder.settled();
  const { id } = contextOf(recorder.of(requestTearingDown)[0].req);
  expect(recorder.of(gotRequestException)).toHaveLength(1);
  expect(printed.error.mock.calls).toEqual([['Reported:', expect.stringContaining(id)]]);
  expect(printed.log.mock.calls).toEqual([[expect.stringContaining(id)]]);
});

test('characters are counted as people count them', async () => {
  await post('/notes', { title: '👨‍👩‍👧'.repeat(80), body: 'e\u0301\r\n'.repeat(2500) }).expect(303);
  const { text } = await post('/notes', { title: '🇳🇴'.repeat(81), body: '👍🏽\r\na'.repeat(1667) }).expect(
    422,
  );
  expect(text).toMatch(/81 characters.*5001 characters/s);
});

test('a commit that is refused gives an error page, and keeps neither the note nor its follow-up', async () => {
  // A sandbox never commits, so it would not meet a deferred constraint.
  await box.close();
  await tx((db) =>
    db.exec(`CREATE TABLE checks (noteId REFERENCES notes DEFERRABLE INITIALLY DEFERRED);
    CREATE TRIGGER refuse AFTER INSERT ON notes BEGIN INSERT INTO checks VALUES (-1); END`),
  );
  onTestFinished(() => tx((db) => db.exec('DROP TRIGGER refuse')));
  const { text } = await post('/notes', { title: 'a', body: 'b' }).expect(500);
  await recorder.settled();
  expect([text.includes('Saved'), recorder.of(noteWritten), await audit()]).toEqual([false, [], []]);
});

test('writers go one at a time, though each holds its transaction for a while', async () => {
  requestStarted.connectVia(app, () => tx(() => new Promise(setImmediate)));
  const writes = ['a', 'b', 'c', 'd'].map((title) =>
    request(app).post('/notes').type('form').send({ title, body: 'text' }).expect(303),
  );
  await Promise.all(writes);
  expect(await audit()).toHaveLength(4);
});
