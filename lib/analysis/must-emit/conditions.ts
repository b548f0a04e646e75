/** Whether a condition holds on the paths on which a value is owed. */
import { kinds, ts } from '../../compiler';
import { memo } from '../../program/memo';
import { initializerOf, isAccess, isAssignmentOperator, unwrap, wrapped } from '../../program/syntax/nodes';
import { isWritten, type Variable } from '../../program/syntax/scopes';
import type { TypedFile } from '../../program/typed-file';
import { awaitedOf, hasFlag } from '../../program/types/symbols';
import { endsChain } from './exhaustive';
import { decisiveIn, DIFFERS, EQUALS, negatedIn, type Outcome, outcomeOf } from './facts';
import { isWrite } from './fate';
import { constantOf, variableAt } from './holders';
import { resultTypeOf } from './result-type';

export interface Knowledge {
  /** Whether a variable holds the value, which on the paths that matter is present. */
  readonly holds: (variable: Variable) => boolean;
  readonly recalls: (outcome: Outcome) => boolean | undefined;
  /** The value may also be of some other type. */
  readonly mixed: boolean;
}

/** `opaque`: the condition may well test for the value's presence, in a way that this analysis cannot read. */
export type Truth = boolean | 'opaque' | undefined;

const MAX_DEPTH = 64;
const BOOLEANS = kinds('TrueKeyword', 'FalseKeyword');
const NO_COMPARISONS = kinds('CommaToken', 'QuestionQuestionToken');

export function evaluate(typed: TypedFile, test: ts.Expression, knowledge: Knowledge, depth = 0): Truth {
  const node = unwrap(test);
  if (isValue(node, knowledge)) return true;
  const truth = depth > MAX_DEPTH ? undefined : byStructure(typed, node, knowledge, depth);
  return truth ?? knowledge.recalls(outcomeOf(node));
}

/** Whether the left side of `??` is present. What is known to be falsy is, as a rule, absent, but it could be `0`. */
export function evaluatePresence(typed: TypedFile, test: ts.Expression, knowledge: Knowledge): Truth {
  const truth = evaluate(typed, test, knowledge);
  return truth === false ? 'opaque' : truth;
}

/** Whether what a `switch` asks about may tell that the value is present. */
export function evaluateSubject(typed: TypedFile, subject: ts.Expression, knowledge: Knowledge): Truth {
  const node = unwrap(subject);
  const operand = unwrap(ts.isTypeOfExpression(node) ? node.expression : (negatedIn(node) ?? node));
  return isValue(operand, knowledge) || evaluate(typed, node, knowledge) === 'opaque' ? 'opaque' : undefined;
}

function isValue(node: ts.Expression, { holds }: Knowledge): boolean {
  const variable = variableAt(ts.isBinaryExpression(node) && isAssignmentOperator(node) ? node.left : node);
  return !!variable && holds(variable);
}

export function literalTruth(node: ts.Node): boolean | undefined {
  if (ts.isStringLiteral(node)) return node.text !== '';
  if (ts.isNumericLiteral(node)) return Number(node.text) !== 0;
  const isKeyword = BOOLEANS.has(node.kind) || node.kind === ts.SyntaxKind.NullKeyword;
  return isKeyword ? node.kind === ts.SyntaxKind.TrueKeyword : undefined;
}

function byStructure(typed: TypedFile, node: ts.Expression, knowledge: Knowledge, depth: number): Truth {
  const inner = (operand: ts.Expression): Truth => evaluate(typed, operand, knowledge, depth + 1);
  const negated = negatedIn(node);
  if (negated) return negate(inner(negated));
  if (ts.isIdentifier(node)) {
    const variable = variableAt(node);
    if (variable && isFlag(variable)) return 'opaque';
    const constant = variable && constantOf(variable);
    const initializer = constant && ts.isVariableDeclaration(constant) ? constant.initializer : undefined;
    // Each step through a constant costs more, which keeps `const b = a && a` chains from doubling without end.
    return initializer && evaluate(typed, initializer, knowledge, depth + MAX_DEPTH / 4);
  }
  let truth: Truth = literalTruth(node);
  if (ts.isBinaryExpression(node)) {
    if (isAssignmentOperator(node) || NO_COMPARISONS.has(node.operatorToken.kind)) return undefined;
    const decisive = decisiveIn(node);
    if (decisive !== undefined) return combine(inner(node.left), inner(node.right), decisive);
    truth = compare(typed, node, knowledge);
  }
  // `value?.kind === 'a'` tests for presence too.
  const mayTestPresence = knowledge.mixed || node.getText().includes('?.');
  return truth ?? (mayTestPresence && mentionsValue(node, knowledge) ? 'opaque' : undefined);
}

