import { ts } from '../../../compiler';
import { ownerOf } from '../../../program/modules/siblings';
import { declarationsOf, resolveAlias } from '../../../program/types/symbols';
import {
  isAccess,
  isAssignmentTarget,
  isLogical,
  isWithin,
  isWrapper,
  lastName,
  nameText,
  wrapped,
} from '../../../program/syntax/nodes';
import { keyContextOf } from '../key-context';
import type { KeyOwner } from '../mention';
import type { Reference } from '../reference';
import { identifiersIn } from '../occurrences';
import { implementsReplacement, runsTooEarly } from './order-hazards';
import type { Replacement } from './replacement';

/** Whether the renaming could change what the program does, or break other code, even though the types fit. */
export function isHazardous(checker: ts.TypeChecker, reference: Reference, { name, symbol }: Replacement): boolean {
  const { mention, role, declarations } = reference;
  const { node } = mention;
  const own = declarationsOf(resolveAlias(checker, symbol)).filter(
    (each) => each.getSourceFile() === node.getSourceFile(),
  );
  if (own.some((declaration) => implementsReplacement(node, declaration) || runsTooEarly(node, declaration)))
    return true;
  if (role.writes && declarations.some((each) => isWithin(node, ownerOf(each) ?? each))) return true;
  switch (mention.form) {
    case 'key': {
      const { owner } = mention;
      const hasChildren = ts.isJsxOpeningElement(owner.parent) && owner.parent.parent.children.length > 0;
      return (
        (hasChildren && name === 'children') ||
        keysAreObserved(checker, owner) ||
        spreadsKey(checker, owner, [name, nameText(node)])
      );
    }
    case 'pattern':
      return hasRest(mention.owner) || identifiersIn(mention.owner).has(name);
    case 'member':
      return bridgesBoth(mention.whole, name, mention.qualifier.getText());
    case 'name':
      return bridgesBoth(node, name, undefined);
  }
}

/** Code that tests or sets the new name beside the old one, as in `a.fresh ?? a.old`, exists to serve both. */
function bridgesBoth(whole: ts.Node, name: string, qualifier: string | undefined): boolean {
  const { parent } = wrapped(whole);
  if (qualifier !== undefined && ts.isPropertyAssignment(parent) && nameText(parent.name) === name) return true;
  const scope = ts.findAncestor(whole, (each) => ts.isFunctionLike(each) || ts.isSourceFile(each.parent)) ?? whole;
  return (identifiersIn(scope).get(name) ?? []).some((other) => {
    const access = isAccess(other.parent) && lastName(other.parent) === other ? other.parent : undefined;
    return (
      access?.expression.getText() === qualifier && (isAssignmentTarget(access ?? other) || isTested(access ?? other))
    );
  });
}

function isTested(start: ts.Node): boolean {
  const node = wrapped(start);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    const isEquality = kind >= ts.SyntaxKind.EqualsEqualsToken && kind <= ts.SyntaxKind.ExclamationEqualsEqualsToken;
    return (
      isLogical(parent) ||
      isEquality ||
      kind === ts.SyntaxKind.QuestionQuestionEqualsToken ||
      kind === ts.SyntaxKind.BarBarEqualsToken
    );
  }
  return (
    ts.isIfStatement(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isPrefixUnaryExpression(parent)
  );
}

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
  // The type can also come back through a callback that is passed beside the literal.
  const { parent } = node;
  const isAlone =
    ts.isCallExpression(parent) && parent.arguments.length === 1 && ts.isExpressionStatement(parent.parent);
  return keepsOwnType && !isAlone;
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
