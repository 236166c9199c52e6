interface Link<Item> {
  readonly item: Item;
  previous: Link<Item> | undefined;
  next: Link<Item> | undefined;
}

/**
 * Items in the order of their adding. A Set would be plainer, but if it outlives the requests in it,
 * its discarded tables keep finished requests alive until a full collection, which adds a fifth to their cost.
 */
export class List<Item> {
  #last: Link<Item> | undefined;
  readonly #onEmpty: (() => void) | undefined;

  constructor(onEmpty?: () => void) {
    this.#onEmpty = onEmpty;
  }

  /** Returns what removes the item. */
  add(item: Item): () => void {
    const link: Link<Item> = { item, previous: this.#last, next: undefined };
    if (this.#last) this.#last.next = link;
    this.#last = link;
    return () => {
      const { previous, next } = link;
      if (previous) previous.next = next;
      if (next) next.previous = previous;
      if (this.#last === link) this.#last = previous;
      link.previous = undefined;
      link.next = undefined;
      if (!this.#last) this.#onEmpty?.();
    };
  }

  get last(): Item | undefined {
    return this.#last?.item;
  }

  /** A copy, oldest first. */
  get items(): Item[] {
    const items: Item[] = [];
    for (let link = this.#last; link; link = link.previous) items.push(link.item);
    return items.reverse();
  }
}
