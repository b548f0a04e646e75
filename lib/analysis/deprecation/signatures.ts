import ts from 'typescript';
import { tagOn } from '../../program/doc-comments';
import { armsOf, fitsArity } from '../../program/symbols';
import { isCall } from '../../program/syntax';

export function signaturesFor(call: ts.CallLikeExpression, type: ts.Type): readonly ts.Signature[] {
  const constructs =
    ts.isNewExpression(call) || (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword);
  const callable = type.getNonNullableType();
  const calls = constructs ? [] : callable.getCallSignatures();
  return calls.length > 0 ? calls : callable.getConstructSignatures();
}

/** The number of arguments, where the syntax shows it. */
export function argumentCount(call: ts.CallLikeExpression): number | undefined {
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  return call.arguments?.some(ts.isSpreadElement) ? undefined : (call.arguments?.length ?? 0);
}

/** The declaration of the signature that a call uses, if that one is deprecated. */
export function deprecatedSignatureOf(checker: ts.TypeChecker, call: ts.CallLikeExpression): ts.Node | undefined {
  const isTagged = ({ declaration }: ts.Signature): boolean => !!declaration && !!tagOn(declaration, 'deprecated');
  const callee = calleeNode(call);
  const type = callee && checker.getTypeAtLocation(callee).getNonNullableType();
  if (!type || !armsOf(type).every((arm) => signaturesFor(call, arm).some(isTagged))) return undefined;
  // Resolving a call checks all its arguments, which is the costliest thing this rule can ask for.
  const count = argumentCount(call);
  const all = signaturesFor(call, type);
  const fitting = count === undefined ? all : all.filter((signature) => fitsArity(checker, signature, count));
  if (!fitting.some(isTagged)) return undefined;
  if (fitting.length === 1) return fitting[0]?.declaration;
  const resolved = checker.getResolvedSignature(call);
  // For a call that no overload accepts, the checker makes up a signature and gives it the first one's declaration.
  const madeUp =
    isCall(call) && !all.some(({ typeParameters }) => typeParameters) && !all.some((each) => each === resolved);
  return resolved && isTagged(resolved) && (!madeUp || fitting.every(isTagged)) ? resolved.declaration : undefined;
}

function calleeNode(call: ts.CallLikeExpression): ts.Node | undefined {
  if (ts.isTaggedTemplateExpression(call)) return call.tag;
  if (ts.isJsxOpeningLikeElement(call)) return call.tagName;
  return 'expression' in call ? call.expression : undefined;
}
