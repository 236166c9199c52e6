import type { OutgoingHttpHeaders } from 'node:http';
import type { Response } from 'express';

type Value = string | number | readonly string[];

function pairsOf(headers: unknown): [string, Value][] {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {});
  if (Array.isArray(headers[0])) return headers;
  return headers.flatMap((name, index) => (index % 2 === 0 ? [[name, headers[index + 1]]] : []));
}

/** The headers that were given to a held `writeHead`. They are set on `res`, where callbacks can read them and add to them. */
export class GivenHeaders {
  readonly #res: Response;
  readonly #statusLine: unknown[];
  readonly #before: OutgoingHttpHeaders;
  readonly #given = new Map<string, Value>();
  readonly #list: unknown[] | undefined;

  constructor(res: Response, [status, second, third]: readonly unknown[]) {
    const headers = typeof second === 'string' ? third : (third ?? second);
    const hadHeaders = res.getHeaderNames().length > 0;
    this.#res = res;
    this.#statusLine = typeof second === 'string' ? [status, second] : [status];
    this.#before = res.getHeaders();
    this.#list = Array.isArray(headers) && hadHeaders ? [...headers] : undefined;
    for (const [name, value] of pairsOf(headers)) {
      if (!name) continue;
      // An object's keys replace one another once `res` has headers. A list may repeat a name.
      const earlier = Array.isArray(headers) || !hadHeaders ? this.#given.get(name.toLowerCase()) : undefined;
      const all = earlier === undefined ? value : [earlier, value].flat().map(String);
      res.setHeader(name, Array.isArray(all) ? [...all] : all);
      this.#given.set(name.toLowerCase(), all);
    }
  }

  /** The arguments for the real call. What a list comes to depends on Node's version and on middleware, so they get it. */
  get args(): unknown[] {
    const isUnchanged = [...this.#given].every(
      ([name, value]) => String(this.#res.getHeader(name)) === String(value),
    );
    return this.#list && isUnchanged ? [...this.#statusLine, this.#list] : this.#statusLine;
  }

  takeBack(): void {
    for (const name of this.#given.keys()) {
      const before = this.#before[name];
      if (before === undefined) this.#res.removeHeader(name);
      else this.#res.setHeader(name, before);
    }
  }
}
