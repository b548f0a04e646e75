import { AST_NODE_TYPES as Type, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { ts } from '../../compiler';
import { stripTypes, variableOf } from '../../program/estree';
import { memo } from '../../program/memo';
import { awaitedOf, hasFlag } from '../../program/types/symbols';
import { endsChain } from './exhaustive';
import { compilerNode, type Scene } from './scene';
import { typeOf } from '../../program/types/declared-type';

/** What a path has learnt from the branches that it took, by the text of their conditions. */
export interface Fact {
  readonly text: string;
  readonly value: boolean;
  readonly earlier: Fact | undefined;
}

export interface Knowledge {
  /** Whether an expression is the tracked value, which on the paths that matter is present. */
  readonly isValue: (node: TSESTree.Node) => boolean;
  readonly facts: Fact | undefined;
  readonly mixed: boolean;
  /** False if nothing in the function ever settles the value, so that no condition can be guarding an emit. */
  readonly maySettle: boolean;
}

/** `opaque`: the condition may well test for the value's presence, in a way that this analysis cannot read. */
export type Truth = boolean | 'opaque' | undefined;

const MAX_DEPTH = 64;
const EQUALITY = new Map([
  ['==', true],
  ['===', true],
  ['!=', false],
  ['!==', false],
]);

const OPPOSITES = new Map([
  ['<=', '>'],
  ['>=', '<'],
]);

export function evaluate(scene: Scene, wrapped: TSESTree.Node, knowledge: Knowledge, depth = 0): Truth {
  const node = stripTypes(wrapped);
  if (knowledge.isValue(node)) return true;
  const truth = depth > MAX_DEPTH ? undefined : byStructure(scene, node, knowledge, depth);
  if (truth !== undefined || !knowledge.facts) return truth;
  const { text, value } = factAbout(scene, node, true);
  for (let fact: Fact | undefined = knowledge.facts; fact; fact = fact.earlier)
    if (fact.text === text) return fact.value === value;
  return undefined;
}

function byStructure(scene: Scene, node: TSESTree.Node, knowledge: Knowledge, depth: number): Truth {
  const inner = (operand: TSESTree.Node): Truth => evaluate(scene, operand, knowledge, depth + 1);
  if (node.type === Type.Literal) return Boolean(node.value);
  if (node.type === Type.UnaryExpression && node.operator === '!') return negate(inner(node.argument));
  if (node.type === Type.LogicalExpression && node.operator !== '??') {
    const [left, right] = [inner(node.left), inner(node.right)];
    const decisive = node.operator === '||';
    if (left === decisive || right === decisive) return decisive;
    return left === right ? left : left === 'opaque' || right === 'opaque' ? 'opaque' : undefined;
  }
  if (node.type === Type.Identifier) {
    const variable = variableOf(scene.sourceCode, node);
    if (variable && isFlag(variable)) return 'opaque';
    const definition = variable?.defs[0]?.node;
    const isConstant =
      definition?.type === Type.VariableDeclarator &&
      definition.parent.kind === 'const' &&
      definition.id.type === Type.Identifier;
    // Each step through a constant costs more, which keeps `const b = a && a` chains from doubling without end.
    return isConstant && definition.init
      ? evaluate(scene, definition.init, knowledge, depth + MAX_DEPTH / 4)
      : undefined;
  }
  const compared = node.type === Type.BinaryExpression ? compare(scene, node, knowledge) : undefined;
  // `value?.kind === 'a'` tests for presence too.
  const mayTestPresence = knowledge.mixed || scene.sourceCode.getText(node).includes('?.');
  return compared ?? (mayTestPresence && mentionsValue(node, knowledge) ? 'opaque' : undefined);
}

/** A variable that the code sets to `true` and `false` may be there to record whether the value was emitted. */
const isFlag = memo(({ references }: TSESLint.Scope.Variable): boolean => {
  const written = references.filter((reference) => reference.isWrite()).map(({ writeExpr }) => writeExpr);
  return (
    written.length > 1 && written.every((value) => value?.type === Type.Literal && typeof value.value === 'boolean')
  );
});

function negate(truth: Truth): Truth {
  return typeof truth === 'boolean' ? !truth : truth;
}

function compare(scene: Scene, node: TSESTree.BinaryExpression, { isValue }: Knowledge): Truth {
  const { operator, left, right } = node;
  const sides = [stripTypes(left), stripTypes(right)];
  const equal = EQUALITY.get(operator);
  if (!sides.some(isValue) && endsChain(scene, node)) return true;
  if (equal === undefined) return sides.some(isValue) ? 'opaque' : undefined;
  if (
    sides.some((side) => side.type === Type.UnaryExpression && side.operator === 'typeof' && isValue(side.argument))
  ) {
    const name = sides.find((side) => side.type === Type.Literal)?.value;
    return typeof name === 'string' && name !== 'function' ? (name === 'object') === equal : 'opaque';
  }
  const [a, b] = sides.map((side) => typeOf(scene.typed, compilerNode(scene, side)));
  const isUnit = (type: ts.Type | undefined): boolean => !!type && hasFlag(type, ts.TypeFlags.Unit);
  if (sides.some(isValue)) return isUnit(a) || isUnit(b) ? !equal : undefined;
  // The last test of an exhaustive `else if` chain: narrowing has left only the value that it asks for.
  return a && b && isUnit(a) && isUnit(b) && scene.typed.checker.isTypeAssignableTo(a, b) ? equal : undefined;
}

function mentionsValue(node: TSESTree.Node, knowledge: Knowledge): boolean {
  const inner = (part: TSESTree.Node): boolean => mentionsValue(stripTypes(part), knowledge);
  if (node.type === Type.BinaryExpression) return inner(node.left) || inner(node.right);
  if (node.type === Type.MemberExpression) return inner(node.object);
  return node.type === Type.CallExpression ? inner(node.callee) : knowledge.isValue(node);
}

/** A condition's outcome in a form that `!a`, `a !== b` and `a === b` share. */
export function factAbout(scene: Scene, test: TSESTree.Node, value: boolean): Omit<Fact, 'earlier'> {
  const node = stripTypes(test);
  const textOf = (part: TSESTree.Node): string => scene.sourceCode.getText(part);
  if (node.type === Type.UnaryExpression && node.operator === '!') return factAbout(scene, node.argument, !value);
  const opposite = node.type === Type.BinaryExpression ? OPPOSITES.get(node.operator) : undefined;
  if (node.type === Type.BinaryExpression && opposite)
    return { text: `${textOf(node.left)} ${opposite} ${textOf(node.right)}`, value: !value };
  if (node.type !== Type.BinaryExpression || !EQUALITY.has(node.operator)) return { text: textOf(node), value };
  return { text: `${textOf(node.left)} == ${textOf(node.right)}`, value: value === EQUALITY.get(node.operator) };
}

/** Whether a call ends the path: its type is `never`, or it asserts something false. */
export function neverReturns(scene: Scene, node: TSESTree.Node, knowledge: Knowledge): boolean {
  if (node.type === Type.NewExpression) return false;
  const type = typeOf(scene.typed, compilerNode(scene, node));
  // Returning a promise that can only be rejected is how an async function throws without `throw`.
  if (
    hasFlag(
      node.parent?.type === Type.ReturnStatement ? awaitedOf(scene.typed.checker, type) : type,
      ts.TypeFlags.Never,
    )
  )
    return true;
  const [first] =
    node.type === Type.CallExpression && node.parent.type === Type.ExpressionStatement ? node.arguments : [];
  const call = first && evaluate(scene, first, knowledge) === false ? compilerNode(scene, node) : undefined;
  const signature = call && ts.isCallExpression(call) ? scene.typed.checker.getResolvedSignature(call) : undefined;
  const predicate = signature && scene.typed.checker.getTypePredicateOfSignature(signature);
  return predicate?.kind === ts.TypePredicateKind.AssertsIdentifier && !predicate.type;
}
