import { ts } from '../../compiler';
import type { TypedFile } from '../typed-file';
import { argumentsOf, initializerOf, isCall } from '../syntax/nodes';
import { signaturesFor } from './signatures';
import { hasFlag, parameterAt, symbolOf, withoutNullish } from './symbols';
import { annotationOf } from './written-type';

/**
 * The type of an expression, from declarations alone where they settle it. To narrow a variable the checker walks back
 * through every branch before it, so doing that for each use would cost the square of a function's size.
 */
export function typeOf({ checker }: TypedFile, node: ts.Node): ts.Type {
  return declaredTypeOf(checker, node) ?? checker.getTypeAtLocation(node);
}

function declaredTypeOf(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  let type: ts.Type | undefined;
  if (ts.isCallExpression(node)) {
    const [signature, ...overloads] = declaredTypeOf(checker, node.expression)?.getCallSignatures() ?? [];
    return overloads.length === 0 && !signature?.typeParameters ? signature?.getReturnType() : undefined;
  }
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
    const symbol = ts.isIdentifier(node)
      ? symbolOf(checker, node)
      : declaredTypeOf(checker, node.expression)?.getProperty(node.name.text);
    type = symbol && withoutNullish(checker.getTypeOfSymbol(symbol));
  }
  return type && hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.String | ts.TypeFlags.Number) ? type : undefined;
}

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