/** A variable that the code sets to `true` and `false` may be there to record whether the value was emitted. */
const isFlag = memo(({ declarations, references }: Variable): boolean => {
  const written = [...declarations.filter(({ parent }) => initializerOf(parent)), ...references.filter(isWritten)];
  return (
    written.length > 1 &&
    written.every(({ parent }) => {
      const value = isWrite(parent) && ts.isBinaryExpression(parent) ? parent.right : initializerOf(parent);
      return !!value && BOOLEANS.has(value.kind);
    })
  );
});

function negate(truth: Truth): Truth {
  return typeof truth === 'boolean' ? !truth : truth;
}

function combine(left: Truth, right: Truth, decisive: boolean): Truth {
  if (left === decisive || right === decisive) return decisive;
  return left === right ? left : left === 'opaque' || right === 'opaque' ? 'opaque' : undefined;
}

function compare(typed: TypedFile, node: ts.BinaryExpression, knowledge: Knowledge): Truth {
  const sides = [unwrap(node.left), unwrap(node.right)];
  const { kind } = node.operatorToken;
  const hasValue = sides.some((side) => isValue(side, knowledge));
  if (!hasValue && endsChain(typed.checker, node)) return true;
  if (!EQUALS.has(kind) && !DIFFERS.has(kind)) return hasValue ? 'opaque' : undefined;
  const equal = EQUALS.has(kind);
  if (sides.some((side) => ts.isTypeOfExpression(side) && isValue(unwrap(side.expression), knowledge))) {
    const name = sides.find(ts.isStringLiteral)?.text;
    return name !== undefined && name !== 'function' ? (name === 'object') === equal : 'opaque';
  }
  const unitOf = (side: ts.Expression): ts.Type | undefined => {
    const type = resultTypeOf(typed.checker, side);
    return hasFlag(type, ts.TypeFlags.Unit) ? type : undefined;
  };
  if (hasValue) return sides.some((side) => !isValue(side, knowledge) && unitOf(side)) ? !equal : undefined;
  // The last test of an exhaustive `else if` chain: narrowing has left only the value that it asks for.
  const left = unitOf(unwrap(node.left));
  const right = left && unitOf(unwrap(node.right));
  return left && right && typed.checker.isTypeAssignableTo(left, right) ? equal : undefined;
}

function mentionsValue(root: ts.Expression, knowledge: Knowledge): boolean {
  const parts = [root];
  for (const part of parts) {
    const node = unwrap(part);
    if (isValue(node, knowledge)) return true;
    if (isAccess(node) || ts.isCallExpression(node)) parts.push(node.expression);
    else if (ts.isBinaryExpression(node)) parts.push(node.left, node.right);
  }
  return false;
}

/** Whether a call, an `await` or a `yield` ends the path, because its type is `never`. */
export function neverReturns(typed: TypedFile, node: ts.Node): boolean {
  if (ts.isNewExpression(node)) return false;
  const type = resultTypeOf(typed.checker, node);
  // Returning a promise that can only be rejected is how an async function throws without `throw`.
  const isReturned = ts.isReturnStatement(wrapped(node).parent);
  return hasFlag(isReturned ? awaitedOf(typed.checker, type) : type, ts.TypeFlags.Never);
}

/** Whether a call is like `assert(condition)`, which returns only if its first argument holds. */
export function assertsArgument({ checker }: TypedFile, call: ts.CallExpression): boolean {
  const signature = checker.getResolvedSignature(call);
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  return predicate?.kind === ts.TypePredicateKind.AssertsIdentifier && !predicate.type;
}
