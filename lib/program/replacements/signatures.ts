/** The parameters and the `this` that a replacement expression may use. */
import { ts } from '../../compiler';
import { ownerTypeOf } from '../modules/siblings';
import { nameOf } from '../syntax/nodes';
import { withoutNullish } from '../types/symbols';
import { type Shape, shapeOf } from './shapes';

/** The ways to call an item. There are none unless it is a function, a class, or a value that is one. */
export function signaturesOf(checker: ts.TypeChecker, item: ts.Node): readonly ts.Signature[] {
  if (ts.isFunctionLike(item) && !ts.isAccessor(item)) {
    const signature = checker.getSignatureFromDeclaration(item);
    return signature ? [signature] : [];
  }
  const name = nameOf(item);
  const symbol = name && checker.getSymbolAtLocation(name);
  const type = symbol && withoutNullish(checker.getTypeOfSymbol(symbol));
  return type ? [...type.getCallSignatures(), ...type.getConstructSignatures()] : [];
}

export function isRestParameter({ valueDeclaration: node }: ts.Symbol): boolean {
  return !!node && ts.isParameter(node) && !!node.dotDotDotToken;
}

/** The parameters of a signature and its `this`, as they are declared and when they are given. */
export function declaredShapes(checker: ts.TypeChecker, item: ts.Node, signature: ts.Signature): Map<string, Shape> {
  const shapes = new Map(
    signature.parameters.map((each) => [each.name, shapeOf(checker, withoutNullish(checker.getTypeOfSymbol(each)))]),
  );
  const { thisParameter } = signature;
  const owner = thisParameter ? checker.getTypeOfSymbol(thisParameter) : nameOf(item) && ownerTypeOf(checker, item);
  return owner ? shapes.set('this', shapeOf(checker, owner)) : shapes;
}
