/** Whether a replacement expression compiles in the place of a call, and gives what the call gave. */
import { ts } from '../../../compiler';
import { checkTemplate } from '../../../program/replacements/check-template';
import { fitsOutsideCall } from '../../../program/replacements/fits-outside';
import { accepts, isComplete, matches, type Shape, UNKNOWN } from '../../../program/replacements/shapes';
import { declaredShapes } from '../../../program/replacements/signatures';
import { wrapped } from '../../../program/syntax/nodes';
import type { TypedFile } from '../../../program/typed-file';
import {
  armsOf,
  declarationsOf,
  hasFlag,
  isNullish,
  isOptional,
  isWritable,
  withoutNullish,
} from '../../../program/types/symbols';
import { annotationOf } from '../../../program/types/written-type';
import { absorbs } from './absorbs';
import type { Inlining } from './change';
import { fitsResult } from './fits-call';
import { narrowsAlike } from './narrows-alike';
import { shapeAt, shapesOfNames } from './operand-shapes';
import { comparesOperand, operandsFit } from './operands-fit';
import { isSameType } from './same-type';
import { isMissing, type Operand } from './site';

export function fitsExpression(typed: TypedFile, item: ts.Node, change: Inlining): boolean {
  const { checker } = typed;
  const {
    site: { node, operands, mayBeSkipped },
    checked: { shape },
  } = change;
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return false;
  if (ts.findAncestor(node, keepsConstants)) return false;
  const used = checker.getResolvedSignature(node);
  if (!used || node.typeArguments || [...operands.values()].some((each) => needsDefault(checker, each))) return false;
  if (!narrowsAlike(checker, used, change) || !operandsFit(typed, change)) return false;
  const before = mayBeSkipped ? withoutNullish(used.getReturnType()) : used.getReturnType();
  // A literal type is narrower than the call's was, which shows where a variable keeps it or a comparison sees it.
  const isNarrower = shape.kind === 'type' && (shape.isConstant === true || shape.literal !== undefined);
  if (isNarrower && !isOperand(node) && !absorbs(checker, node, before)) return false;
  if (shape.kind === 'type') {
    if (!shape.bindings && isComplete(shape)) return fitsResult(checker, node, before, shape.type);
    if (shape.bindings && matches(checker, shape.type, before, new Map(shape.bindings))) return true;
  } else if (shape.kind === 'object' || shape.kind === 'array') {
    return isComplete(shape) && fitsLiteral(checker, node, before, shape);
  }
  return (!comparesOperand(change) && fitsAsDeclared(typed, item, change)) || fitsOutside(item, change);
}

/** In an enum or under `as const`, the compiler works out the value of an expression, as it does for no call. */
function keepsConstants(node: ts.Node): boolean {
  return ts.isEnumMember(node) || (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type));
}

/** An object or a list that is written out has a type of its own, and may have no key that its place lacks. */
function fitsLiteral(checker: ts.TypeChecker, call: ts.Expression, before: ts.Type, shape: Shape): boolean {
  const wanted = checker.getContextualType(call);
  const takes = (type: ts.Type): boolean => accepts(checker, type, shape, new Map()) === true;
  if (!takes(before)) return false;
  if (absorbs(checker, call, before)) return !wanted || takes(wanted);
  return !wanted && hasOwnType(checker, shape, before);
}

/** Whether a type is the one that the compiler would infer for a literal. */
function hasOwnType(checker: ts.TypeChecker, shape: Shape | undefined, type: ts.Type): boolean {
  if (shape?.kind === 'type')
    return (
      !shape.bindings &&
      type === checker.getBaseTypeOfLiteralType(type) &&
      isSameType(checker, checker.getBaseTypeOfLiteralType(shape.type), type)
    );
  if (shape?.kind === 'array') {
    const element = checker.isArrayType(type) && type.getProperty('push') ? type.getNumberIndexType() : undefined;
    return !!element && shape.elements.length > 0 && shape.elements.every((each) => hasOwnType(checker, each, element));
  }
  return (
    shape?.kind === 'object' &&
    !type.isUnion() &&
    checker.getIndexInfosOfType(type).length === 0 &&
    type
      .getProperties()
      .every(
        (key) =>
          !isOptional(key) &&
          isWritable(key) &&
          hasOwnType(checker, shape.properties.get(key.name), checker.getTypeOfSymbol(key)),
      )
  );
}

