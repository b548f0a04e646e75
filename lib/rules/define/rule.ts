import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ESLintUtils, type TSESLint } from '@typescript-eslint/utils';
import type { FileRun } from '../../diagnostic/file-run';

export interface RuleDocs {
  readonly requiresTypeChecking?: boolean;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], RuleDocs>;

/** A rule's link opens its page as shipped in the package, which always matches the installed version. */
export const createRule: ReturnType<typeof ESLintUtils.RuleCreator<RuleDocs>> = ESLintUtils.RuleCreator<RuleDocs>(
  (name) => pathToFileURL(path.join(__dirname, '../../../docs/rules', `${name}.md`)).href,
);

/** One listener object that calls several, and then tells the run that the rule has seen the whole file. */
export function listenersIn(run: FileRun, ...all: readonly TSESLint.RuleListener[]): TSESLint.RuleListener {
  const leave = {
    'Program:exit': (): void => {
      run.leave();
    },
  };
  const merged: Record<string, (...args: never[]) => void> = {};
  for (const listeners of [...all, leave]) {
    for (const [selector, listener] of Object.entries<((...args: never[]) => void) | undefined>(listeners)) {
      const earlier = merged[selector];
      if (!listener) continue;
      merged[selector] = earlier
        ? (...args): void => {
            earlier(...args);
            listener(...args);
          }
        : listener;
    }
  }
  return merged;
}
