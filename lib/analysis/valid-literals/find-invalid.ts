import { kinds, ts } from '../../compiler';
import { type Accepts, type Constraint, passes } from '../../program/accepts/constraints';
import { isList, type Value } from '../../program/accepts/table';
import { first } from '../../program/first';
import type { Specifier } from '../../program/modules/specifiers';
import { calleeOf, forEachDescendant, nameText, receiverOf } from '../../program/syntax/nodes';
import type { TypedFile } from '../../program/typed-file';
import { type Arm, Arms } from './arms';
import { Callees } from './callees';
import { catalogOf } from './catalog';
import { describe, type LiteralFinding } from './describe';
import { Expectations } from './expectations';
import { type BadOption, Sources } from './sources';
import { Values } from './values';

export interface Findings {
  readonly literals: readonly LiteralFinding[];
  readonly badOptions: readonly BadOption[];
}

/** The parents that may expect something of a child. It spares every name and type a closer look. */
const PLACES = kinds(
  'ArrayLiteralExpression',
  'ArrowFunction',
  'AsExpression',
  'BinaryExpression',
  'BindingElement',
  'CallExpression',
  'ConditionalExpression',
  'JsxAttribute',
  'JsxExpression',
  'NewExpression',
  'NonNullExpression',
  'Parameter',
  'ParenthesizedExpression',
  'PropertyAssignment',
  'PropertyDeclaration',
  'ReturnStatement',
  'SatisfiesExpression',
  'ShorthandPropertyAssignment',
  'SpreadElement',
  'TypeAssertionExpression',
  'VariableDeclaration',
  'YieldExpression',
);

export function invalidLiteralsIn(typed: TypedFile, functions: readonly Specifier<Accepts>[]): Findings {
  const { checker, program } = typed;
  const tagged = catalogOf(program);
  const catalog = { ...tagged, hasParameter: tagged.hasParameter || functions.length > 0 };
  if (!catalog.hasAlias && !catalog.hasParameter && catalog.properties.size === 0)
    return { literals: [], badOptions: [] };
  const sources = new Sources(typed, functions);
  const [arms, values] = [new Arms(checker, sources), new Values(checker)];
  const callees = new Callees(checker, (call) => {
    const name = nameText(calleeOf(call)) ?? '';
    const isReached = [name, nameText(receiverOf(call))].some((each) => catalog.reach.hasMember(each));
    return (
      isReached ||
      !!call.typeArguments ||
      ts.isNewExpression(call) ||
      catalog.functions.has(name) ||
      sources.isConfigured(name)
    );
  });
  const context = { checker, catalog, sources, arms, callees };
  const [possible, certain] = [new Expectations(context, false), new Expectations(context, true)];

  /** The elements of an array literal are visited in their turn; those of a constant are not. */
  const breach = (expected: readonly Arm[], value: Value, node: ts.Node): [Constraint, Value] | undefined => {
    const constraint = arms.broken(expected, value, node);
    if (constraint) return [constraint, value];
    if (!isList(value) || ts.isArrayLiteralExpression(node)) return undefined;
    return first(value.entries(), ([index, item]) =>
      typeof item === 'string' || typeof item === 'number' || isList(item)
        ? breach(arms.elementsOf(expected, index), item, node)
        : undefined,
    );
  };

  const literals: LiteralFinding[] = [];
  forEachDescendant(typed.file, (node) => {
    if (!PLACES.has(node.parent.kind) || !values.mayHaveOne(node)) return;
    const expected = possible.at(node);
    const constraints = expected.flatMap((arm) => arm.constraints);
    const mayBeList = !ts.isLiteralExpression(node) && !ts.isArrayLiteralExpression(node);
    const isConstrained = ts.isArrayLiteralExpression(node)
      ? constraints.some((each) => each.kind === 'table' && each.table.depth > 0)
      : constraints.length > 0 || (mayBeList && arms.elementsOf(expected, 0).some((arm) => arm.constraints.length > 0));
    const value = isConstrained ? values.of(node) : undefined;
    // Which overload a call takes is asked only about a value that one of them rejects.
    if (value === undefined || (!isList(value) && constraints.every((each) => passes(each, value) !== false))) return;
    const [constraint, culprit] = breach(certain.at(node), value, node) ?? [];
    if (constraint && culprit !== undefined) literals.push(describe(node, culprit, constraint));
  });
  return { literals, badOptions: [...sources.badOptions.values()] };
}
