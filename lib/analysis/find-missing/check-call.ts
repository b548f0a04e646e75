import { ts } from '../../compiler';
import type { Remedy } from '../../diagnostic/diagnostic';
import { Evaluator } from '../../program/literals/evaluate';
import { withoutParentheses } from '../../program/literals/punctuation';
import { forEachDescendant, unwrap } from '../../program/syntax/nodes';
import { classifyCallee } from './callee';
import { type Fault, faultsOf, lettersIn } from './faults';
import { repairsOf } from './repair';

export interface LetterFinding {
  readonly fault: Fault | { readonly kind: 'notLiteral' };
  readonly node: ts.Node;
  readonly remedies: readonly Remedy[];
}

/** Nobody reads more about one array, and ESLint takes seconds over a hundred thousand reports. */
const MAX_REPORTS = 1000;
/** Each report of an array would carry the same edit of the whole array, so only the first few do. */
const REPORTS_WITH_REMEDIES = 26;

/** A constant is reported once, however often it is passed. */
export function findingsIn(
  file: ts.SourceFile,
  otherNames: readonly string[],
  requireLiteral: boolean,
): LetterFinding[] {
  const evaluator = new Evaluator((call) => !!classifyCallee(call, otherNames));
  const reported = new Set<ts.Node>();
  const check = (call: ts.CallExpression): LetterFinding[] => {
    const argument = call.arguments[0] && withoutParentheses(call.arguments[0]);
    const callee = argument && classifyCallee(call, otherNames);
    if (!callee) return [];
    const input = evaluator.evaluate(argument);
    if (!input) return requireLiteral ? [{ fault: { kind: 'notLiteral' }, node: argument, remedies: [] }] : [];
    const { value, literal } = input;
    if (reported.has(literal ?? call) || (callee === 'namesake' && lettersIn(value).length === 0)) return [];
    const faults = faultsOf(value);
    if (!literal || !Array.isArray(value) || faults.length === 0) {
      return faults.slice(0, 1).map((fault) => ({ fault, node: argument, remedies: [] }));
    }
    reported.add(literal);
    const remedies = repairsOf(literal, value, callee === 'packaged' && literal === unwrap(argument));
    return faults.slice(0, MAX_REPORTS).map((fault, nth) => ({
      fault,
      node: withoutParentheses(literal.elements[fault.index ?? -1] ?? literal),
      remedies: nth < REPORTS_WITH_REMEDIES ? remedies : [],
    }));
  };
  const findings: LetterFinding[] = [];
  forEachDescendant(file, (node) => {
    if (ts.isCallExpression(node)) findings.push(...check(node));
  });
  return findings;
}
