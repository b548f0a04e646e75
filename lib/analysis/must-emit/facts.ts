/** What a path has learnt from the branches that it took, by the text of their conditions. */
import { kinds, ts } from '../../compiler';
import { memo } from '../../program/memo';
import { forEachDescendant, isLogical, unwrap } from '../../program/syntax/nodes';

export interface Outcome {
  readonly text: string;
  readonly value: boolean;
}

/** A list of outcomes. Equal lists are one object. */
export interface Facts {
  readonly last?: Outcome & { readonly earlier: Facts };
  readonly longer: Map<string, Facts>;
}

export const EQUALS = kinds('EqualsEqualsToken', 'EqualsEqualsEqualsToken');
export const DIFFERS = kinds('ExclamationEqualsToken', 'ExclamationEqualsEqualsToken');

export function withOutcome(earlier: Facts, { text, value }: Outcome): Facts {
  const key = `${String(value)} ${text}`;
  const facts = earlier.longer.get(key) ?? { last: { text, value, earlier }, longer: new Map() };
  earlier.longer.set(key, facts);
  return facts;
}

export function truthIn(facts: Facts, { text, value }: Outcome): boolean | undefined {
  for (let fact = facts.last; fact; fact = fact.earlier.last) if (fact.text === text) return fact.value === value;
  return undefined;
}

/** One list after another, unless they contradict each other. */
export function followedBy(facts: Facts, further: Facts): Facts | undefined {
  const outcomes: Outcome[] = [];
  for (let fact = further.last; fact; fact = fact.earlier.last) outcomes.push(fact);
  for (const outcome of outcomes.reverse()) {
    const truth = truthIn(facts, outcome);
    if (truth === false) return undefined;
    if (truth === undefined) facts = withOutcome(facts, outcome);
  }
  return facts;
}

function startsWith(facts: Facts, start: Facts): boolean {
  for (let each: Facts | undefined = facts; each; each = each.last?.earlier) if (each === start) return true;
  return false;
}

/** Adds to a choice of paths, and keeps it short. It is the same choice if the path adds nothing. */
export function orElse(paths: readonly Facts[], path: Facts): readonly Facts[] {
  if (paths.some((each) => startsWith(path, each))) return paths;
  const { last } = path;
  // What is so whether a condition holds or not, is so regardless of it.
  if (last && paths.some((each) => each.last?.earlier === last.earlier && each.last.text === last.text))
    return orElse(paths, last.earlier);
  return [...paths.filter((each) => !startsWith(each, path)), path];
}

/** The operand of `!`. */
export function negatedIn(node: ts.Node): ts.Expression | undefined {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken
    ? node.operand
    : undefined;
}

/** For `&&` and `||`, the value of the left side that decides the whole. */
export function decisiveIn({ operatorToken: { kind } }: ts.BinaryExpression): boolean | undefined {
  if (kind === ts.SyntaxKind.BarBarToken) return true;
  return kind === ts.SyntaxKind.AmpersandAmpersandToken ? false : undefined;
}

/** What it says that a condition holds, in a form that `a <= b` and `a > b`, or `a !== b` and `a === b`, share. */
export const outcomeOf: (test: ts.Expression) => Outcome = memo((test) => {
  if (!ts.isBinaryExpression(test)) return { text: test.getText(), value: true };
  const { kind } = test.operatorToken;
  const as = (operator: string, value: boolean): Outcome => ({
    text: `${test.left.getText()} ${operator} ${test.right.getText()}`,
    value,
  });
  if (kind === ts.SyntaxKind.LessThanEqualsToken) return as('>', false);
  if (kind === ts.SyntaxKind.GreaterThanEqualsToken) return as('<', false);
  return EQUALS.has(kind) || DIFFERS.has(kind) ? as('==', EQUALS.has(kind)) : { text: test.getText(), value: true };
});

/** The texts that a routine tests more than once. No others are worth remembering. */
export function repeatedIn(routine: ts.Node): ReadonlySet<string> {
  const tests = new Set<ts.Expression>();
  forEachDescendant(routine, (node) => {
    const test = conditionOf(node);
    if (test) tests.add(unwrap(test));
  });
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const test of tests) {
    const parts = ts.isBinaryExpression(test) && isLogical(test) ? [test.left, test.right] : [negatedIn(test)];
    for (const part of parts) if (part) tests.add(unwrap(part));
    if (parts[0]) continue;
    const { text } = outcomeOf(test);
    (seen.has(text) ? repeated : seen).add(text);
  }
  return repeated;
}

function conditionOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isConditionalExpression(node) || ts.isForStatement(node)) return node.condition;
  if (ts.isBinaryExpression(node)) return isLogical(node) ? node.left : undefined;
  const isTest = ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node) || ts.isCaseClause(node);
  return isTest ? node.expression : undefined;
}
