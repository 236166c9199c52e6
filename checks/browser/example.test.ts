import { expect, test } from 'vitest';
import { startExample } from '../support/processes.js';
import { addNote, MARKUP, open, PHONE } from './browser.js';

const press = (page, name) =>
  Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).click()]);
const post = (url, fields) =>
  fetch(url, { method: 'POST', body: new URLSearchParams(fields), redirect: 'manual' });

test('the example works, prints its lines, and shuts down through drain', async () => {
  const example = await startExample();
  const { page, problems, shoot } = await open(example.origin);
  await addNote(page, 'Groceries', 'Milk, eggs and a loaf of rye.');
  expect(await page.getByRole('status').textContent()).toBe('Saved “Groceries”.');
  await page.getByLabel('Pinned').check();
  await addNote(page, MARKUP, 'Markup stays text.');
  await shoot('example');
  await addNote(page, 'Groceries', '\nTyped with care');
  expect([await page.getByRole('alert').textContent(), await page.getByLabel('Text').inputValue()]).toEqual([
    'Another note has this title.',
    '\nTyped with care',
  ]);
  await shoot('example-form');
  expect([await page.locator('img').count(), problems]).toEqual([0, []]);
  await example.printed(/Inspector: http.*\/_signals/);
  await example.printed(/"msg":"POST \/notes 422"/);
  expect([await example.stop('SIGINT'), example.lines.at(-1)]).toEqual([0, 'Drained. Goodbye.']);
});

/** Clicks again once the server has handled the first click, and before the browser has its response. */
async function doubleClick(page, name) {
  let sent = 0;
  const box = await page.getByRole('button', { name }).boundingBox();
  const click = () => page.mouse.click(box.x + 5, box.y + 5);
  await page.route('**/notes{,/*/delete}', async (route) => {
    const response = await route.fetch({ maxRedirects: 0 });
    if (++sent === 1) await click();
    await route.fulfill({ response });
  });
  await Promise.all([page.waitForEvent('load'), click()]);
  await page.unrouteAll({ behavior: 'wait' });
  return sent;
}

test('a double click saves once, and deletes once', async () => {
  const { page, problems } = await open((await startExample()).origin);
  await page.getByLabel('Title').fill('Groceries');
  await page.getByLabel('Text').fill('Milk');
  expect(await doubleClick(page, 'Save note')).toBe(1);
  expect(await page.getByRole('status').allTextContents()).toEqual(['Saved “Groceries”.']);
  expect(await page.locator('article').count()).toBe(1);

  expect(await doubleClick(page, 'Delete')).toBe(1);
  expect(await page.getByRole('status').allTextContents()).toEqual(['Deleted “Groceries”.']);
  expect(problems).toEqual([]);
});

test('the second of two tabs that edit a note is told of the conflict, and keeps what was typed', async () => {
  const { origin } = await startExample();
  await post(`${origin}/notes`, { title: 'Groceries', body: 'Milk' });
  const [first, second] = [(await open(`${origin}/notes/1`)).page, (await open(`${origin}/notes/1`)).page];
  await addNote(first, 'Groceries', 'Milk and eggs');
  await addNote(second, 'Groceries', 'Milk and bread');
  expect(await second.getByRole('alert').textContent()).toMatch(/changed while you edited it/);
  expect(await second.locator('article .text').textContent()).toBe('Milk and eggs');
  expect(await second.getByLabel('Text').inputValue()).toBe('Milk and bread');

  await press(second, 'Save note');
  expect(await second.locator('article .text').textContent()).toBe('Milk and bread');
});

test('on a phone, a refusal is on the screen, and the links are clear of the logo', async () => {
  const { origin } = await startExample();
  await post(`${origin}/overview/samples`, {});
  const { page, shoot } = await open(origin, PHONE);
  const logo = await page.locator('.brand').boundingBox();
  const links = await page.locator('header nav').boundingBox();
  expect(links.y >= logo.y + logo.height || links.x >= logo.x + logo.width + 12).toBe(true);
  await shoot('example-phone');

  await addNote(page, 'Sample 1', 'Another text');
  await page.waitForFunction(() => document.activeElement.role === 'alert');
  const { y, height } = await page.getByRole('alert').boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y + height).toBeLessThanOrEqual(PHONE.height);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

test('a note that is too large gets the form back, and the Back button has its text', async () => {
  const { page } = await open((await startExample()).origin);
  const text = 'long '.repeat(120_000);
  await addNote(page, 'A novel', text);
  expect(await page.getByRole('alert').textContent()).toMatch(/too long to save/);
  expect(await page.getByRole('button', { name: 'Save note' }).count()).toBe(1);
  await page.goBack();
  await expect.poll(async () => (await page.getByLabel('Text').inputValue()).length).toBe(text.length);
});

test('notes past the hundredth are on the next page', async () => {
  const { origin } = await startExample();
  for (let count = 1; count <= 101; count++)
    await post(`${origin}/notes`, { title: `Note ${count}`, body: 'Text' });
  const { page } = await open(origin);
  expect(await page.locator('article').count()).toBe(100);
  await page.getByRole('link', { name: 'Older notes' }).click();
  await page.getByRole('link', { name: 'Newer notes' }).waitFor();
  expect(await page.locator('article h2').allTextContents()).toEqual(['Note 1']);
});
