/**
 * The only use of the compiler's internals. Each has a public twin in TypeScript 6, but we support 5.0, where
 * `isTypeAssignableTo`, `resolveName` and `getAwaitedType` exist without being declared (they are called directly),
 * and where the inferred type arguments of a call are known only to its signature's mapper.
 */
import type ts from 'typescript';

interface Mapper {
  readonly source?: ts.Type;
  readonly target?: ts.Type;
  readonly sources?: readonly ts.Type[];
  readonly targets?: readonly ts.Type[];
}

/** The type arguments of a resolved signature, in the order of its declaration's type parameters. */
export function typeArgumentsOf(checker: ts.TypeChecker, signature: ts.Signature): readonly ts.Type[] {
  const publicly = (checker as Partial<ts.TypeChecker>).getTypeArgumentsForResolvedSignature;
  if (publicly) return publicly(signature) ?? [];
  const { mapper, target } = signature as { readonly mapper?: Mapper; readonly target?: ts.Signature };
  if (!target?.typeParameters) return [];
  return mapper?.target ? [mapper.target] : (mapper?.targets ?? []);
}
