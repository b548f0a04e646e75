import type * as classic from 'typescript';
import type { NodeIndex, PlaceTest } from '../compiler';
import { Kind } from './layout';
import type { Tree } from './tree';

/** Reads the buffer, and makes only the nodes that are asked for. */
export function indexNodes(tree: Tree): NodeIndex {
  const kinds = tree.visibleKinds();
  const nodeAt = (index: number): classic.Node => tree.nodeAt(index) as unknown as classic.Node;
  const { first, next } = chainWords(tree, kinds);
  const passes = (index: number, test: PlaceTest): boolean => {
    const parent = tree.above(index);
    return test(kinds[parent] ?? 0, tree.endOf(parent) === tree.endOf(index));
  };
  return {
    words: first,
    spelt(word, isWanted) {
      const nodes: classic.Node[] = [];
      for (let at = first.get(word); at; at = next[at]) if (!isWanted || passes(at, isWanted)) nodes.push(nodeAt(at));
      return nodes;
    },
    ofKind(kind) {
      const nodes: classic.Node[] = [];
      for (let at = kinds.indexOf(kind); at >= 0; at = kinds.indexOf(kind, at + 1)) nodes.push(nodeAt(at));
      return nodes;
    },
  };
}

/** For each word the index of its first node, and for each node that of the next with the same word, or 0. */
interface Chains {
  readonly first: ReadonlyMap<string, number>;
  readonly next: Int32Array;
}

function chainWords(tree: Tree, kinds: Uint16Array): Chains {
  const { Identifier, PrivateIdentifier, StringLiteral, NoSubstitutionTemplateLiteral, NumericLiteral } = Kind;
  const hasWord = new Uint8Array(Kind.Count);
  for (const kind of [Identifier, PrivateIdentifier, StringLiteral, NoSubstitutionTemplateLiteral, NumericLiteral])
    hasWord[kind] = 1;
  const [first, next] = [new Map<string, number>(), new Int32Array(kinds.length)];
  for (let at = kinds.length - 1; at > 1; at--) {
    if (!hasWord[kinds[at] ?? 0]) continue;
    const word = tree.textAt(at) ?? '';
    next[at] = first.get(word) ?? 0;
    first.set(word, at);
  }
  return { first, next };
}
