/** The function that a call runs, where its body is in sight. */
import { ts } from '../../compiler';
import { type Call, calleeOf, implementationOf, initializerOf, unwrap } from '../syntax/nodes';
import { declarationsOf, symbolOf } from './symbols';

/** It looks behind overloads and a variable's annotation. A parameter's default is only one of the values it may have. */
export function functionNamed(checker: ts.TypeChecker, name: ts.Expression): ts.FunctionLikeDeclaration | undefined {
  return declarationsOf(symbolOf(checker, name))
    .filter((declaration) => !ts.isAccessor(declaration) && !ts.isParameter(declaration))
    .map((declaration) => {
      const value = initializerOf(declaration);
      return implementationOf(value ? unwrap(value) : declaration);
    })
    .find(Boolean);
}

export function functionCalled(checker: ts.TypeChecker, call: Call): ts.FunctionLikeDeclaration | undefined {
  if (ts.isNewExpression(call)) return undefined;
  return functionNamed(checker, calleeOf(call)) ?? implementationOf(checker.getResolvedSignature(call)?.declaration);
}
