import { ts } from '../../compiler';
import { importedSymbol } from '../modules/imported';
import { mayBeNarrowed } from '../syntax/narrowing';
import { argumentsOf, initializerOf, isAssignment, isCall } from '../syntax/nodes';
import { declarationOf, isVariable } from '../syntax/scopes';
import { signaturesFor } from './signatures';
import { hasFlag, hasObjectFlag, parameterAt, withoutNullish } from './symbols';
import { annotationOf } from './written-type';

/** The types that a value may have as they were declared, which needs no inference. None, where that does not show. */
export function declaredTypesOf(checker: ts.TypeChecker, node: ts.Expression): ts.Type[] {
  const signaturesAt = (call: ts.CallExpression | ts.NewExpression): readonly ts.Signature[] =>
    signaturesFor(call, calleeTypeOf(checker, call.expression));
  if (ts.isCallExpression(node) || ts.isNewExpression(node))
    return signaturesAt(node).map((each) => each.getReturnType());
  if (ts.isParenthesizedExpression(node)) return declaredTypesOf(checker, node.expression);
  if (isAssignment(node)) return declaredTypesOf(checker, node.right);
  if (!ts.isIdentifier(node)) return [];
  const declaration = variableNamed(checker, node);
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

/**
 * The signatures of a method as its receiver's class or interface declares them. Undefined where that does not show, and
 * where the receiver's actual type takes no inference, since that is then as cheap and can be asked for in a batch.
 */
export function declaredMethodOf(checker: ts.TypeChecker, callee: ts.Node): readonly ts.Signature[] | undefined {
  if (!ts.isPropertyAccessExpression(callee) || !isInferred(checker, callee.expression)) return undefined;
  const lists = [...new Set(declaredTypesOf(checker, callee.expression))].map((owner) => {
    const isNamed = hasObjectFlag(owner, ts.ObjectFlags.Reference | ts.ObjectFlags.ClassOrInterface);
    const method = isNamed ? owner.getProperty(callee.name.text) : undefined;
    const type = method && checker.getTypeOfSymbol(method);
    // A type parameter would answer with the signatures of its constraint.
    return type && hasFlag(type, ts.TypeFlags.Object) ? type.getCallSignatures() : [];
  });
  return lists.length > 0 && lists.every(({ length }) => length > 0) ? lists.flat() : undefined;
}

/** A callback's parameter, or what an imported function gives. */
function isInferred(checker: ts.TypeChecker, value: ts.Expression): boolean {
  if (ts.isCallExpression(value)) return !!importedSymbol(checker, value.expression);
  const parameter = ts.isIdentifier(value) ? declarationOf(value) : undefined;
  return !!parameter && ts.isParameter(parameter) && !parameter.type && isCall(parameter.parent.parent);
}

/** An import has one type in every file, unless a test has narrowed it. */
function calleeTypeOf(checker: ts.TypeChecker, callee: ts.Expression): ts.Type {
  const imported = importedSymbol(checker, callee);
  const type = imported && !mayBeNarrowed(callee) && checker.getTypeOfSymbol(imported);
  return type && hasFlag(type, ts.TypeFlags.Object) ? type : checker.getTypeAtLocation(callee);
}

function variableNamed(checker: ts.TypeChecker, name: ts.Identifier): ts.Node | undefined {
  const local = declarationOf(name);
  return local && isVariable(local) ? local : checker.getSymbolAtLocation(name)?.valueDeclaration;
}
