import { ts } from '../../compiler';
import { withoutNullish } from './symbols';

/** The signatures of a callee's type that this kind of call chooses from. */
export function signaturesFor(call: ts.CallLikeExpression, type: ts.Type): readonly ts.Signature[] {
  const constructs =
    ts.isNewExpression(call) || (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword);
  const callable = withoutNullish(type);
  const calls = constructs ? [] : callable.getCallSignatures();
  return calls.length > 0 ? calls : callable.getConstructSignatures();
}

/** The number of arguments, where the syntax shows it. */
export function argumentCount(call: ts.CallLikeExpression): number | undefined {
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  return call.arguments?.some(ts.isSpreadElement) ? undefined : (call.arguments?.length ?? 0);
}
