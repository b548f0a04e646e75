import type { LintRule } from './define/lint';
import { findMissing } from './find-missing';
import { mustEmit } from './must-emit';
import { mustUse } from './must-use';
import { noDeprecated } from './no-deprecated';
import { onUnimplemented } from './on-unimplemented';
import { validLiterals } from './valid-literals';
import { validTags } from './valid-tags';

export const lints: readonly LintRule[] = [
  onUnimplemented,
  mustUse,
  mustEmit,
  noDeprecated,
  findMissing,
  validLiterals,
  validTags,
];
