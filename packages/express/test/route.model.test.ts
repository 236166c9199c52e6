import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXPRESSES, ok, stage } from './harness.js';

// A parameter's value is often the same as the fixed text around it.
const word = fc.constantFrom('a', 'b', 'ab', 'v1', 'a.b', 'a-b');
const segment = fc.record({
  isParameter: fc.boolean(),
  text: word,
  value: fc.oneof(word, fc.constant('x%20y')),
});
const level = fc.record({
  segments: fc.array(segment, { maxLength: 3 }),
  kind: fc.constantFrom('router', 'router', 'app'),
  form: fc.constantFrom('plain', 'plain', 'closing slash', 'array'),
});

function pathsOf({ segments, form }, depth) {
  const pattern = segments
    .map(({ isParameter, text }, index) => (isParameter ? `/:p${depth}${index}` : `/${text}`))
    .join('');
  const url = segments.map(({ isParameter, text, value }) => `/${isParameter ? value : text}`).join('');
  const forms = { plain: pattern, 'closing slash': `${pattern}/`, array: ['/other/:x/:y/:z/:w', pattern] };
  return { pattern, url, declared: pattern ? forms[form] : '/' };
}

test.each(EXPRESSES)(
  'route and mount are what was declared, in random nested mounts: %s',
  async (version) => {
    const { app, express, get, of } = await stage(version);
    let run = 0;
    const property = fc.asyncProperty(
      fc.array(level, { maxLength: 4 }),
      level,
      fc.constantFrom('route', 'middleware', 'nobody'),
      async (levels, last, responder) => {
        const top = { pattern: `/run${run}`, url: `/run${run}`, declared: `/run${run++}` };
        const mounts = [top, ...levels.map(pathsOf)];
        let parent = app;
        for (const [index, { declared }] of mounts.entries()) {
          const inner = levels[index - 1]?.kind === 'app' ? express() : express.Router();
          parent.use(declared, (_q, _s, next) => next(), inner);
          parent = inner;
        }
        const own = pathsOf(last, 9);
        if (responder === 'route') parent.get(own.pattern || '/', ok);
        if (responder === 'middleware') parent.use(own.declared, ok);

        const { status } = await get([...mounts, own].map(({ url }) => url).join(''));
        const { route, mount } = of('request_tearing_down').at(-1);
        const above = mounts.map(({ pattern }) => pattern).join('');
        const expected = {
          route: [200, above + own.pattern, above],
          middleware: [200, undefined, above + own.pattern],
          nobody: [404, undefined, undefined],
        };
        expect([status, route, mount]).toEqual(expected[responder]);
      },
    );
    await fc.assert(property, { seed: 20_261, numRuns: 300 });
  },
);
