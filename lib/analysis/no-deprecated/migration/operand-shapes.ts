/** The types that the names in a replacement expression have at one call. */
import { ts } from '../../../compiler';
import { type Checked, checkTemplate } from '../../../program/replacements/check-template';
import type { Named } from '../../../program/replacements/names';
import { type Shape, shapeOf, UNKNOWN } from '../../../program/replacements/shapes';
import type { Template } from '../../../program/replacements/template';
import { isFunctionValue, nameText, someDescendant } from '../../../program/syntax/nodes';
import type { TypedFile } from '../../../program/typed-file';
import { hasFlag, withoutNullish } from '../../../program/types/symbols';
import { literalDefaultOf, type Site } from './site';

/** Checks a template with the types of the operands at one call. */
export function checkAt(typed: TypedFile, template: Template, names: ReadonlyMap<string, Named>, site: Site): Checked {
  const { checker } = typed;
  const shapes = shapesOfNames(checker, names);
  for (const [name, operand] of site.operands) {
    const given = operand.nodes.map((node) => shapeAt(checker, node));
    const fallback = literalDefaultOf(operand);
    const [shape = fallback ? shapeAt(checker, fallback) : ({ kind: 'missing' } as const)] = given;
    const isGuarded = name === 'this' && site.mayBeSkipped && shape.kind === 'type';
    shapes.set(
      name,
      operand.isRest
        ? { kind: 'array', elements: given }
        : isGuarded
          ? shapeOf(checker, withoutNullish(shape.type))
          : shape,
    );
  }
  return checkTemplate(typed, template, shapes);
}

export function shapesOfNames(checker: ts.TypeChecker, names: ReadonlyMap<string, Named>): Map<string, Shape> {
  return new Map(
    [...names].map(([name, { symbol }]) => [
      name,
      symbol ? shapeOf(checker, checker.getTypeOfSymbol(symbol)) : UNKNOWN,
    ]),
  );
}

export function shapeAt(checker: ts.TypeChecker, node: ts.Expression): Shape {
  if (node.kind === ts.SyntaxKind.NullKeyword) return { kind: 'null' };
  if (ts.isIdentifier(node) && node.text === 'undefined') return { kind: 'undefined' };
  if (ts.isObjectLiteralExpression(node)) {
    const values = node.properties.flatMap((each) => {
      const value = ts.isPropertyAssignment(each)
        ? each.initializer
        : ts.isShorthandPropertyAssignment(each)
          ? each.name
          : undefined;
      return value && each.name && !ts.isComputedPropertyName(each.name)
        ? [[nameText(each.name) ?? '', shapeAt(checker, value)] as const]
        : [];
    });
    if (values.length === node.properties.length) return { kind: 'object', properties: new Map(values) };
  }
  const type = checker.getTypeAtLocation(node);
  const isBorrowed = (each: ts.Node): boolean =>
    ts.isObjectLiteralExpression(each) ||
    (ts.isArrayLiteralExpression(each) && each.elements.length === 0) ||
    (isFunctionValue(each) && each.parameters.some((parameter) => !parameter.type));
  const borrows =
    isBorrowed(node) ||
    ((ts.isArrayLiteralExpression(node) || ts.isConditionalExpression(node)) && someDescendant(node, isBorrowed));
  const context = borrows || hasFlag(type, ts.TypeFlags.Any) ? checker.getContextualType(node) : undefined;
  if (!borrows) return { kind: 'type', type: context ?? type };
  return context ? { kind: 'type', type, argument: { node, context } } : UNKNOWN;
}
