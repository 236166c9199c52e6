import { isObject } from '../checks.js';
import { type HeldSender, holdSender, senderIn } from './held-sender.js';
import { cutAll, type Lease, type Link } from './lease.js';
import { Entry, planTurns, type Turn, takeTurn } from './turn.js';
import { ANY, type StoredReceiver } from './types.js';

/** The connections to one sender, and the list of turns last planned from them. */
interface Bucket {
  readonly entries: Map<Link, Entry>;
  turns: readonly Turn[];
  /** The table's version when `turns` was planned. */
  version: number;
}

/** The part of a meta signal that a table needs. */
interface Announcer {
  notify(signal: unknown, payload: object): void;
}

const NOBODY: readonly Turn[] = [];
const newBucket = (): Bucket => ({ entries: new Map(), turns: NOBODY, version: -1 });

/**
 * Who is connected to one signal.
 *
 * A receiver that is connected to an object is reachable only through that object's WeakMap entry.
 * So the two are collected together, even if the receiver closes over its sender.
 */
export class Table {
  size = 0;
  mutes = 0;
  connected: Announcer | undefined;
  disconnected: Announcer | undefined;
  /**
   * The `ANY` turns as functions that `notify` can call with no check at all. Undefined while a
   * connection is filtered or the signal is muted, and from a change until the next send.
   */
  direct: StoredReceiver[] | undefined;
  /** Counts changes to the `ANY` bucket, which outdate every other bucket's turns. */
  #version = 0;
  readonly #any = newBucket();
  readonly #byValue = new Map<unknown, Bucket>([[ANY, this.#any]]);
  readonly #byObject = new WeakMap<object, Bucket>();
  readonly #linksOf = new WeakMap<StoredReceiver, Set<Link>>();
  #collector: FinalizationRegistry<Link> | undefined;
  readonly #signal: unknown;

  constructor(signal: unknown) {
    this.#signal = signal;
  }

  /** The turns of a send. The list is never changed afterwards. */
  turnsToSend(sender: unknown): readonly Turn[] {
    if (this.size === 0 || this.mutes > 0) return NOBODY;
    return this.direct ? this.#any.turns : this.turnsFor(sender);
  }

  turnsFor(sender: unknown): readonly Turn[] {
    const bucket = this.#bucketsFor(sender).get(sender) ?? this.#any;
    return bucket.version === this.#version ? bucket.turns : this.#plan(bucket);
  }

  mute(change: 1 | -1): void {
    this.mutes += change;
    this.#outdate(this.#any);
  }

  add(receiver: StoredReceiver, sender: unknown, lease: Lease, byPattern = false): void {
    const bucket = this.#bucketsFor(sender).get(sender) ?? newBucket();
    // Patterns may overlap and are undone one by one, so only a direct connection can be a repeat.
    if (!byPattern && this.#between(receiver, sender).some((link) => !bucket.entries.get(link)?.signal))
      return;

    const links = this.#linksOf.get(receiver) ?? new Set();
    const link = this.#link(holdSender(sender), links, lease);
    bucket.entries.set(link, new Entry(receiver, lease, byPattern ? this.#signal : undefined));
    this.#bucketsFor(sender).set(sender, bucket);
    this.#linksOf.set(receiver, links.add(link));
    lease.links.add(link);
    this.size++;
    this.#outdate(bucket);
    if (isObject(sender)) this.#cutWhenCollected(sender, link);
    if (lease.weak) this.#cutWhenCollected(receiver, link);
    this.connected?.notify(this.#signal, { receiver, sender, weak: lease.weak });
  }

  remove(receiver: StoredReceiver, sender: unknown): boolean {
    return cutAll(sender === ANY ? (this.#linksOf.get(receiver) ?? []) : this.#between(receiver, sender));
  }

  /** Walks the shorter side, as a receiver may have very many senders, and a sender very many receivers. */
  #between(receiver: StoredReceiver, sender: unknown): Link[] {
    const links = this.#linksOf.get(receiver);
    const entries = this.#bucketsFor(sender).get(sender)?.entries;
    if (!links || !entries) return [];
    const [few, many] = links.size < entries.size ? [links, entries] : [entries, links];
    return [...few.keys()].filter((link) => many.has(link));
  }

  /** A method of its own, so that the closure cannot capture the receiver or the sender. */
  #link(held: HeldSender, links: Set<Link>, lease: Lease): Link {
    const link: Link = {
      cut: () => {
        if (!links.delete(link)) return;
        this.size--;
        this.#collector?.unregister(link);
        lease.links.delete(link);
        lease.tidy();

        const sender = senderIn(held);
        const bucket = this.#bucketsFor(sender).get(sender);
        if (!bucket) return;
        const entry = bucket.entries.get(link) as Entry;
        const receiver = entry.peek();
        entry.close();
        bucket.entries.delete(link);
        this.#outdate(bucket);
        if (!bucket.entries.size && sender !== ANY) this.#bucketsFor(sender).delete(sender);
        if (!receiver) return;
        if (!links.size) this.#linksOf.delete(receiver);
        return () => this.disconnected?.notify(this.#signal, { receiver, sender });
      },
    };
    return link;
  }

  #bucketsFor(sender: unknown): Pick<Map<unknown, Bucket>, 'get' | 'set' | 'delete'> {
    return (isObject(sender) ? this.#byObject : this.#byValue) as Map<unknown, Bucket>;
  }

  #outdate(bucket: Bucket): void {
    if (bucket === this.#any) this.#version++;
    // A `notify` may be half-way through this array. From here on it must check each turn.
    this.direct?.forEach((_, index, direct) => {
      direct[index] = takeTurn.bind(null, this.#any.turns[index] as Turn);
    });
    this.direct = undefined;
    bucket.turns = NOBODY;
    // Planning `ANY` again is what brings `direct` back.
    bucket.version = this.#any.version = -1;
  }

  #plan(bucket: Bucket): readonly Turn[] {
    const filtered = bucket === this.#any ? [] : bucket.entries.values();
    bucket.turns = planTurns([...this.#any.entries.values(), ...filtered]);
    bucket.version = this.#version;
    if (this.size === this.#any.entries.size && !this.mutes) {
      this.direct = bucket.turns.map((turn) => turn.plain ?? takeTurn.bind(null, turn));
    }
    return bucket.turns;
  }

  #cutWhenCollected(target: object, link: Link): void {
    this.#collector ??= new FinalizationRegistry(cutQuietly);
    this.#collector.register(target, link, link);
  }
}

function cutQuietly(link: Link): void {
  link.cut();
}
