import type { ESLint, Linter } from 'eslint';
import { withMessages } from '../../lib/formatter/results';

/** A file's result, with only the fields of its messages that matter to a test spelled out. */
export function resultOf(filePath: string, ...messages: Partial<Linter.LintMessage>[]): ESLint.LintResult {
  return withMessages(
    { filePath, suppressedMessages: [], usedDeprecatedRules: [] },
    messages.map((each) => ({ ruleId: 'diagnostic/must-use', severity: 2, message: 'x', line: 1, column: 1, ...each })),
  );
}
