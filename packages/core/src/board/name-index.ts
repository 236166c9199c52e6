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

function nodeAt(segments: string[]): NameNode {
  const ancestors: NameNode[] = [];
  let node = root;
  for (const segment of segments) {
    let child = node.children.get(segment);
    if (!child && size + segments.length - ancestors.length > MAX_NAMES) {
      const message = `Boards know ${MAX_NAMES} names at most. Move the varying part of "${segments.join('.')}" to the payload.`;
      throw new SignalboxError('SIGNALBOX_INDEX_FULL', message);
    }
    ancestors.push(node);
    if (!child) {
      child = { id: size++, children: new Map(), below: [] };
      node.children.set(segment, child);
      for (const ancestor of ancestors) addBit(ancestor.below, child.id);
    }
    node = child;
  }
  return node;
}

/** The ids that a valid pattern matches, now and later. */
export function bitsOfPattern(pattern: string): Bitset {
  if (pattern === '*') return root.below;
  if (pattern.endsWith('*')) return nodeAt(pattern.split('.').slice(0, -1)).below;
  const bits: Bitset = [];
  addBit(bits, nodeAt(pattern.split('.')).id);
  return bits;
}

/** The id of a signal's name; refuses what cannot go on a Board. */
export function idOfSignal(signal: AnySignal): number {
  let id = signalIds.get(signal);
  if (id === undefined) {
    checkSignal(signal);
    if (signal.name === undefined) {
      throw new SignalboxError(
        'SIGNALBOX_UNNAMED_SIGNAL',
        'This signal needs a name: use new Signal({ name }).',
      );
    }
    checkName(signal.name);
    id = nodeAt(signal.name.split('.')).id;
    signalIds.set(signal, id);
  }
  return id;
}
