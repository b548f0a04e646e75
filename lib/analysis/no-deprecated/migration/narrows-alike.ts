import { ts } from '../../../compiler';
import { isAccess, nameText, wrapped } from '../../../program/syntax/nodes';
import { namesSpelt } from '../../../program/syntax/occurrences';
import { hasFlag } from '../../../program/types/symbols';
import type { Inlining } from './change';
import { guidesFlow } from './fits-call';
import { placementsOf } from './operands-fit';
import { isCompared, isProbed } from './safety/tests';

/** Whether an expression tells the compiler what the call told it about its arguments, and nothing that would hurt. */
export function narrowsAlike(checker: ts.TypeChecker, used: ts.Signature, change: Inlining): boolean {
  const { template, checked, site } = change;
  const { expression } = template;
  const last = ts.isCallExpression(expression) ? checked.signatures.at(-1) : undefined;
  const [before, after] = [used, last].map((each) => each && checker.getTypePredicateOfSignature(each));
  if (after && after.kind !== ts.TypePredicateKind.Identifier) return false;
  if (hasFlag(used.getReturnType(), ts.TypeFlags.Never) && !(last && guidesFlow(last))) return false;
  const passed = ts.isCallExpression(expression) ? expression.arguments[after?.parameterIndex ?? -1] : undefined;
  if (before)
    return (
      before.kind === after?.kind &&
      before.type === after.type &&
      passed?.getText() === site.signature?.parameters[before.parameterIndex ?? -1]?.name
    );
  const tested = placementsOf(change).filter(({ name }) => name === passed || isProbed(name) || isCompared(name));
  return !isProbed(site.node) || !tested.some(({ node }) => needsTypeAfter(node, site.node));
}

/** A narrower type may lack a member that later code reads, or a value that it compares with. */
function needsTypeAfter(operand: ts.Node, test: ts.Node): boolean {
  const file = test.getSourceFile();
  const scope = ts.findAncestor(test, ts.isFunctionLike) ?? file;
  return namesSpelt(file, nameText(operand) ?? '')
    .filter(({ pos, end }) => pos >= test.end && end <= scope.end)
    .map((name) => wrapped(isAccess(name.parent) && name.parent.expression !== name ? name.parent : name))
    .some((value) => isAccess(value.parent) || isCompared(value));
}
