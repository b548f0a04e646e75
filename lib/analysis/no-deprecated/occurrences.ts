import { ts } from '../../compiler';
import { append, memo } from '../../program/memo';
import { forEachDescendant } from '../../program/syntax/nodes';

/** The names below a node, by their text. */
export const identifiersIn: (root: ts.Node) => ReadonlyMap<string, readonly ts.MemberName[]> = memo((root) => {
  const byText = new Map<string, ts.MemberName[]>();
  forEachDescendant(root, (node) => {
    if (ts.isMemberName(node)) append(byText, node.text, node);
  });
  return byText;
});
