import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import type { ESLint, Linter } from 'eslint';
import { withMessages } from '../../lib/formatter/results';

/** A file's result, with only the fields of its messages that matter to a test spelled out. */
export function resultOf(filePath: string, ...messages: Partial<Linter.LintMessage>[]): ESLint.LintResult {
  return withMessages(
    { filePath, suppressedMessages: [], usedDeprecatedRules: [] },
    messages.map((each) => ({ ruleId: 'diagnostic/must-use', severity: 2, message: 'x', line: 1, column: 1, ...each })),
  );
}

let validate;

/** Null for a log that the SARIF 2.1.0 schema accepts. */
export function sarifErrorsOf(log) {
  // One of the schema's patterns is no valid Unicode pattern.
  validate ??= addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
    createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
  );
  validate(log);
  return validate.errors;
}
