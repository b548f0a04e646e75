import { ts } from '../../../compiler';
import { type Call, calleeOf, implementationOf, initializerOf, unwrap } from '../../../program/syntax/nodes';
import type { TypedFile } from '../../../program/typed-file';
import { declarationsOf, symbolOf } from '../../../program/types/symbols';
import type { Demands } from '../demands';
import type { Invocation } from '../invocation';
import type { Policy } from '../policy';

/** A discarded call that a preset would report. */
export interface Site extends Invocation, Demands {
  readonly typed: TypedFile;
  readonly policy: Policy;
}

/** The function that a name stands for, if its body is in sight, also behind overloads or a variable's annotation. */
export function functionNamed(checker: ts.TypeChecker, name: ts.Expression): ts.FunctionLikeDeclaration | undefined {
  return declarationsOf(symbolOf(checker, name))
    .map((declaration) => {
      const value = initializerOf(declaration);
      return ts.isAccessor(declaration) ? undefined : implementationOf(value ? unwrap(value) : declaration);
    })
    .find(Boolean);
}

export function functionCalled(checker: ts.TypeChecker, call: Call): ts.FunctionLikeDeclaration | undefined {
  if (ts.isNewExpression(call)) return undefined;
  return functionNamed(checker, calleeOf(call)) ?? implementationOf(checker.getResolvedSignature(call)?.declaration);
}

export function functionAt({ typed, callee, signature }: Site): ts.FunctionLikeDeclaration | undefined {
  return functionNamed(typed.checker, callee) ?? implementationOf(signature.declaration);
}
