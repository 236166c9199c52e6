import { get } from 'node:http';
import { measure, signalsMiddleware, watchOperations } from '@signalbox/express';
import { inspector } from '@signalbox/express/inspector';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { open, serve } from './browser.js';

const inspectedApp = () => express().use(signalsMiddleware()).use('/_signals', inspector());

test('each of 500 requests in flight has a row, and says what it waits for', async () => {
  const waiting = [];
  const app = inspectedApp().get('/wait/:n', async function waitForLock(_, res) {
    await measure('lock', () => new Promise((resolve) => waiting.push(resolve)));
    res.end();
  });
  const origin = await serve(app);
  const responses = Array.from(
    { length: 500 },
    (_, n) => new Promise((resolve) => get(`${origin}/wait/${n}`, (res) => resolve(res.resume().statusCode))),
  );
  const { page, problems, shoot } = await open(`${origin}/_signals`);
  const inFlight = () => page.locator('.request .badge', { hasText: 'in flight' }).count();
  await expect.poll(inFlight, { timeout: 20_000 }).toBe(500);

  await page.getByLabel('Filter').fill('/wait/499');
  await page.locator('.request').click();
  await page.getByLabel('Filter').fill('');
  await page.locator('.waterfall').getByText('waitForLock').waitFor();
  expect(await page.locator('#waits-for').textContent()).toMatch(/lock.* for \d/);
  await shoot('many-in-flight');

  for (const release of waiting) release();
  expect(new Set(await Promise.all(responses))).toEqual(new Set([200]));
  await expect.poll(inFlight, { timeout: 20_000 }).toBe(0);
  expect(await page.locator('#detail h2').textContent()).toBe('200GET /wait/499');
  expect(problems).toEqual([]);
});

test('a thousand operations are counted in full, on a page of bounded size', async () => {
  const watching = watchOperations();
  onTestFinished(() => watching.disconnect());
  const other = await serve(express().use((_, res) => res.end()));
  const app = inspectedApp().get('/many', async (_, res) => {
    for (let n = 0; n < 850; n++) await (await fetch(other)).text();
    for (let n = 0; n < 150; n++) measure(`step ${n}`, () => n);
    res.end();
  });
  const origin = await serve(app);
  await fetch(`${origin}/many`);
  const { page, problems, shoot } = await open(`${origin}/_signals`);
  const calls = page.locator('.waterfall .event', { hasText: `GET ${other}` });
  expect(await calls.locator('.badge').textContent()).toBe('×850');
  expect(await calls.locator('.bar').count()).toBe(50);
  expect(await page.locator('#waterfall h3').textContent()).toBe('Waterfall, less 51 that did not fit');
  expect(await page.locator('#detail dl').textContent()).toContain('http 850 in');
  await shoot('many-operations');
  expect(problems).toEqual([]);
});
