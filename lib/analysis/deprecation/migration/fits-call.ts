import ts from 'typescript';
import { awaitedOf, fitsArity, hasFlag, parameterAt } from '../../../program/symbols';
import { isFunctionValue, unwrap, wrapped } from '../../../program/syntax';
import { ownDeprecation } from '../decide';
import { argumentCount, signaturesFor } from '../signatures';

/** Whether each type can stand wherever the other does. `any` would pass for everything, so it only matches itself. */
export function isSameType(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): boolean {
  if (a === b) return true;
  if (hasFlag(a, ts.TypeFlags.Any) || hasFlag(b, ts.TypeFlags.Any)) return false;
  return checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a) && keysOf(a) === keysOf(b);
}

/** Types that differ only in optional keys are assignable both ways, yet code that uses those keys tells them apart. */
function keysOf(type: ts.Type): string {
  return type
    .getNonNullableType()
    .getProperties()
    .map(({ name }) => name)
    .sort()
    .join();
}

/** Whether a call would still compile, and give the same type, with another function in place of its callee. */
export function fitsCall(checker: ts.TypeChecker, call: ts.CallLikeExpression, replacement: ts.Type): boolean {
  const used = checker.getResolvedSignature(call);
  const declared =
    used?.declaration && ts.isFunctionLike(used.declaration)
      ? checker.getSignatureFromDeclaration(used.declaration)
      : undefined;
  if (!used || replacement !== replacement.getNonNullableType()) return false;
  const count = argumentCount(call);
  // The compiler takes the first overload that accepts the arguments, so a later one that would fit is no help.
  for (const signature of signaturesFor(call, replacement)) {
    if (count !== undefined && !fitsArity(checker, signature, count)) continue;
    const isGeneric = !!signature.typeParameters || !!declared?.typeParameters;
    if (isGeneric || count === undefined)
      return isLive(signature) && !!declared && isWrittenAlike(checker, declared, signature);
    if (acceptsArguments(checker, call, used, signature))
      return isLive(signature) && givesSameResult(checker, call, used, signature);
  }
  return false;
}

function isLive({ declaration }: ts.Signature): boolean {
  return !ownDeprecation(declaration);
}

/** The checker cannot try a generic signature on a call that is not written, so the two must be the same signature. */
function isWrittenAlike(checker: ts.TypeChecker, a: ts.Signature, b: ts.Signature): boolean {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  const shape = (signature: ts.Signature): string => {
    const { typeParameters = [], parameters } = signature;
    const numbers = new Map(
      [...typeParameters.map(({ symbol }) => symbol), ...parameters].map(({ name }, i) => [name, `$${i}`]),
    );
    // Only a parameter's own place is renamed: a property of the same name is part of its type.
    return checker
      .signatureToString(signature, undefined, flags)
      .replace(/(?<=[(,] ?|\.\.\.)[\w$]+(?=\??:)|\b[A-Z][\w$]*(?![\w$]*\??:)/g, (word) => numbers.get(word) ?? word);
  };
  return shape(a) === shape(b);
}

function acceptsArguments(
  checker: ts.TypeChecker,
  call: ts.CallLikeExpression,
  used: ts.Signature,
  signature: ts.Signature,
): boolean {
  const given = ts.isCallExpression(call) || ts.isNewExpression(call) ? (call.arguments ?? []) : [];
  if (
    signature.thisParameter &&
    !(
      used.thisParameter &&
      isSameType(checker, checker.getTypeOfSymbol(used.thisParameter), checker.getTypeOfSymbol(signature.thisParameter))
    )
  ) {
    return false;
  }
  return given.every((argument, index) => {
    const [before, after] = [used, signature].map((each) => parameterAt(checker, each, index)?.type);
    if (!before || !after) return false;
    // These take their types from the parameter, so a different parameter may make them something else.
    const value = unwrap(argument);
    if (isFunctionValue(value) || ts.isObjectLiteralExpression(value))
      return isSameType(checker, before.getNonNullableType(), after.getNonNullableType());
    const type = checker.getTypeAtLocation(argument);
    return checker.isTypeAssignableTo(hasFlag(type, ts.TypeFlags.Any) ? before : type, after);
  });
}

function givesSameResult(checker: ts.TypeChecker, call: ts.Node, used: ts.Signature, signature: ts.Signature): boolean {
  const [narrowed, narrows] = [used, signature].map((each) => checker.getTypePredicateOfSignature(each));
  if (narrowed?.kind !== narrows?.kind || narrowed?.parameterIndex !== narrows?.parameterIndex) return false;
  if (narrowed?.type !== narrows?.type) return false;
  const [before, after] = [used.getReturnType(), signature.getReturnType()];
  if (isSameType(checker, before, after)) return true;
  if (hasFlag(before, ts.TypeFlags.Never | ts.TypeFlags.Any) || hasFlag(after, ts.TypeFlags.Never | ts.TypeFlags.Any))
    return false;
  const { parent } = wrapped(call);
  // A dropped result may be anything, except that work which used to be finished must not become a promise.
  if (ts.isExpressionStatement(parent))
    return awaitedOf(checker, after) === after && awaitedOf(checker, before) === before;
  // A narrower result is safe only where an annotation, and not the result, decides the type that flows on.
  const isAnnotated =
    ts.isVariableDeclaration(parent) && !!parent.type && !checker.getTypeFromTypeNode(parent.type).isUnion();
  return isAnnotated && checker.isTypeAssignableTo(after, before);
}
