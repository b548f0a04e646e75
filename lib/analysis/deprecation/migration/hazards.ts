import ts from 'typescript';
import { ownerOf } from '../../../program/siblings';
import { declarationsOf, resolveAlias } from '../../../program/symbols';
import { forEachDescendant, isWithin, isWrapper, nameOf, nameText, wrapped } from '../../../program/syntax';
import { keyContextOf } from '../key-context';
import type { KeyOwner } from '../mention';
import type { Reference } from '../reference';
import type { Replacement } from './replacement';

/** Whether the renaming could change what the program does, or break other code, even though the types fit. */
export function isHazardous(checker: ts.TypeChecker, reference: Reference, replacement: Replacement): boolean {
  const { mention, role, declarations } = reference;
  const { node } = mention;
  const own = declarationsOf(resolveAlias(checker, replacement.symbol)).filter(
    (each) => each.getSourceFile() === node.getSourceFile(),
  );
  if (
    own.some(
      (declaration) =>
        implementsReplacement(node, declaration) || (mention.form === 'name' && comesLater(node, declaration)),
    )
  )
    return true;
  if (role.writes && declarations.some((each) => isWithin(node, ownerOf(each) ?? each))) return true;
  if (mention.form === 'key')
    return (
      keysAreObserved(checker, mention.owner) || spreadsKey(checker, mention.owner, [replacement.name, nameText(node)])
    );
  if (mention.form === 'pattern') return hasRest(mention.owner);
  return bridgesBoth(mention.form === 'member' ? mention.whole : node, replacement.name);
}

/** The replacement is often written in terms of the old item, directly or through a helper. It would call itself. */
function implementsReplacement(node: ts.Node, declaration: ts.Node): boolean {
  if (isWithin(node, declaration)) return true;
  const helper = ts.findAncestor(
    node,
    (each) => (ts.isFunctionLike(each) || ts.isVariableDeclaration(each)) && !!nameOf(each) && isTopLevel(each),
  );
  const name = helper && nameText(nameOf(helper));
  return name !== undefined && mentions(declaration, name);
}

function isTopLevel(node: ts.Node): boolean {
  return !ts.findAncestor(node.parent, ts.isFunctionLike);
}

function mentions(root: ts.Node, name: string): boolean {
  let found = nameText(root) === name;
  forEachDescendant(root, (node) => (found ||= ts.isMemberName(node) && node.text === name));
  return found;
}

/** A constant, class or enum cannot be used above its declaration, except from a function that runs later. */
function comesLater(node: ts.Node, declaration: ts.Node): boolean {
  const isHoisted =
    !ts.isVariableDeclaration(declaration) && !ts.isClassDeclaration(declaration) && !ts.isEnumDeclaration(declaration);
  const scope = ts.findAncestor(
    node,
    (each) => ts.isFunctionLike(each) || (ts.isTypeNode(each) && !ts.isExpressionWithTypeArguments(each)),
  );
  return !isHoisted && declaration.pos > node.pos && (!scope || isWithin(declaration, scope));
}

/** `a.fresh ?? a.old` and `a.fresh = a.old` exist to serve both names. */
function bridgesBoth(whole: ts.Node, name: string): boolean {
  const { parent } = wrapped(whole);
  const isFallback =
    ts.isConditionalExpression(parent) || (ts.isBinaryExpression(parent) && !ARITHMETIC.has(parent.operatorToken.kind));
  return isFallback && mentions(ts.findAncestor(parent, (each) => !ts.isBinaryExpression(each.parent)) ?? parent, name);
}

const ARITHMETIC = new Set([
  ts.SyntaxKind.PlusToken,
  ts.SyntaxKind.MinusToken,
  ts.SyntaxKind.AsteriskToken,
  ts.SyntaxKind.SlashToken,
  ts.SyntaxKind.CommaToken,
]);

/** Through `satisfies` or a type parameter, the literal's own type reaches code that may read the old key. */
function keysAreObserved(checker: ts.TypeChecker, owner: KeyOwner): boolean {
  let node: ts.Node = owner;
  let keepsOwnType = keyContextOf(checker, owner).inferred;
  while (
    isWrapper(node.parent) ||
    ts.isPropertyAssignment(node.parent) ||
    ts.isObjectLiteralExpression(node.parent) ||
    ts.isArrayLiteralExpression(node.parent)
  ) {
    node = node.parent;
    keepsOwnType ||= ts.isSatisfiesExpression(node);
  }
  return keepsOwnType && !ts.isJsxAttributes(owner) && !ts.isExpressionStatement(node.parent.parent);
}

/** A spread that holds either key would start, or stop, overriding this one. */
function spreadsKey(checker: ts.TypeChecker, owner: KeyOwner, names: readonly (string | undefined)[]): boolean {
  const elements: readonly ts.Node[] = owner.properties;
  return elements.some((element) => {
    if (!ts.isSpreadAssignment(element) && !ts.isJsxSpreadAttribute(element)) return false;
    const type = checker.getTypeAtLocation(element.expression);
    const arms = type.isUnion() ? type.types : [type];
    return arms.some(
      (arm) =>
        arm.flags & ts.TypeFlags.Any || names.some((name) => checker.getApparentType(arm).getProperty(name ?? '')),
    );
  });
}

/** The rest of a pattern would gain one key and lose another. */
function hasRest(pattern: ts.ObjectBindingPattern | ts.ObjectLiteralExpression): boolean {
  return ts.isObjectBindingPattern(pattern)
    ? pattern.elements.some((each) => each.dotDotDotToken)
    : pattern.properties.some(ts.isSpreadAssignment);
}
