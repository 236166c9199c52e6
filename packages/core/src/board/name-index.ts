import { SignalboxError } from '../errors.js';
import { checkName } from '../names.js';
import { type AnySignal, checkSignal } from '../signal/signal.js';
import { addBit, type Bitset } from './bitset.js';

/** One name in the trie that all boards share. */
interface NameNode {
  readonly id: number;
  readonly children: Map<string, NameNode>;
  /** The ids of all names below. Connections hold it, which is how they match later names. */
  readonly below: Bitset;
}

/** Counts prefixes too: `a.b.c` takes three places. Ids go by name, so signal objects cost none. */
const MAX_NAMES = 16_384;

const root: NameNode = { id: -1, children: new Map(), below: [] };
const signalIds = new WeakMap<AnySignal, number>();
let size = 0;

/** The node of a name, made if need be. A name that does not fit takes no place at all. */
function addName(name: string): NameNode {
  const segments = name.split('.');
  const ancestors: NameNode[] = [];
  let node = root;
  for (const segment of segments) {
    let child = node.children.get(segment);
    const placesNeeded = segments.length - ancestors.length;
    ancestors.push(node);
    if (!child) {
      if (size + placesNeeded > MAX_NAMES) {
        const message = `Boards know ${MAX_NAMES} names at most. Move the varying part of "${name}" to the payload.`;
        throw new SignalboxError('SIGNALBOX_INDEX_FULL', message);
      }
      child = { id: size++, children: new Map(), below: [] };
      node.children.set(segment, child);
      for (const ancestor of ancestors) addBit(ancestor.below, child.id);
    }
    node = child;
  }
  return node;
}

/** It only grows, so while it stands no search can find more. */
export function countNames(): number {
  return size;
}

/** The ids that a pattern matches, now and later. Undefined until such a name is emitted: reading adds none. */
export function findBits(segments: readonly string[]): Bitset | undefined {
  let node = root;
  for (const segment of segments) {
    if (segment === '*') return node.below;
    const child = node.children.get(segment);
    if (!child) return undefined;
    node = child;
  }
  const bits: Bitset = [];
  addBit(bits, node.id);
  return bits;
}

/** A signal's name; refuses what cannot go on a Board. */
export function nameOf(signal: AnySignal): string {
  checkSignal(signal);
  if (signal.name === undefined) {
    throw new SignalboxError(
      'SIGNALBOX_UNNAMED_SIGNAL',
      'This signal needs a name: use new Signal({ name }).',
    );
  }
  checkName(signal.name);
  return signal.name;
}

/** The id of a signal's name, which takes a place in the index. */
export function idOfSignal(signal: AnySignal): number {
  let id = signalIds.get(signal);
  if (id === undefined) {
    id = addName(nameOf(signal)).id;
    signalIds.set(signal, id);
  }
  return id;
}
