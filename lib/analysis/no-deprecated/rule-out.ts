/** Cheap ways to see that a call cannot be one of a signature, which spare resolving it. */
import { ts } from '../../compiler';
import { argumentCount, signaturesFor } from '../../program/types/signatures';
import { armsOf, fitsArity, hasFlag, isNullish, parameterAt, withoutNullish } from '../../program/types/symbols';
import { argumentsOf, initializerOf, isCall } from '../../program/syntax/nodes';
import { annotationOf } from '../../program/types/written-type';

/** Whether a call could be one of a signature as it was declared. It needs nothing about the callee or its receiver. */
export function couldCall(
  checker: ts.TypeChecker,
  call: ts.CallLikeExpression,
  declaration: ts.SignatureDeclaration,
): boolean {
  const [signature, count] = [checker.getSignatureFromDeclaration(declaration), argumentCount(call)];
  if (!signature || count === undefined) return true;
  // A parameter that is generic could turn out to be `void`, or a tuple of any length, so only surplus arguments count.
  return (
    (count <= signature.parameters.length || fitsArity(checker, signature, count)) &&
    !lacksCallback(checker, call, signature)
  );
}

/** Whether a signature needs a function where the call plainly passes something else, which rules it out cheaply. */
export function lacksCallback(checker: ts.TypeChecker, call: ts.CallLikeExpression, signature: ts.Signature): boolean {
  const isFunction = (type: ts.Type): boolean => type.getCallSignatures().length > 0;
  const isPlainObject = (type: ts.Type): boolean => hasFlag(type, ts.TypeFlags.Object) && !isFunction(type);
  return (isCall(call) && argumentCount(call) !== undefined ? argumentsOf(call) : []).some((argument, index) => {
    const wanted = parameterAt(checker, signature, index)?.type;
    if (!wanted || !armsOf(wanted).every((arm) => isNullish(arm) || isFunction(arm))) return false;
    const types = declaredTypesOf(checker, argument);
    return ts.isObjectLiteralExpression(argument) || (types.length > 0 && types.every(isPlainObject));
  });
}

/** The types that a value may have as they were declared, which needs no inference. None, where that does not show. */
function declaredTypesOf(checker: ts.TypeChecker, node: ts.Expression): ts.Type[] {
  const signaturesAt = (call: ts.CallExpression | ts.NewExpression): readonly ts.Signature[] =>
    signaturesFor(call, checker.getTypeAtLocation(call.expression));
  if (ts.isCallExpression(node) || ts.isNewExpression(node))
    return signaturesAt(node).map((each) => each.getReturnType());
  if (!ts.isIdentifier(node)) return [];
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  const value = declaration && !annotationOf(declaration) ? initializerOf(declaration) : undefined;
  if (value && isCall(value)) return declaredTypesOf(checker, value);
  const call = declaration && ts.isParameter(declaration) && !declaration.type ? declaration.parent.parent : undefined;
  if (!declaration || !call || !(ts.isCallExpression(call) || ts.isNewExpression(call)))
    return [checker.getTypeAtLocation(node)];
  // A callback's parameter is declared by whatever takes the callback.
  const callback = declaration.parent as ts.SignatureDeclaration;
  const [position, index] = [
    argumentsOf(call).findIndex((each) => each.pos === callback.pos),
    callback.parameters.findIndex((each) => each === declaration),
  ];
  const types = signaturesAt(call).map((signature) => {
    const taken = parameterAt(checker, signature, position)?.type;
    const [wanted, ...others] = taken ? withoutNullish(taken).getCallSignatures() : [];
    return wanted && others.length === 0 ? parameterAt(checker, wanted, index)?.type : undefined;
  });
  return types.every((type) => type !== undefined) ? types : [];
}
