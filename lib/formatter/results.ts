import type { ESLint, Linter } from 'eslint';

/** A result with other messages, and the counts that go with them. */
export function withMessages(
  result: Pick<ESLint.LintResult, 'filePath' | 'suppressedMessages' | 'usedDeprecatedRules'>,
  messages: Linter.LintMessage[],
): ESLint.LintResult {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    ...result,
    messages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}
