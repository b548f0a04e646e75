import type { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { errorsIn, type Files, fix, lint, type Setup } from './project';
import { VERSION } from './compiler';

export interface Example extends Partial<Setup> {
  /** The linted file. Each «span» is one report, and there are no others. */
  code: string;
  filename?: string;
  /** The other files of the program. */
  files?: Files;
  /** Options for the first rule. */
  options?: object;
  /** For each report in order, its whole message, or a pattern for it. */
  messages?: (string | RegExp)[];
  /** For each report in order, its rule. */
  reportedBy?: string[];
  /** The code after `--fix`. Without it, `--fix` must change nothing. */
  fixed?: string;
  /** The code after each suggestion of each report. */
  suggested?: string[];
  /** The code has compiler errors on purpose. Otherwise it must compile, and so must its fix. */
  broken?: boolean;
  /** The first version of TypeScript that understands the example. */
  since?: string;
}

export function supports(version: string): boolean {
  return VERSION.localeCompare(version, 'en', { numeric: true }) >= 0;
}

export function unmark(code: string): string {
  return code.replace(/[«»]/g, '');
}

/** The code with the span of each message marked. */
export function mark(code: string, messages: Linter.LintMessage[]): string {
  const starts = [code.startsWith('\uFEFF') ? 1 : 0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offset = (line: number, column: number) => (starts[line - 1] ?? 0) + column - 1;
  return messages
    .flatMap(({ line, column, endLine = line, endColumn = column }) => [
      { at: offset(line, column), sign: '«' },
      { at: offset(endLine, endColumn), sign: '»' },
    ])
    .reverse()
    .sort((a, b) => b.at - a.at)
    .reduce((text, { at, sign }) => text.slice(0, at) + sign + text.slice(at), code);
}

/** Returns a function that declares one test for each example. `shared` holds what they have in common. */
export function examplesOf(rule: string, shared: Partial<Example> = {}) {
  return (name: string, given: string | Example): void => {
    const example = { ...shared, ...(typeof given === 'string' ? { code: given } : given) };
    it.skipIf(!supports(example.since ?? '5.0'))(name, () => {
      verify(rule, { ...example, files: { ...shared.files, ...example.files } });
    });
  };
}

function verify(rule: string, example: Example): void {
  const { filename = 'main.ts', options, compilerOptions } = example;
  const code = unmark(example.code);
  const withCode = (text: string) => ({ ...example.files, [filename]: text });
  const rules: Linter.RulesRecord = { [rule]: options ? ['error', options] : 'error', ...example.rules };
  const setup = { ...example, rules };
  const messages = lint(withCode(code), filename, setup);

  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  expect(mark(code, messages)).toBe(example.code);
  if (!example.broken) expect(errorsIn(withCode(code), compilerOptions)).toEqual([]);
  if (example.messages) {
    const wanted = example.messages.map((each): unknown =>
      each instanceof RegExp ? expect.stringMatching(each) : each,
    );
    expect(messages.map(({ message }) => message)).toEqual(wanted);
  }
  if (example.reportedBy) {
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(example.reportedBy.map((each) => `diagnostic/${each}`));
  }
  if (example.suggested) {
    const edits = messages.flatMap(({ suggestions = [] }) => suggestions.map((each) => each.fix));
    const outputs = edits.map(({ range, text }) => code.slice(0, range[0]) + text + code.slice(range[1]));
    expect(outputs).toEqual(example.suggested);
  }
  const fixed = messages.some((message) => message.fix) ? fix(withCode(code), filename, setup) : code;
  expect(fixed).toBe(example.fixed ?? code);
  if (fixed === code) return;
  expect(fix(withCode(fixed), filename, setup), 'a second --fix').toBe(fixed);
  if (!example.broken) expect(errorsIn(withCode(fixed), compilerOptions), 'errors after --fix').toEqual([]);
}
