import { ts } from '../../compiler';
import { tagOn } from '../../program/tags/doc-comments';
import { overriddenBy } from '../../program/types/heritage';
import { armsOf, declarationsOf, fitsArity, symbolOf, withoutNullish } from '../../program/types/symbols';
import { argumentsOf, type Call, calleeOf, isFunctionValue, wrapped } from '../../program/syntax/nodes';
import type { TypedFile } from '../../program/typed-file';
import type { Policy } from './policy';
import { type Requirement, requirementOn } from './requirement';

/** What the callee asks of its callers, for one of its signatures. */
export function calleeRequirement(
  { program, checker }: TypedFile,
  policy: Policy,
  call: Call,
  signature: ts.Signature,
): Requirement | undefined {
  const { declaration } = signature;
  // The signature of a union's method has the first member's declaration, which cannot speak for the others.
  const arms = armsOf(withoutNullish(checker.getTypeAtLocation(calleeOf(call))));
  const tagged = arms.map((arm) =>
    arm.getCallSignatures().some((each) => each.declaration && tagOn(each.declaration, 'mustUse')),
  );
  if (new Set(tagged).size > 1) return undefined;
  // A variable or a property holds all its signatures. A function's other overloads have no say.
  const holders = declarationsOf(symbolOf(checker, calleeOf(call))).filter(
    (each) => !ts.isFunctionLike(each) && !isType(each),
  );
  const own = [...(declaration ? [declaration, ...holderOf(declaration)] : []), ...holders];
  const inherited = own
    .filter((each) => ts.isClassElement(each) || ts.isTypeElement(each))
    .flatMap((member) => overriddenBy(checker, member))
    .map((base) => overloadsFor(checker, base, call));
  return requirementOn(program, [own, ...inherited], {
    option: policy.options.functions,
    preset: policy.presets.functions,
  });
}

function isType(declaration: ts.Node): boolean {
  return (
    ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration)
  );
}

/** The variable or property that a function is written in, which a call through another name does not show. */
function holderOf(declaration: ts.Node): ts.Declaration[] {
  if (!isFunctionValue(declaration) && !ts.isFunctionTypeNode(declaration)) return [];
  const { parent } = wrapped(declaration);
  return ts.isVariableDeclaration(parent) || ts.isPropertySignature(parent) || ts.isPropertyDeclaration(parent)
    ? [parent]
    : [];
}

/** The base's declarations that stand for this call. Overloads that could be meant must agree. */
function overloadsFor(checker: ts.TypeChecker, base: ts.Symbol, call: Call): readonly ts.Declaration[] {
  const declarations = declarationsOf(base);
  if (declarations.length < 2) return declarations;
  const fitting = declarations.filter((each) => {
    const signature =
      ts.isFunctionLike(each) && !checker.isImplementationOfOverload(each) && checker.getSignatureFromDeclaration(each);
    return signature && fitsArity(checker, signature, argumentsOf(call).length);
  });
  return new Set(fitting.map((each) => !tagOn(each, 'mustUse'))).size > 1 ? [] : fitting;
}
