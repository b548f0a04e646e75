import type { LintRule } from './define/lint';
import { findMissing } from './find-missing';

export const lints: readonly LintRule[] = [findMissing];
