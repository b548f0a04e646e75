import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import type { Remedy } from '../../diagnostic/diagnostic';
import { type SourceCode, stripTypes } from '../../program/estree';
import { classifyCallee } from './callee';
import { Evaluator } from './evaluate';
import { type Fault, faultsOf, lettersIn } from './faults';
import { repairsOf } from './repair';

export interface LetterFinding {
  readonly fault: Fault | { readonly kind: 'notLiteral' };
  readonly node: TSESTree.Node;
  readonly remedies: readonly Remedy[];
}

/** Nobody reads more about one array, and ESLint takes seconds over a hundred thousand reports. */
const MAX_REPORTS = 1000;
/** Each report of an array would carry the same edit of the whole array, so only the first few do. */
const REPORTS_WITH_REMEDIES = 26;

/** Returns a check for the calls of one file. It reports a constant once, however often that is passed. */
export function callChecker(
  sourceCode: SourceCode,
  otherNames: readonly string[],
  requireLiteral: boolean,
): (call: TSESTree.CallExpression) => LetterFinding[] {
  const evaluator = new Evaluator(sourceCode, (call) => !!classifyCallee(sourceCode, call, otherNames));
  const reported = new Set<TSESTree.Node>();
  return (call) => {
    const [argument] = call.arguments;
    const callee = argument && classifyCallee(sourceCode, call, otherNames);
    if (!callee) return [];
    const input = argument.type === AST_NODE_TYPES.SpreadElement ? undefined : evaluator.evaluate(argument);
    if (!input) return requireLiteral ? [{ fault: { kind: 'notLiteral' }, node: argument, remedies: [] }] : [];
    const { value, literal } = input;
    if (reported.has(literal ?? call) || (callee === 'namesake' && lettersIn(value).length === 0)) return [];
    const faults = faultsOf(value);
    if (!literal || !Array.isArray(value) || faults.length === 0) {
      return faults.slice(0, 1).map((fault) => ({ fault, node: argument, remedies: [] }));
    }
    reported.add(literal);
    const remedies = repairsOf(sourceCode, literal, value, callee === 'packaged' && literal === stripTypes(argument));
    return faults.slice(0, MAX_REPORTS).map((fault, nth) => ({
      fault,
      node: literal.elements[fault.index ?? -1] ?? literal,
      remedies: nth < REPORTS_WITH_REMEDIES ? remedies : [],
    }));
  };
}
