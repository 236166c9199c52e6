import { isObject } from '../checks.js';
import { hooks } from '../hooks.js';
import { type Place, planPlaces } from './place.js';
import { disconnectLinks, type Link, type LiveSubscription } from './subscription.js';
import { ANY, type StoredReceiver } from './types.js';

/** The links to one sender, each with the receiver that it keeps alive. */
type SenderLinks = Map<Link, StoredReceiver | undefined>;

interface SenderIndex {
  get(sender: unknown): SenderLinks | undefined;
  set(sender: unknown, links: SenderLinks): void;
  delete(sender: unknown): void;
}

/** The part of `receiverConnected` and `receiverDisconnected` that a table needs. */
interface MetaSignal {
  notify(signal: object, payload: object): void;
}

const NOBODY: readonly Place[] = [];
let linksMade = 0;

/** False if the link's sender was an object, and has been collected. */
export function hasSender({ sender }: Link): boolean {
  return !(sender instanceof WeakRef) || sender.deref() !== undefined;
}

/** Outside the class, so that the closure cannot capture a receiver. */
function hold(sender: unknown): Link['sender'] {
  return isObject(sender) ? new WeakRef(sender) : { deref: () => sender };
}

/**
 * Who is connected to one signal.
 *
 * A receiver that is connected to an object is reachable only through that object's WeakMap entry.
 * So the two are collected together, even if the receiver closes over its sender.
 */
export class Table {
  readonly links = new Set<Link>();
  connected: MetaSignal | undefined;
  disconnected: MetaSignal | undefined;
  /** What every send does, while all receivers are plain, none has a sender and the signal is not muted. */
  commonPlan: { places: readonly Place[]; receivers: StoredReceiver[] } | undefined;
  readonly #signal: object;
  readonly #toAny: SenderLinks = new Map();
  readonly #byValue = new Map<unknown, SenderLinks>([[ANY, this.#toAny]]);
  readonly #byObject = new WeakMap<object, SenderLinks>();
  readonly #byReceiver = new WeakMap<StoredReceiver, Set<Link>>();
  #plans: WeakMap<SenderLinks, readonly Place[]> | undefined;
  /** For senders with no links of their own. */
  #planForOthers: readonly Place[] | undefined;
  #collector: FinalizationRegistry<Link> | undefined;
  #mutes = 0;

  constructor(signal: object) {
    this.#signal = signal;
  }

  get isMuted(): boolean {
    return this.#mutes > 0;
  }

  /** Returns what undoes it. */
  mute(): () => void {
    this.#mutes++;
    this.#dropPlans();
    return () => {
      this.#mutes--;
    };
  }

  /** Begins a send. The list is never changed afterwards. */
  placesToSend(sender: unknown, payload: unknown): readonly Place[] {
    if (this.isMuted) return NOBODY;
    hooks.tracer?.sent(this.#signal, sender, payload);
    if (this.commonPlan) return this.commonPlan.places;
    const places = this.placesFor(sender);
    if (this.links.size > this.#toAny.size) return places;
    const receivers: StoredReceiver[] = [];
    for (const { plain } of places) {
      if (!plain) return places;
      receivers.push(plain);
    }
    this.commonPlan = { places, receivers };
    return places;
  }

  placesFor(sender: unknown): readonly Place[] {
    const links = this.#indexFor(sender).get(sender);
    if (!links) {
      this.#planForOthers ??= planPlaces(this.#signal, [...this.#toAny.keys()]);
      return this.#planForOthers;
    }
    this.#plans ??= new WeakMap();
    let places = this.#plans.get(links);
    if (!places) {
      places = planPlaces(this.#signal, [...new Set([...this.#toAny.keys(), ...links.keys()])]);
      this.#plans.set(links, places);
    }
    return places;
  }

  add(receiver: StoredReceiver, sender: unknown, subscription: LiveSubscription): void {
    // A listener of `receiverConnected` can spend a subscription while it is being opened.
    if (subscription.isSpent || this.#isRepeat(receiver, sender, subscription)) return;
    const link: Link = {
      table: this,
      subscription,
      receiver: new WeakRef(receiver),
      sender: hold(sender),
      order: linksMade++,
      isRemoved: false,
    };
    const ofSender: SenderLinks = this.#indexFor(sender).get(sender) ?? new Map();
    const ofReceiver = this.#byReceiver.get(receiver) ?? new Set();
    ofSender.set(link, subscription.isWeak ? undefined : receiver);
    ofReceiver.add(link);
    this.#indexFor(sender).set(sender, ofSender);
    this.#byReceiver.set(receiver, ofReceiver);
    this.links.add(link);
    subscription.add(link);
    this.#dropPlans();

    if (isObject(sender)) this.#removeWhenCollected(sender, link);
    if (subscription.isWeak) this.#removeWhenCollected(receiver, link);
    this.connected?.notify(this.#signal, { receiver, sender, weak: subscription.isWeak });
  }

  disconnect(receiver: StoredReceiver, sender: unknown): boolean {
    if (sender !== ANY) return disconnectLinks(this.#between(receiver, sender));
    return disconnectLinks(this.#byReceiver.get(receiver) ?? []);
  }

  remove(link: Link): void {
    link.isRemoved = true;
    link.subscription.forget(link);
    this.links.delete(link);
    this.#collector?.unregister(link);
    this.#dropPlans();

    const receiver = link.receiver.deref();
    const ofReceiver = receiver && this.#byReceiver.get(receiver);
    ofReceiver?.delete(link);
    if (receiver && ofReceiver?.size === 0) this.#byReceiver.delete(receiver);
    const sender = link.sender.deref();
    const ofSender = this.#indexFor(sender).get(sender);
    ofSender?.delete(link);
    if (ofSender?.size === 0 && sender !== ANY) this.#indexFor(sender).delete(sender);
  }

  announceRemoval(link: Link): void {
    const receiver = link.receiver.deref();
    if (receiver && hasSender(link)) {
      this.disconnected?.notify(this.#signal, { receiver, sender: link.sender.deref() });
    }
  }

  #isRepeat(receiver: StoredReceiver, sender: unknown, { madeBy }: LiveSubscription): boolean {
    if (madeBy !== 'connect') return false;
    return this.#between(receiver, sender).some((link) => link.subscription.madeBy === 'connect');
  }

  /** Walks the shorter side, as a receiver may have very many senders, and a sender very many receivers. */
  #between(receiver: StoredReceiver, sender: unknown): Link[] {
    const ofReceiver = this.#byReceiver.get(receiver);
    const ofSender = this.#indexFor(sender).get(sender);
    if (!ofReceiver || !ofSender) return [];
    const [few, many] = ofReceiver.size < ofSender.size ? [ofReceiver, ofSender] : [ofSender, ofReceiver];
    return [...few.keys()].filter((link) => many.has(link));
  }

  #indexFor(sender: unknown): SenderIndex {
    return isObject(sender) ? this.#byObject : this.#byValue;
  }

  /** Every change comes here. The next send plans its places afresh. */
  #dropPlans(): void {
    this.#plans = undefined;
    this.#planForOthers = undefined;
    // This stops a `notify` that is half-way through them.
    this.commonPlan?.receivers.splice(0);
    this.commonPlan = undefined;
  }

  #removeWhenCollected(target: object, link: Link): void {
    this.#collector ??= new FinalizationRegistry(this.remove.bind(this));
    this.#collector.register(target, link, link);
  }
}
