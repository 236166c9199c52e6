/** A receiver's reply to a function signal, made by `answer()`. */
export class Answer<Value = unknown> {
  /** What the caller gets. The odd name keeps other objects from passing for an answer. */
  readonly answeredWith: Value;

  constructor(value: Value) {
    this.answeredWith = value;
  }
}

type Ignored =
  // biome-ignore lint/suspicious/noConfusingVoidType: a receiver with no return statement returns void.
  | void
  | null
  | boolean
  | number
  | bigint
  | string
  | symbol
  | (object & { answeredWith?: never; then?: never });

/** Whatever a receiver likes, except an answer of the wrong type. */
export type Reply<Value> = Answer<Value> | Ignored | PromiseLike<Answer<Value> | Ignored>;

/**
 * Return this from a `pre` receiver to skip the function, or from a `failed` receiver to recover. The
 * caller gets `value`, and later receivers do not run.
 *
 * @example
 * remove.pre.connect((note) => (note.pinned ? answer(false) : undefined));
 */
export function answer<Value>(value: Value): Answer<Value> {
  return new Answer(value);
}
