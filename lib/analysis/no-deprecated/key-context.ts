import { ts } from '../../compiler';
import { contextOfKeys } from '../../program/types/expected-type';
import { argumentCount, signaturesFor } from '../../program/types/signatures';
import { armsOf, declarationsOf, hasFlag, isOptional, parameterAt } from '../../program/types/symbols';
import { isWithin, nameText } from '../../program/syntax/nodes';
import type { KeyOwner } from './mention';

/** The object types that a literal or a JSX element may be meant as, and whether they come from a constraint. */
export interface KeyContext {
  readonly arms: readonly ts.Type[];
  /** The literal's own type flows into a type parameter, so other code may depend on its exact keys. */
  readonly inferred: boolean;
}

export function keyContextOf(checker: ts.TypeChecker, owner: KeyOwner): KeyContext {
  const objectsIn = (type: ts.Type | undefined): ts.Type[] =>
    (type ? armsOf(checker.getBaseConstraintOfType(type) ?? type) : []).filter((arm) =>
      (arm.isIntersection() ? arm.types : [arm]).every((part) => hasFlag(part, ts.TypeFlags.Object)),
    );
  const contextual = objectsIn(plainParameterType(checker, owner) ?? contextOfKeys(checker, owner));
  const inferred = contextual.some((arm) =>
    arm.getProperties().some((property) => declarationsOf(property).some((node) => node.parent === owner)),
  );
  const arms = inferred ? objectsIn(declaredContext(checker, owner)) : contextual;
  return { arms: arms.length > 1 ? arms.filter((arm) => couldBe(checker, owner, arm)) : arms, inferred };
}

/** Where a callee has one signature and nothing to infer, its parameter is the context, without a check of the call. */
function plainParameterType(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  const call = node.parent;
  if (!ts.isCallExpression(call) || argumentCount(call) === undefined) return undefined;
  const [signature, ...others] = signaturesFor(call, checker.getTypeAtLocation(call.expression));
  const index = call.arguments.findIndex((argument) => argument === node);
  return signature && !signature.typeParameters && others.length === 0
    ? parameterAt(checker, signature, index)?.type
    : undefined;
}

/** The context as it was declared, before inference put the literal's own type in place of a type parameter. */
function declaredContext(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  const { parent } = node;
  const outer = (holder: ts.Node): ts.Type | undefined => {
    const type = declaredContext(checker, holder);
    return type && (checker.getBaseConstraintOfType(type) ?? type).getNonNullableType();
  };
  if (ts.isArrayLiteralExpression(parent)) return outer(parent)?.getNumberIndexType();
  const callback =
    ts.isArrowFunction(parent) || ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
  if (callback) return outer(callback)?.getCallSignatures()[0]?.getReturnType();
  if (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) {
    const whole = outer(parent.parent);
    const property = whole?.getProperty(nameText(parent.name) ?? '');
    return property ? checker.getTypeOfSymbol(property) : whole?.getStringIndexType();
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent) || ts.isJsxOpeningLikeElement(parent)) {
    const index = ts.isJsxOpeningLikeElement(parent)
      ? 0
      : (parent.arguments?.findIndex((each) => isWithin(node, each)) ?? -1);
    const declaration = index < 0 ? undefined : checker.getResolvedSignature(parent)?.declaration;
    const declared = declaration && ts.isFunctionLike(declaration) && checker.getSignatureFromDeclaration(declaration);
    return declared ? parameterAt(checker, declared, index)?.type : undefined;
  }
  const passes = ts.isParenthesizedExpression(parent) || ts.isJsxExpression(parent) || ts.isAsExpression(parent);
  return passes || ts.isConditionalExpression(parent) ? declaredContext(checker, parent) : undefined;
}

/** Rules out the members of a union that a discriminant contradicts, or that need a key which is not there. */
function couldBe(checker: ts.TypeChecker, owner: KeyOwner, arm: ts.Type): boolean {
  const elements: readonly (ts.ObjectLiteralElementLike | ts.JsxAttributeLike)[] = owner.properties;
  const given = new Map(elements.map((element) => [nameText(element.name), element]));
  return arm.getProperties().every((property) => {
    const element = given.get(property.name);
    // A spread, a computed key or JSX children may supply it.
    if (!element)
      return (
        isOptional(property) || given.has(undefined) || (ts.isJsxAttributes(owner) && property.name === 'children')
      );
    const wanted = checker.getTypeOfSymbol(property);
    if (!isLiterals(wanted)) return true;
    const type = checker.getTypeAtLocation(ts.isPropertyAssignment(element) ? element.initializer : element);
    return !isLiterals(type) || checker.isTypeAssignableTo(type, wanted);
  });
}

function isLiterals(type: ts.Type): boolean {
  return armsOf(type).every((arm) => hasFlag(arm, ts.TypeFlags.Unit));
}
