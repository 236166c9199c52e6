import { createHash } from 'node:crypto';
import { html, script, style } from './page.generated.js';

/** The page, and the policy that allows its own script and style and nothing else. */
export interface Document {
  html: string;
  policy: string;
}

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** All in one response, so that it works on any mount path. No request's data is ever written into it. */
export function buildDocument(): Document {
  return {
    html: html
      .replace('<style></style>', () => `<style>${style}</style>`)
      .replace('<script type="module"></script>', () => `<script type="module">${script}</script>`),
    policy: [
      "default-src 'none'",
      `script-src ${hashOf(script)}`,
      `style-src ${hashOf(style)}`,
      "connect-src 'self'",
      'img-src data:',
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
      "require-trusted-types-for 'script'",
    ].join('; '),
  };
}
