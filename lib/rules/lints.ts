import type { LintRule } from './define/lint';
import { findMissing } from './find-missing';
import { mustEmit } from './must-emit';
import { mustUse } from './must-use';
import { noDeprecated } from './no-deprecated';

export const lints: readonly LintRule[] = [mustUse, mustEmit, noDeprecated, findMissing];
