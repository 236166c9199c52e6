const MAX_TEXTS = 1000;
const MAX_TEXT_LENGTH = 4000;

/** Remembers the results for short texts. When it is full it starts afresh. */
export function memoize<Result>(fn: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length > MAX_TEXT_LENGTH) return fn(text);
    const known = results.get(text);
    if (known !== undefined) return known;
    if (results.size === MAX_TEXTS) results.clear();
    const result = fn(text);
    results.set(text, result);
    return result;
  };
}
