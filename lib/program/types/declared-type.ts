import { ts } from '../../compiler';
import type { TypedFile } from '../typed-file';
import { hasFlag, symbolOf, withoutNullish } from './symbols';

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
