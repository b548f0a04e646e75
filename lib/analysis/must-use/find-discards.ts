import { ts } from '../../compiler';
import type { Remedy } from '../../diagnostic/diagnostic';
import { handsBack, isExistingValue, returnsThis } from '../../program/types/call-result';
import { receiverBindings } from '../../program/types/expected-type';
import { signaturesFor } from '../../program/types/signatures';
import { armsOf, awaitedOf, hasFlag, hasObjectFlag, isNullish, typeArgumentsIn } from '../../program/types/symbols';
import { type Call, calleeOf, nameText } from '../../program/syntax/nodes';
import type { TypedFile } from '../../program/typed-file';
import { annotationOf, written, type Written, writtenAwaited } from '../../program/types/written-type';
import { calleeRequirement } from './callee-requirement';
import { constructs, EXCUSES } from './excuses';
import { type Discard, discardsIn } from './is-discarded';
import { type MustUseOptions, type Policy, policyOf } from './policy';
import { remediesFor } from './remedies';
import { outranks, type Requirement } from './requirement';
import { type TypeRequirement, typeRequirement } from './type-requirement';

/** A result that must be used and is not. */
export interface DiscardFinding {
  readonly call: Call;
  /** Whether it is the callee or the type that asks, and for a type whether it is the result or inside it. */
  readonly subject: 'result' | 'value' | 'nested';
  readonly name: string;
  readonly reason: string | undefined;
  readonly remedies: readonly Remedy[];
}

export function discardFindings(typed: TypedFile, options: Partial<MustUseOptions>): DiscardFinding[] {
  const { program, checker, file } = typed;
  const policy = policyOf(program, options);
  const reaches = policy.reaches(file);
  return discardsIn(file).flatMap((discard) => {
    const { call } = discard;
    const callee = calleeOf(call);
    if (callee.kind === ts.SyntaxKind.SuperKeyword || callee.kind === ts.SyntaxKind.ImportKeyword) return [];
    if (!(reaches || mayBeStandard(checker, policy, call)) || !mayMatter(typed, policy, call)) return [];
    const found = requirementFor(typed, policy, discard);
    if (!found) return [];
    const what: Pick<DiscardFinding, 'subject' | 'name'> =
      'typeName' in found
        ? { subject: found.nested ? 'nested' : 'value', name: found.typeName }
        : { subject: 'result', name: nameText(callee) ?? callee.getText().slice(0, 40) };
    return { call, ...what, reason: found.message, remedies: remediesFor(checker, discard, found) };
  });
}

/** Whether a preset about the standard library could apply, judged by little more than the callee's name. */
function mayBeStandard(checker: ts.TypeChecker, { presets }: Policy, call: Call): boolean {
  if (presets.functions.named(nameText(calleeOf(call)) ?? '').some(({ from }) => from === 'lib')) return true;
  return presets.types.named('Error').length > 0 && constructs(checker, call);
}

/** For most discarded calls, the callee's declared results settle the matter without a look at the arguments. */
function mayMatter(typed: TypedFile, policy: Policy, call: Call): boolean {
  const { checker } = typed;
  if (ts.isNewExpression(call)) return true;
  return signaturesFor(call, checker.getTypeAtLocation(calleeOf(call))).some((signature) => {
    const type = signature.getReturnType();
    if (isNothing(type)) return false;
    const isOpen = !!signature.typeParameters && dependsOnInference(checker, type, 0);
    if (isOpen || awaitedOf(checker, type) !== type || calleeRequirement(typed, policy, call, signature)) return true;
    return !!typeRequirement(typed, policy, type, writtenResult(checker, call, signature));
  });
}

function dependsOnInference(checker: ts.TypeChecker, type: ts.Type, depth: number): boolean {
  if (depth > 4 || hasFlag(type, ts.TypeFlags.Instantiable)) return true;
  const isList = checker.isArrayType(type) || checker.isTupleType(type) || awaitedOf(checker, type) !== type;
  const parts = type.isUnionOrIntersection() ? type.types : isList ? typeArgumentsIn(checker, type) : [];
  // A mapped type may turn out to be an array.
  return (
    hasObjectFlag(type, ts.ObjectFlags.Mapped) || parts.some((part) => dependsOnInference(checker, part, depth + 1))
  );
}

function writtenResult(checker: ts.TypeChecker, call: Call, { declaration }: ts.Signature): Written | undefined {
  if (!declaration || ts.isNewExpression(call)) return undefined;
  return written(annotationOf(declaration), receiverBindings(checker, call, declaration));
}

function isNothing(type: ts.Type): boolean {
  return armsOf(type).every((arm) => isNullish(arm) || hasFlag(arm, ts.TypeFlags.Never));
}

function requirementFor(
  typed: TypedFile,
  policy: Policy,
  { call, awaited }: Discard,
): Requirement | TypeRequirement | undefined {
  const { checker } = typed;
  const signature = checker.getResolvedSignature(call);
  const returned = checker.getTypeAtLocation(call);
  const result = awaited ? awaitedOf(checker, returned) : returned;
  if (!signature || isNothing(result)) return undefined;
  const applies = (each: Requirement | undefined): boolean =>
    !!each && !each.ignore && !(each.unless && EXCUSES[each.unless](checker, call));

  const ofCallee = calleeRequirement(typed, policy, call, signature);
  if (ofCallee?.by === 'tag') return ofCallee.ignore ? undefined : ofCallee;
  const declared = writtenResult(checker, call, signature);
  const ofType = typeRequirement(
    typed,
    policy,
    result,
    result === returned ? declared : writtenAwaited(checker, declared),
  );
  const isSomebodyElses = (): boolean =>
    handsBack(typed, call) || (returnsThis(checker, call) && isExistingValue(typed, call));
  if (ofType?.ignore && ofType.by === 'tag' && ofCallee?.by === 'preset') return undefined;
  const byType = ofType && applies(ofType) && !isSomebodyElses() ? ofType : undefined;
  const byCallee = applies(ofCallee) ? ofCallee : undefined;
  return byType && outranks(byType, byCallee) ? byType : byCallee;
}
