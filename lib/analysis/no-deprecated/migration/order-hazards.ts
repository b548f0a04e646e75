/** What can go wrong when the replacement is declared in the file that is being fixed. */
import { ts } from '../../../compiler';
import { memo } from '../../../program/memo';
import { ownerOf } from '../../../program/modules/siblings';
import {
  firstIndex,
  forEachDescendant,
  implementationOf,
  isCall,
  isWithin,
  nameOf,
} from '../../../program/syntax/nodes';
import { identifiersIn } from '../occurrences';

/** A declaration, and those of its file that it refers to by name, at any distance. */
const helpersOf = memo((declaration: ts.Node): readonly ts.Node[] => {
  const names = identifiersIn(declaration.getSourceFile());
  const found = new Set([declaration]);
  for (const each of found) {
    for (const name of identifiersIn(each).keys()) {
      for (const { parent } of names.get(name) ?? []) {
        const runs = implementationOf(parent) ?? (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent));
        if (runs && nameOf(parent)?.getText() === name && !ts.findAncestor(parent.parent, ts.isFunctionLike))
          found.add(parent);
      }
    }
  }
  return [...found];
});

/** The replacement is often written in terms of the old item, directly or through helpers. It would call itself. */
export function implementsReplacement(node: ts.Node, declaration: ts.Node): boolean {
  return (
    isWithin(node, declaration) ||
    (!ts.isTypeElement(declaration) && helpersOf(declaration).some((helper) => isWithin(node, helper)))
  );
}

/** Whether the use could run before the replacement has its value. */
export function runsTooEarly(node: ts.Node, declaration: ts.Node): boolean {
  if (ts.findAncestor(node, (each) => ts.isTypeNode(each) && !ts.isExpressionWithTypeArguments(each))) return false;
  const scope = ts.findAncestor(node, ts.isFunctionLike);
  if (ts.isPropertyDeclaration(declaration) || ts.isEnumMember(declaration)) {
    const initialises = !scope || ts.isConstructorDeclaration(scope) || isWithin(declaration, scope);
    return (
      initialises &&
      isWithin(node, ownerOf(declaration) ?? declaration) &&
      !(declaration.initializer && declaration.end <= node.pos)
    );
  }
  const isHoisted =
    !ts.isVariableDeclaration(declaration) && !ts.isClassDeclaration(declaration) && !ts.isEnumDeclaration(declaration);
  if (isHoisted) return false;
  if (!scope || isWithin(declaration, scope)) return declaration.pos > node.pos;
  // A function is safe to change only if nothing is called while the declaration is still to come.
  const start = ts.isFunctionDeclaration(scope)
    ? 0
    : (ts.findAncestor(scope, ({ parent }) => ts.isSourceFile(parent))?.pos ?? 0);
  const calls = immediateCallsIn(node.getSourceFile());
  return (calls[firstIndex(calls, ({ pos }) => pos >= start)]?.pos ?? Infinity) < declaration.pos;
}

const immediateCallsIn = memo((file: ts.SourceFile) => {
  const calls: ts.Node[] = [];
  forEachDescendant(file, (node) => {
    if (isCall(node) && !ts.findAncestor(node, ts.isFunctionLike)) calls.push(node);
  });
  return calls;
});
