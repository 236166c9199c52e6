// Importing this starts Chromium for the test file.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { ROOT } from '../support/processes.js';

export const MARKUP = '<img src=x onerror=alert(1)>';
export const PHONE = { width: 390, height: 700 };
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
export async function open(url, viewport = { width: 1280, height: 860 }) {
  const page = await browser.newPage({ viewport });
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

export async function addNote(page, title, body) {
  await page.getByLabel('Title').fill(title);
  await page.getByLabel('Text').fill(body);
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Save note' }).click()]);
}

/** Serves an app until the test ends, and returns its origin. */
export async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
