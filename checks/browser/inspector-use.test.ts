// The inspector's page while it is being used: pins, the filter, keys, and a server that is in trouble.
import { expect, test } from 'vitest';
import { startExample } from '../support/processes.js';
import { addNote, open, PHONE } from './browser.js';

async function inspectExample(viewport?) {
  const example = await startExample();
  const opened = await open(`${example.origin}/_signals`, viewport);
  const { page } = opened;
  return {
    ...opened,
    example,
    get: (path, options?) => fetch(example.origin + path, options).catch(() => 'cut'),
    row: (name) => page.getByRole('button', { name }),
    heading: () => page.locator('#detail h2').textContent(),
    /** Waits until the page has drawn a newer age for the request in flight. */
    async redrawn() {
      const before = await page.locator('#requests').textContent();
      await page.waitForFunction((text) => document.getElementById('requests').textContent !== text, before);
    },
  };
}

test('while a request is in flight, scrolling, selected text and clicks survive each poll', async () => {
  const { page, get, row, heading, redrawn, problems } = await inspectExample({ width: 1280, height: 500 });
  await get('/crash');
  get('/hang');
  await row(/in flight GET \/hang/).waitFor();
  await row(/500 GET \/crash/).click();
  await page.locator('#errors pre').scrollIntoViewIfNeeded();
  await page.locator('#errors pre').selectText();
  const view = () => page.evaluate(() => ({ scrolledTo: scrollY, selected: String(getSelection()) }));
  const before = await view();
  expect(before.scrolledTo).toBeGreaterThan(100);
  expect(before.selected).toContain('fails on purpose');
  await redrawn();
  await redrawn();
  expect(await view()).toEqual(before);

  // A click is lost if its row is replaced between the press and the release.
  await row(/in flight GET \/hang/).hover();
  await page.mouse.down();
  await redrawn();
  await page.mouse.up();
  expect(await heading()).toBe('in flightGET /hang');

  await page.locator('.holder').selectText();
  await redrawn();
  expect((await view()).selected).toContain('forgetsNext');
  expect(problems).toEqual([]);
});

test('a request whose client has gone says so at once, and is found as aborted', async () => {
  const { page, get, row } = await inspectExample();
  const client = new AbortController();
  await get('/');
  get('/hang', { signal: client.signal });
  await row(/in flight GET \/hang/).waitFor();
  client.abort();
  await row(/aborted GET \/hang.*the client has gone/).waitFor({ timeout: 10_000 });
  await page.getByLabel('Filter').fill('aborted');
  expect(await page.locator('.request .path').allTextContents()).toEqual(['/hang']);
  await page.getByLabel('Filter').fill('undefined');
  expect(await page.locator('.request').count()).toBe(0);
});

test('a paused server is not responding, and is live again when it goes on', async () => {
  const { page, example } = await inspectExample();
  const state = () => page.locator('#state').textContent();
  await expect.poll(state, { timeout: 10_000 }).toBe('live');
  example.stop('SIGSTOP');
  await expect.poll(state, { timeout: 10_000 }).toBe('not responding');
  example.stop('SIGCONT');
  await expect.poll(state, { timeout: 10_000 }).toBe('live');
});

test('a pin is seen, outlives 200 requests, and says how to undo it', async () => {
  const { page, get, row, heading } = await inspectExample();
  await get('/crash');
  await row(/500 GET \/crash/).click();
  expect(await row(/GET \/crash pinned/).getAttribute('aria-pressed')).toBe('true');
  for (let count = 1; count <= 210; count++) await get(`/missing/${count}`);
  await page.getByText('The server no longer keeps it').waitFor();
  await row(/missing\/210/).waitFor();
  expect(await heading()).toBe('500GET /crash');

  await page.getByRole('button', { name: 'Unpin (Esc)' }).click();
  expect(await heading()).toBe('404GET /missing/210');
  await row(/missing\/209/).click();
  await page.keyboard.press('Escape');
  expect(await heading()).toBe('404GET /missing/210');
});

test('the filter takes words in any order, and says when nothing matches', async () => {
  const { page, example, get, row } = await inspectExample();
  const notes = await open(example.origin);
  for (const body of ['Milk', 'The same title again']) await addNote(notes.page, 'Groceries', body);
  await get('/slow');
  await row(/200 GET \/slow/).waitFor();
  async function found(words) {
    await page.getByLabel('Filter').fill(words);
    return page.locator('.request .badge').allTextContents();
  }
  expect(await found('POST 422')).toEqual(['422']);
  expect(await found('422 post')).toEqual(['422']);
  expect(await found('rolled back')).toEqual(['422']);
  expect(await found('lookUpPermissions')).toEqual(['200']);
  expect(await found('insert into notes')).toEqual(['422', '303']);
  expect(await page.getByText('No request matches').isVisible()).toBe(false);
  expect(await found('nothing like it')).toEqual([]);
  expect(await page.getByText('No request matches').isVisible()).toBe(true);
});

test('the detail follows the page that was opened, and arrow keys move between rows', async () => {
  const { page, example, get, row, heading } = await inspectExample();
  await get('/crash');
  await open(`${example.origin}/overview`);
  await row(/style\.css/).waitFor();
  await row(/forms\.js/).waitFor();
  expect(await heading()).toBe('200GET /overview');

  await page.getByLabel('Hide static files').check();
  await page.getByLabel('Filter').focus();
  const headings = [];
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'End']) {
    await page.keyboard.press(key);
    headings.push(await heading());
  }
  const [first, second] = ['200GET /overview', '500GET /crash'];
  expect(headings).toEqual([first, second, second, first, second]);
});

test("on a phone, the waterfall's names are not broken within a word", async () => {
  const { page, get, shoot } = await inspectExample(PHONE);
  await get('/slow');
  await page.locator('.waterfall').getByText('showAndKeepWorking').waitFor();
  const brokenWords = await page.locator('.waterfall .name').evaluateAll((names) =>
    names.flatMap(({ firstChild: text }) =>
      [...text.data.matchAll(/\w+/g)].flatMap(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + word.length);
        return range.getClientRects().length > 1 ? [word] : [];
      }),
    ),
  );
  await shoot('waterfall-phone', { fullPage: true });
  expect(brokenWords).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});
