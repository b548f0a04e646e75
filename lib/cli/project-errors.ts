import type { Linter } from 'eslint';
import type { ts } from '../compiler';
import { compilerMessage } from './lint-file';

/** What `tsc --noEmit` does not report: where the output would go, and an option that needs `noEmit`. */
const ABOUT_EMIT = new Set([5011, 5055, 5056, 5096]);

/** The compiler's errors that belong to no source file, each once. */
export function projectErrorsOf(program: ts.Program): Linter.LintMessage[] {
  const errors = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]
    .filter(({ code }) => !ABOUT_EMIT.has(code))
    .map(compilerMessage);
  return [...new Map(errors.map((each) => [each.message, each])).values()];
}
