import { ts } from '../../compiler';
import { argumentsOf, initializerOf, isCall } from '../syntax/nodes';
import { signaturesFor } from './signatures';
import { parameterAt, withoutNullish } from './symbols';
import { annotationOf } from './written-type';

/** The types that a value may have as they were declared, which needs no inference. None, where that does not show. */
export function declaredTypesOf(checker: ts.TypeChecker, node: ts.Expression): ts.Type[] {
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
