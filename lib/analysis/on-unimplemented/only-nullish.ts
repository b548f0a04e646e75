import { ts } from '../../compiler';
import { hasFlag, isNullish } from '../../program/types/symbols';
import { elementTypeOf } from './parts';
import { failingArms, mismatchedMembers, missingMembers } from './target';

const MAX_DEPTH = 4;

/** Whether a source would fit if `null` and `undefined` were allowed everywhere inside it. */
export function failsOnlyByNullish(checker: ts.TypeChecker, source: ts.Type, type: ts.Type, depth = 0): boolean {
  const inner = (has: ts.Type, needs: ts.Type): boolean =>
    depth < MAX_DEPTH &&
    failingArms(checker, has, { type: needs }).every((arm) => failsOnlyByNullish(checker, arm, needs, depth + 1));
  if (hasFlag(source, ts.TypeFlags.TypeParameter)) {
    const constraint = checker.getBaseConstraintOfType(source);
    return !!constraint && !checker.isTypeAssignableTo(constraint, type) && inner(constraint, type);
  }
  if (!hasFlag(source, ts.TypeFlags.Object)) return false;
  if (type.isUnion())
    return type.types.some((arm) => !isNullish(arm) && failsOnlyByNullish(checker, source, arm, depth));
  if (!hasFlag(type, ts.TypeFlags.Object) || missingMembers(checker, source, type).length > 0) return false;
  // Only a difference that was found counts: a type may also fail for a reason that is not looked at here.
  const differences = partsOf(checker, source, type).filter(
    ([has, needs]) => !checker.isTypeAssignableTo(checker.getWidenedType(has), needs),
  );
  return differences.length > 0 && differences.every(([has, needs]) => inner(has, needs));
}

function partsOf(checker: ts.TypeChecker, source: ts.Type, type: ts.Type): (readonly [ts.Type, ts.Type])[] {
  const [element, wanted] = [elementTypeOf(checker, source), elementTypeOf(checker, type)];
  if (element && wanted) return [[element, wanted]];
  const [[call], [wantedCall], value] = [
    source.getCallSignatures(),
    type.getCallSignatures(),
    type.getStringIndexType(),
  ];
  if (wantedCall) return call ? [[call.getReturnType(), wantedCall.getReturnType()]] : [];
  const entries = value ? source.getProperties().map((each) => [checker.getTypeOfSymbol(each), value] as const) : [];
  return [...entries, ...mismatchedMembers(checker, source, type).map(({ has, needs }) => [has, needs] as const)];
}
