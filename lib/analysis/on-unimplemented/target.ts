import { ts } from '../../compiler';
import { armsOf, hasFlag, isNullish, isOptional, propertyLike } from '../../program/types/symbols';
import { someDescendant } from '../../program/syntax/nodes';
import type { Written } from '../../program/types/written-type';

/** A type that a value is required to have. */
export interface Target {
  readonly type: ts.Type;
  readonly written?: Written | undefined;
  /** It holds type parameters that were never inferred, so assignability to it means little. */
  readonly open?: boolean | undefined;
}

/** The members of a source that are at fault. `null` and `undefined` never are: no author's message is about them. */
export function failingArms(checker: ts.TypeChecker, source: ts.Type, target: Target): ts.Type[] {
  if (hasFlag(source, ts.TypeFlags.Any | ts.TypeFlags.Never)) return [];
  // Widening drops the freshness of an object literal, and with it the check for excess properties.
  const arms = armsOf(checker.getWidenedType(source)).filter((arm) => !isNullish(arm));
  return arms.filter((arm) =>
    target.open ? cannotFit(checker, arm, target.type) : !checker.isTypeAssignableTo(arm, target.type),
  );
}

export function fails(checker: ts.TypeChecker, source: ts.Type, target: Target): boolean {
  return failingArms(checker, source, target).length > 0;
}

/** Whether a source fails whatever the type parameters in the target turn out to be. */
function cannotFit(checker: ts.TypeChecker, source: ts.Type, type: ts.Type): boolean {
  if (type.isUnion()) return type.types.every((arm) => cannotFit(checker, source, arm));
  if (type.isIntersection()) return type.types.some((part) => cannotFit(checker, source, part));
  if (hasFlag(type, ts.TypeFlags.Instantiable)) return false;
  if (!hasFlag(type, ts.TypeFlags.Object)) return !checker.isTypeAssignableTo(source, type);
  const notCallable = type.getCallSignatures().length > 0 && source.getCallSignatures().length === 0;
  return notCallable || missingMembers(checker, source, type).length > 0;
}

/** A member as assignability sees it: a primitive has its wrapper's, and a function those of `Function`. */
export function memberOf(checker: ts.TypeChecker, source: ts.Type, wanted: ts.Symbol): ts.Symbol | undefined {
  return propertyLike(checker, checker.getApparentType(source), wanted);
}

export function missingMembers(checker: ts.TypeChecker, source: ts.Type, type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter((wanted) => !isOptional(wanted) && !memberOf(checker, source, wanted));
}

export interface Mismatch {
  readonly member: ts.Symbol;
  readonly has: ts.Type;
  readonly needs: ts.Type;
}

export function mismatchedMembers(checker: ts.TypeChecker, source: ts.Type, type: ts.Type): Mismatch[] {
  return type.getProperties().flatMap((member) => {
    const given = memberOf(checker, source, member);
    const [has, needs] = [given && checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(member)];
    return has && !checker.isTypeAssignableTo(checker.getWidenedType(has), needs) ? { member, has, needs } : [];
  });
}

/** Whether a written type refers to a type parameter. */
export function mentionsTypeParameter(checker: ts.TypeChecker, root: ts.Node): boolean {
  const isOne = (node: ts.Node): boolean =>
    ts.isTypeReferenceNode(node) && checker.getTypeFromTypeNode(node).isTypeParameter();
  return isOne(root) || someDescendant(root, isOne);
}
