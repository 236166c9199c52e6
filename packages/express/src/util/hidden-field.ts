/** When a constructor returns an object, a subclass adds its fields to that. */
function adopt(target: object): object {
  return target;
}

/**
 * As a WeakMap, but each value is kept in a private field of its key. Nothing else can see that, so no logger
 * lists it and no copy takes it along. A real WeakMap keeps finished requests alive through V8's
 * young-generation collections, which adds a quarter to their cost.
 */
export function hiddenField<Value>(): {
  get(key: unknown): Value | undefined;
  set(key: object, value: Value): void;
} {
  const ofSealed = new WeakMap<object, Value>();

  class Field extends (adopt as unknown as new (target: object) => object) {
    #value: Value;

    constructor(key: object, value: Value) {
      super(key);
      this.#value = value;
    }

    static get(key: unknown): Value | undefined {
      if (typeof key !== 'object' || key === null) return undefined;
      return #value in key ? key.#value : ofSealed.get(key);
    }

    static set(key: object, value: Value): void {
      if (#value in key) key.#value = value;
      else if (Object.isExtensible(key)) new Field(key, value);
      else ofSealed.set(key, value);
    }
  }

  return Field;
}
