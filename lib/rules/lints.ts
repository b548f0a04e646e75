import type { LintRule } from './define/lint';

export const lints: readonly LintRule[] = [];
