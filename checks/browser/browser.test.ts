import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import express from 'express';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ROOT, startExample } from '../support/processes.js';

const MARKUP = '<img src=x onerror=alert(1)>';
let browser;

beforeAll(async () => {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
});
afterAll(() => browser?.close());

/** A page, and all that went wrong in it: script errors, breaches of its policy, requests to elsewhere. */
async function open(url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  onTestFinished(() => page.close());
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'console',
    (message) => /Content.Security|Trusted/.test(message.text()) && problems.push(message.text()),
  );
  page.on(
    'request',
    (request) => request.url().startsWith(new URL(url).origin) || problems.push(request.url()),
  );
  await page.goto(url);
  const shoot = (name, options?) =>
    page.screenshot({ path: join(ROOT, 'checks/.output', `${name}.png`), ...options });
  return { page, problems, shoot };
}

async function addNote(page, title, body) {
  await page.getByLabel('Title').fill(title);
  await page.getByLabel('Text').fill(body);
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Save note' }).click()]);
}

test('the built core runs in a browser, unbundled and with eval forbidden', async () => {
  const app = express().use(express.static(join(ROOT, 'packages/core/dist')));
  app.get('/', (_, res) =>
    res
      .set('Content-Security-Policy', "script-src 'self'")
      .send('<script type="module" src="/use.js"></script>'),
  );
  app.get('/use.js', (_, res) =>
    res.type('js').send(`
    import { answer, Board, signal, waitFor, withSignals } from './index.js';
    const moved = signal('unit.moved');
    const next = waitFor(moved);
    { using _ = moved.connect(() => 'gone'); }
    const heard = moved.send(document, 1).length;
    const board = new Board();
    board.emit(moved, null, 2);
    board.flip();
    const vetoed = withSignals(() => 0);
    vetoed.pre.connect(() => answer(3));
    const output = document.body.appendChild(document.createElement('output'));
    output.append(String([heard, (await next).payload, board.connect('unit.*').events()[0].payload, vetoed()]));`),
  );
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const { page, problems } = await open(`http://127.0.0.1:${server.address().port}`);
  expect([await page.locator('output').textContent(), problems]).toEqual(['1,1,2,3', []]);
});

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
  expect(await detail.locator('.holder').textContent()).toBe(
    'forgetsNext (on /hang, 4 of 7) has neither responded nor called next().',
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
    /rolled back, held.*wait for a connection.*savepoint.*SQLITE_CONSTRAINT_UNIQUE.*rollbackthe response was 422/s,
  );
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
