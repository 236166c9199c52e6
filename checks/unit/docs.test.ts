import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Writable } from 'node:stream';
import { promisify } from 'node:util';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { drain, signalsMiddleware } from '@signalbox/express';
import express from 'express';
import request from 'supertest';
import { beforeAll, describe, expect, test } from 'vitest';
import { MANUAL, PAGES, read, recipe, SAMPLES } from '../support/manual.js';
import { ROOT } from '../support/processes.js';
import { compile } from '../support/typescript.js';

const load = createRequire(import.meta.url);

let compiled;
beforeAll(() => {
  const sources = Object.fromEntries(
    SAMPLES.filter((sample) => !sample.needsNeighbours).map(({ name, language, code }) => [
      `${name}.${language}`,
      code,
    ]),
  );
  compiled = compile(
    'samples',
    { ...sources, 'globals.d.ts': read('checks/unit/sample-globals.d.ts') },
    { allowJs: true },
  );
});

test('every sample compiles', () => {
  expect([compiled.complaints, SAMPLES.length > 15]).toEqual(['', true]);
});

test("the README's samples all state their output", () => {
  expect(
    SAMPLES.filter(({ name }) => name.startsWith('README')).map(({ output }) => Boolean(output)),
  ).toEqual([true]);
});

test.each(SAMPLES.filter((sample) => sample.output))(
  '$name prints what its page says',
  async ({ name, output }) => {
    const options = { timeout: 20_000, env: { ...process.env, FORCE_COLOR: '0' } };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [join(compiled.folder, 'out', `${name}.js`)],
      options,
    );
    expect(stdout).toBe(output);
  },
);

test('every link leads to a file and a heading, and the README lists every page', () => {
  const anchorsOf = (path) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g))
      .filter(([, file, anchor]) => {
        const target = join(dirname(page), file);
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect([broken, MANUAL.filter((page) => !read('README.md').includes(`(${page})`))]).toEqual([[], []]);
});

describe('the recipes, taken from the page itself', () => {
  async function traffic(recipeName, setUp) {
    const app = express().set('env', 'test').use(signalsMiddleware());
    app.get('/users/:id', (req, res, next) => (req.params.id === '0' ? next(new Error('boom')) : res.end()));
    const subscription = setUp(await recipe(recipeName), app);
    for (const path of ['/users/%c3%a9', '/users/2', '/users/0', '/nowhere']) await request(app).get(path);
    await drain(app);
    subscription?.disconnect();
  }

  test('winston gets every field, even from a path that looks like a format', async () => {
    const winston = load('winston');
    const lines = [];
    const stream = new Writable({ write: (line, _, done) => done(void lines.push(JSON.parse(line))) });
    await traffic('logWithWinston', (recipe) =>
      recipe(winston.createLogger({ transports: [new winston.transports.Stream({ stream })] })),
    );
    expect(lines).toMatchObject([
      { level: 'info', message: 'GET /users/%c3%a9 200', route: '/users/:id' },
      { status: 200 },
      { level: 'error', error: { message: 'boom' } },
      { level: 'warn' },
    ]);
  });

  test('prom-client counts by route', async () => {
    const registry = new (load('prom-client').Registry)();
    await traffic('measureRequests', (recipe) => recipe(registry));
    expect((await registry.metrics()).match(/(?<=_count).*/g)).toEqual([
      '{method="GET",route="/users/:id",status="200",outcome="completed"} 2',
      '{method="GET",route="/users/:id",status="500",outcome="completed"} 1',
      '{method="GET",route="none",status="404",outcome="completed"} 1',
    ]);
  });

  test('OpenTelemetry gets a span for each request', async () => {
    const exporter = new InMemorySpanExporter();
    const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    await traffic('traceRequests', (recipe, app) => recipe(app, provider.getTracer('test')));
    await provider.forceFlush();
    expect(
      exporter
        .getFinishedSpans()
        .map(({ name, attributes, status, events }) => [
          name,
          attributes['http.response.status_code'],
          status.code,
          events.length,
        ]),
    ).toEqual([
      ['GET /users/:id', 200, 0, 0],
      ['GET /users/:id', 200, 0, 0],
      ['GET /users/:id', 500, 2, 1],
      ['GET', 404, 0, 0],
    ]);
  });
});
