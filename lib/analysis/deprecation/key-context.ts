import ts from 'typescript';
import { contextOfKeys } from '../../program/expected-type';
import { armsOf, declarationsOf, hasFlag, isOptional, parameterAt } from '../../program/symbols';
import { isWithin, nameText } from '../../program/syntax';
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
  const contextual = objectsIn(contextOfKeys(checker, owner));
  const inferred = contextual.some((arm) =>
    arm.getProperties().some((property) => declarationsOf(property).some((node) => node.parent === owner)),
  );
  const arms = inferred ? objectsIn(declaredContext(checker, owner)) : contextual;
  return { arms: arms.length > 1 ? arms.filter((arm) => couldBe(checker, owner, arm)) : arms, inferred };
}

/** The context as it was declared, before inference put the literal's own type in place of a type parameter. */
function declaredContext(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  const { parent } = node;
  const outer = (holder: ts.Node): ts.Type | undefined => {
    const type = declaredContext(checker, holder);
    return type && (checker.getBaseConstraintOfType(type) ?? type).getNonNullableType();
  };
  if (ts.isArrayLiteralExpression(parent)) return outer(parent)?.getNumberIndexType();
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
    const written = ts.isPropertyAssignment(element) ? element.initializer : undefined;
    const type = checker.getTypeAtLocation(written ?? element);
    return (
      !armsOf(type).every((each) => hasFlag(each, ts.TypeFlags.Unit)) ||
      checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(property))
    );
  });
}