/** Whether a value goes no further than an operator or a member, whose result is the same for all literals. */
function isOperand(value: ts.Node): boolean {
  const { parent } = wrapped(value);
  if (ts.isPropertyAccessExpression(parent)) return true;
  return ts.isBinaryExpression(parent) && /^(?:[-+*/%]|\*\*|[<>]=?)$/.test(parent.operatorToken.getText());
}

/** A default value applies inside the old function, which the expression no longer calls. */
function needsDefault(checker: ts.TypeChecker, operand: Operand): boolean {
  const {
    fallback,
    nodes: [given],
  } = operand;
  if (!fallback || !given) return !!fallback && isMissing(operand);
  const { Undefined, Any, Unknown, Instantiable } = ts.TypeFlags;
  return armsOf(checker.getTypeAtLocation(given)).some((arm) => hasFlag(arm, Undefined | Any | Unknown | Instantiable));
}

/** What holds for the declared, generic types holds for every call. Instantiated types often hide their origin. */
function fitsAsDeclared(typed: TypedFile, item: ts.Node, { template, names, site }: Inlining): boolean {
  const { checker } = typed;
  if (!site.signature) return false;
  const shapes = new Map([...shapesOfNames(checker, names), ...declaredShapes(checker, item, site.signature)]);
  for (const [name, operand] of site.operands) {
    const types = operand.nodes.map((node) => checker.getTypeAtLocation(node));
    const declared = shapes.get(name);
    if (isMissing(operand)) shapes.set(name, { kind: 'missing' });
    else if (
      name === 'this'
        ? !types.every((type) => hasMembersOf(checker, type, declared))
        : types.flatMap(armsOf).some(isNullish)
    )
      shapes.set(name, UNKNOWN);
    else if (declared?.kind === 'type' && operand.isRest) shapes.set(name, UNKNOWN);
    else if (declared?.kind === 'type' && operand.nodes[0] && !isComplete(shapeAt(checker, operand.nodes[0])))
      shapes.set(name, { ...declared, argument: { node: operand.nodes[0], context: declared.type } });
    else if (
      declared?.kind === 'type' &&
      name !== 'this' &&
      types.some((type) => isSubtype(checker, type, declared.type))
    )
      shapes.set(name, { kind: 'type', type: types[0] ?? declared.type });
  }
  const { shape } = checkTemplate(typed, template, shapes);
  return shape.kind === 'type' && matches(checker, shape.type, site.signature.getReturnType(), new Map(shape.bindings));
}

/** The old function hid the narrower type of an argument, from which the expression would infer its own. */
function isSubtype(checker: ts.TypeChecker, given: ts.Type, declared: ts.Type): boolean {
  return (
    checker.isTypeAssignableTo(given, declared) &&
    !isSameType(checker, checker.getBaseTypeOfLiteralType(given), declared)
  );
}

/** A receiver may have only some of the owner's members, as `Pick` leaves them, or members of its own in their place. */
function hasMembersOf(checker: ts.TypeChecker, receiver: ts.Type, owner: Shape | undefined): boolean {
  const type = checker.getApparentType(withoutNullish(receiver));
  return (
    owner?.kind === 'type' &&
    owner.type.getProperties().every((member) => {
      const own = type.getProperty(member.name);
      return !!own && declarationsOf(own)[0] === declarationsOf(member)[0];
    })
  );
}

function fitsOutside(item: ts.Node, { template: { expression }, names, site }: Inlining): boolean {
  const outside = ts.isCallExpression(expression) ? names.get(expression.expression.getText())?.outside : undefined;
  if (!outside || !ts.isCallExpression(expression)) return false;
  const written = (site.signature?.parameters ?? []).map(({ name, valueDeclaration }) => {
    const operand = site.operands.get(name);
    return [
      name,
      isMissing(operand) ? 'missing' : operand?.isRest ? undefined : annotationOf(valueDeclaration),
    ] as const;
  });
  return fitsOutsideCall(site.signature?.declaration ?? item, outside, expression, new Map(written));
}
