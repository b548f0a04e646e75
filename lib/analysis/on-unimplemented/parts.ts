/** The targets inside a target: of an element, of a property, of a function's result. */
import { ts } from '../../compiler';
import {
  armsOf,
  awaitedOf,
  elementAt,
  hasFlag,
  hasObjectFlag,
  isNullish,
  typeArgumentsIn,
  withoutNullish,
} from '../../program/types/symbols';
import {
  annotationOf,
  memberBindings,
  written,
  writtenAwaited,
  writtenElement,
  writtenValue,
} from '../../program/types/written-type';
import { memberOf, type Target } from './target';

const COLLECTIONS = /^(?:(?:Readonly)?Set|(?:Async)?(?:Iterable|IterableIterator|Generator)|ArrayLike)$/;

/** What a type yields when it is iterated, for the standard collections. */
export function elementTypeOf(checker: ts.TypeChecker, type: ts.Type, index?: number): ts.Type | undefined {
  if (COLLECTIONS.test(type.getSymbol()?.name ?? '')) return typeArgumentsIn(checker, type)[0];
  if (!checker.isArrayLikeType(type) || !hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    return undefined;
  return index === undefined ? type.getNumberIndexType() : elementAt(checker, type, index);
}

export function elementTarget(checker: ts.TypeChecker, target: Target, index?: number): Target | undefined {
  const types = armsOf(target.type).flatMap((arm) => elementTypeOf(checker, arm, index) ?? []);
  const [type] = types;
  // Where several kinds of list would do, none of them alone is what the element had to be.
  return type && new Set(types).size === 1
    ? { ...target, type, written: writtenElement(checker, target.written, index ?? 0) }
    : undefined;
}

export function awaitedTarget(checker: ts.TypeChecker, target: Target): Target {
  const type = awaitedOf(checker, target.type);
  return type === target.type
    ? target
    : { ...target, type, written: writtenAwaited(checker, target.written) ?? target.written };
}

/** `owner` is the member of the target's union that the value was meant as. */
export function propertyTarget(
  checker: ts.TypeChecker,
  target: Target,
  owner: ts.Type,
  key: ts.Symbol,
): Target | undefined {
  const property = memberOf(checker, owner, key);
  if (!property) {
    const type = owner.getStringIndexType() ?? (/^\d+$/.test(key.name) ? owner.getNumberIndexType() : undefined);
    return type && { ...target, type, written: writtenValue(checker, target.written) };
  }
  const [declaration] = property.declarations ?? [];
  const isMethod = !!declaration && ts.isFunctionLike(declaration) && !ts.isAccessor(declaration);
  const type = checker.getTypeOfSymbol(property);
  if (!declaration) return { ...target, type, written: writtenValue(checker, target.written) };
  const annotation = isMethod ? undefined : annotationOf(declaration);
  const applies = annotation && (!isMapped(owner) || keepsType(checker, type, checker.getTypeFromTypeNode(annotation)));
  return {
    ...target,
    type,
    written: applies ? written(annotation, memberBindings(checker, target.written)) : undefined,
  };
}

function isMapped(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.some(isMapped) : hasObjectFlag(type, ts.ObjectFlags.Mapped);
}

/** A mapped type keeps the declarations of its source even where it gives them other types. */
function keepsType(checker: ts.TypeChecker, actual: ts.Type, declared: ts.Type): boolean {
  return (
    checker.isTypeAssignableTo(withoutNullish(actual), declared) &&
    checker.isTypeAssignableTo(withoutNullish(declared), actual)
  );
}

export function signaturesIn(type: ts.Type): readonly ts.Signature[] {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

export function resultTarget(checker: ts.TypeChecker, target: Target): Target | undefined {
  const [signature, ...others] = armsOf(target.type).flatMap(signaturesIn);
  const type = others.length === 0 ? signature?.getReturnType() : undefined;
  if (!type || isNullish(type)) return undefined;
  const open = target.open === true || !!signature?.typeParameters;
  return {
    type,
    open,
    written: written(annotationOf(signature?.declaration), memberBindings(checker, target.written)),
  };
}

/** The object type of a union that a source comes closest to, if one stands out. */
export function closestArm(checker: ts.TypeChecker, source: ts.Type, type: ts.Type): ts.Type | undefined {
  const objects = armsOf(type).filter((arm) => hasFlag(arm, ts.TypeFlags.Object | ts.TypeFlags.Intersection));
  if (objects.length < 2) return objects[0];
  const scoreOf = (arm: ts.Type): number =>
    source.getProperties().reduce((score, given) => {
      const wanted = memberOf(checker, arm, given);
      if (!wanted) return score + (arm.getStringIndexType() ? 1 : 0);
      const needs = checker.getTypeOfSymbol(wanted);
      if (!hasFlag(needs, ts.TypeFlags.Unit)) return score + 1;
      // A discriminant says more than any number of shared keys.
      return score + (checker.isTypeAssignableTo(checker.getTypeOfSymbol(given), needs) ? 1000 : -1000);
    }, 0);
  const [best, second] = objects.map((arm) => ({ arm, score: scoreOf(arm) })).sort((a, b) => b.score - a.score);
  return best && second && best.score > Math.max(0, second.score) ? best.arm : undefined;
}
