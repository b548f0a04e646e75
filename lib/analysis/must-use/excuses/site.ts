import type { ts } from '../../../compiler';
import { implementationOf } from '../../../program/syntax/nodes';
import type { TypedFile } from '../../../program/typed-file';
import { functionNamed } from '../../../program/types/function-called';
import type { Demands } from '../demands';
import type { Invocation } from '../invocation';
import type { Policy } from '../policy';

/** A discarded call that a preset would report. */
export interface Site extends Invocation, Demands {
  readonly typed: TypedFile;
  readonly policy: Policy;
}

export function functionAt({ typed, callee, signature }: Site): ts.FunctionLikeDeclaration | undefined {
  return functionNamed(typed.checker, callee) ?? implementationOf(signature.declaration);
}
