import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import type { Folder } from './folder';
import { offsetIn } from './offset';
import type { Outcome } from './run';

/** The results of a run with `--format json`. */
export function resultsOf({ stdout, stderr }: Outcome): ESLint.LintResult[] {
  if (!stdout.startsWith('[')) throw new Error(`The run gave no results:\n${stdout}${stderr}`);
  return JSON.parse(stdout) as ESLint.LintResult[];
}

/** One line for each report of a run with `--format json`: its place, severity and rule, and the text that it spans. */
export function reportsOf(folder: Folder, outcome: Outcome): string[] {
  return resultsOf(outcome)
    .toSorted((a, b) => a.filePath.localeCompare(b.filePath, 'en'))
    .flatMap(({ filePath, messages }) =>
      messages.map((each) => `${path.relative(folder.path(), filePath)}:${summarise(each, folder.read(filePath))}`),
    );
}

function summarise(report: Linter.LintMessage, source: string): string {
  const { line, column, endLine = line, endColumn = column, severity, ruleId, message } = report;
  if (ruleId === null) return ` ${message}`;
  const spanned = source.slice(offsetIn(source, line - 1, column - 1), offsetIn(source, endLine - 1, endColumn - 1));
  return `${line}:${column} ${severity === 2 ? 'error' : 'warning'} ${ruleId} «${spanned}»`;
}
