// What the inspector shows of the example.
import { expect, test } from 'vitest';
import { startExample } from '../support/processes.js';
import { addNote, MARKUP, open } from './browser.js';

test('the inspector follows requests live, and shows everything as text', async () => {
  const example = await startExample();
  const { page, problems, shoot } = await open(`${example.origin}/_signals`);
  await page.getByText('Use the app').waitFor();

  const notes = await open(example.origin);
  await addNote(notes.page, MARKUP, MARKUP);
  await addNote(notes.page, '', '');
  await addNote(notes.page, 'Groceries', 'Milk and eggs');
  for (const path of ['/notes/2', `/search?q=${MARKUP}&token=hush`, '/crash'])
    await notes.page.goto(example.origin + path);

  const detail = page.locator('#detail');
  const show = async (row) => {
    await page.getByRole('button', { name: row }).first().click();
    return detail.textContent();
  };
  expect(await show(/500 GET \/crash/)).toMatch(/got_request_exception.*Error: This route fails on purpose/s);
  await page.emulateMedia({ colorScheme: 'dark' });
  await shoot('inspector-dark', { fullPage: true });
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await show(/404 GET \/search/)).toContain(`{ q: "${MARKUP}", token: [hidden] }`);
  expect(await show(/303 POST/)).toMatch(
    /save\.pre.*save\.post.*note\.written.*message_flashed.*Saved “Groceries”/s,
  );
  await page
    .getByRole('button', { name: /303 POST/ })
    .last()
    .click();
  expect(await detail.textContent()).toContain(`Saved “${MARKUP}”`);
  await show(/303 POST/);
  await page.locator('#requests').evaluate((list) => list.scrollTo(0, 0));
  await shoot('inspector', { fullPage: true });

  expect(await page.getByRole('row', { name: /^board_flipped/ }).textContent()).toContain('logRequest');
  expect(await page.getByRole('row', { name: /^note\.written/ }).textContent()).toContain('countWords');
  expect(await page.locator('#requests').textContent()).not.toContain('_signals');
  await page.getByLabel('Filter').fill('422');
  expect([await page.locator('.request').count(), await page.locator('img').count(), problems]).toEqual([
    1,
    0,
    [],
  ]);
  await page.setViewportSize({ width: 390, height: 800 });
  await shoot('inspector-phone', { fullPage: true });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  expect(await example.stop('SIGTERM')).toBe(0);
  await page.getByText('offline').waitFor();
});

test('the inspector names the handler that forgot next(), and the one that is slow', async () => {
  const example = await startExample();
  const { page, problems, shoot } = await open(`${example.origin}/_signals`);
  await addNote((await open(example.origin)).page, 'Groceries', 'Milk and eggs');
  const hanging = fetch(`${example.origin}/hang`).catch(() => 'cut');
  for (const path of ['/crash', '/slow']) await fetch(example.origin + path);

  const detail = page.locator('#detail');
  const inBothSchemes = async (name) => {
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      await shoot(`${name}-${colorScheme}`);
    }
  };
  await page.getByRole('button', { name: /200 GET \/slow/ }).click();
  expect(await detail.locator('.waterfall').textContent()).toMatch(
    /\d{3} mslookUpPermissions.*showAndKeepWorking.*ran on for/,
  );
  await inBothSchemes('slow');
  await page.getByRole('button', { name: /500 GET \/crash/ }).click();
  expect(await detail.locator('.waterfall .error .what').textContent()).toMatch(/^crash.*fails on purpose/);
  await page.getByRole('button', { name: /in flight GET \/hang.*held by forgetsNext/ }).click();
  expect(await detail.locator('.holder').textContent()).toMatch(
    /^forgetsNext \(on \/hang, \d+ of \d+\) has neither responded nor called next\(\)\.$/,
  );
  await inBothSchemes('hang');

  expect(await page.locator('#requests').textContent()).toContain('/style.css');
  await page.getByLabel('Hide static files').check();
  expect(await page.locator('#requests').textContent()).not.toContain('/style.css');
  expect([await example.stop('SIGTERM'), await hanging, problems]).toEqual([0, 'cut', []]);
  expect(example.lines).toContain('Force-closed: GET (no route), in forgetsNext.');
});

test('the inspector shows who holds the connection, who waits, and how each transaction went', async () => {
  const example = await startExample();
  const { page, problems, shoot } = await open(`${example.origin}/_signals`);
  const notes = await open(example.origin);
  for (const body of ['Milk and eggs', 'The same title again']) await addNote(notes.page, 'Groceries', body);
  const detail = page.locator('#detail');
  await page.getByRole('button', { name: /422 POST/ }).click();
  expect(await detail.textContent()).toMatch(
    /rolled back, held.*wait for a connection.*SAVEPOINT.*SQLITE_CONSTRAINT_UNIQUE/s,
  );
  expect(await detail.textContent()).toContain('the response was 422');
  await shoot('transaction', { fullPage: true });

  const hogging = fetch(`${example.origin}/hog`).catch(() => 'cut');
  await page.getByRole('button', { name: /GET \/hog.*holds a connection/ }).waitFor();
  const waiting = fetch(example.origin).catch(() => 'cut');
  await page.getByRole('button', { name: /in flight GET \/ .*waits for a connection/ }).click();
  await shoot('exhausted-pool');
  expect([await example.stop('SIGTERM'), (await hogging).status, (await waiting).status, problems]).toEqual([
    0,
    200,
    200,
    [],
  ]);
});

test("the inspector draws a GET's queries with their text, and marks the N+1", async () => {
  const { origin } = await startExample();
  await fetch(`${origin}/overview/samples`, { method: 'POST', redirect: 'manual' });
  for (const path of ['/notes/1', '/nowhere', '/overview/mended', '/overview']) await fetch(origin + path);
  const { page, problems, shoot } = await open(`${origin}/_signals`, { width: 1280, height: 720 });
  await page.getByRole('button', { name: /GET \/overview .*has a repeated query/ }).waitFor();
  const queries = await page.locator('.waterfall .what', { hasText: 'SELECT' }).allTextContents();
  expect(queries).toEqual([
    expect.stringMatching(/^SELECT id, title FROM notes ORDER BY id/),
    expect.stringMatching(
      /^repeated ×20SELECT count\(\*\) AS comments FROM comments WHERE noteId = \?.*overview\.[jt]s:\d+/,
    ),
  ]);
  expect(await page.getByRole('button', { name: /repeated/ }).count()).toBe(1);
  expect(problems).toEqual([]);
  // docs/inspector.png is a copy of this one.
  await shoot('n-plus-one');
});
