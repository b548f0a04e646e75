import ts from 'typescript';
import { tagOn } from '../../program/doc-comments';
import { armsOf, fitsArity, hasFlag, isNullish, parameterAt, withoutNullish } from '../../program/symbols';
import { argumentsOf, initializerOf, isCall } from '../../program/syntax';
import { annotationOf } from '../../program/written-type';

export function signaturesFor(call: ts.CallLikeExpression, type: ts.Type): readonly ts.Signature[] {
  const constructs =
    ts.isNewExpression(call) || (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword);
  const callable = withoutNullish(type);
  const calls = constructs ? [] : callable.getCallSignatures();
  return calls.length > 0 ? calls : callable.getConstructSignatures();
}

/** The number of arguments, where the syntax shows it. */
export function argumentCount(call: ts.CallLikeExpression): number | undefined {
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  return call.arguments?.some(ts.isSpreadElement) ? undefined : (call.arguments?.length ?? 0);
}

/** The declaration of the signature that a call uses, if that one is deprecated. */
export function deprecatedSignatureOf(checker: ts.TypeChecker, call: ts.CallLikeExpression): ts.Node | undefined {
  const isTagged = ({ declaration }: ts.Signature): boolean => !!declaration && !!tagOn(declaration, 'deprecated');
  const callee = calleeNode(call);
  const type = callee && withoutNullish(checker.getTypeAtLocation(callee));
  if (!type || !armsOf(type).every((arm) => signaturesFor(call, arm).some(isTagged))) return undefined;
  // Resolving a call checks all its arguments, which is the costliest thing this rule can ask for.
  const count = argumentCount(call);
  const all = signaturesFor(call, type);
  const fitting = count === undefined ? all : all.filter((signature) => fitsArity(checker, signature, count));
  if (
    !fitting.some(
      (signature) => isTagged(signature) && (fitting.length === 1 || !lacksCallback(checker, call, signature)),
    )
  )
    return undefined;
  if (new Set(fitting.map(wordsOf)).size === 1) return fitting[0]?.declaration;
  const resolved = checker.getResolvedSignature(call);
  // For a call that no overload accepts, the checker makes up a signature and gives it the first one's declaration.
  const madeUp =
    isCall(call) &&
    !all.some(({ typeParameters }) => typeParameters) &&
    !all.some(({ parameters }) => parameters[0] === resolved?.parameters[0]);
  return resolved && isTagged(resolved) && (!madeUp || fitting.every(isTagged)) ? resolved.declaration : undefined;
}

/** What a signature's tag says. Where all that fit say the same, it does not matter which one is meant. */
function wordsOf({ declaration }: ts.Signature): string | undefined {
  const tag = declaration && tagOn(declaration, 'deprecated');
  return tag?.source.slice(tag.body.start, tag.body.end).trim();
}

/** Whether a call could be one of a signature as it was declared. It needs nothing about the callee or its receiver. */
export function couldCall(
  checker: ts.TypeChecker,
  call: ts.CallLikeExpression,
  declaration: ts.SignatureDeclaration,
): boolean {
  const [signature, count] = [checker.getSignatureFromDeclaration(declaration), argumentCount(call)];
  if (!signature || count === undefined) return true;
  // A parameter that is generic could turn out to be `void`, or a tuple of any length, so only surplus arguments count.
  return (
    (count <= signature.parameters.length || fitsArity(checker, signature, count)) &&
    !lacksCallback(checker, call, signature)
  );
}

/** Whether a signature needs a function where the call plainly passes something else, which rules it out cheaply. */
function lacksCallback(checker: ts.TypeChecker, call: ts.CallLikeExpression, signature: ts.Signature): boolean {
  const isFunction = (type: ts.Type): boolean => type.getCallSignatures().length > 0;
  const isPlainObject = (type: ts.Type): boolean => hasFlag(type, ts.TypeFlags.Object) && !isFunction(type);
  return (isCall(call) && argumentCount(call) !== undefined ? argumentsOf(call) : []).some((argument, index) => {
    const wanted = parameterAt(checker, signature, index)?.type;
    if (!wanted || !armsOf(wanted).every((arm) => isNullish(arm) || isFunction(arm))) return false;
    const types = declaredTypesOf(checker, argument);
    return ts.isObjectLiteralExpression(argument) || (types.length > 0 && types.every(isPlainObject));
  });
}

/** The types that a value may have as they were declared, which needs no inference. None, where that does not show. */
function declaredTypesOf(checker: ts.TypeChecker, node: ts.Expression): ts.Type[] {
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

function calleeNode(call: ts.CallLikeExpression): ts.Node | undefined {
  if (ts.isTaggedTemplateExpression(call)) return call.tag;
  if (ts.isJsxOpeningLikeElement(call)) return call.tagName;
  return 'expression' in call ? call.expression : undefined;
}
