import { join } from 'node:path';
import express from 'express';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';
import { open, serve } from './browser.js';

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
  const { page, problems } = await open(await serve(app));
  expect([await page.locator('output').textContent(), problems]).toEqual(['1,1,2,3', []]);
});
