import type * as classic from 'typescript';
import type { NodeIndex } from '../compiler';
import type { Classic } from './internals';

const NONE: readonly classic.Node[] = [];

/** One walk, without recursion, since generated code nests deeper than the stack allows. */
export function indexNodes(ts: Classic, file: classic.SourceFile): NodeIndex {
  const { Identifier, PrivateIdentifier, StringLiteral, NoSubstitutionTemplateLiteral, NumericLiteral, LastToken } =
    ts.SyntaxKind;
  const byKind = new Array<classic.Node[] | undefined>(ts.SyntaxKind.Count).fill(undefined);
  const byWord = new Map<string, classic.Node[]>();
  const pending: classic.Node[] = [file];
  const children: classic.Node[] = [];
  const collect = (node: classic.Node): void => void children.push(node);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { kind } = node;
    (byKind[kind] ??= []).push(node);
    if (kind > LastToken) {
      ts.forEachChild(node, collect);
      for (let child = children.pop(); child; child = children.pop()) pending.push(child);
    } else if (
      kind === Identifier ||
      kind === StringLiteral ||
      kind === NumericLiteral ||
      kind === PrivateIdentifier ||
      kind === NoSubstitutionTemplateLiteral
    ) {
      const { text } = node as classic.MemberName | classic.LiteralExpression;
      if (!byWord.get(text)?.push(node)) byWord.set(text, [node]);
    }
  }
  return {
    words: byWord,
    ofKind: (kind) => byKind[kind] ?? NONE,
    spelt(word, isWanted) {
      const nodes = byWord.get(word) ?? NONE;
      return isWanted ? nodes.filter(({ parent, end }) => isWanted(parent.kind, parent.end === end)) : nodes;
    },
  };
}
