import type { RuleInfo } from './define/lint';
import { deny } from './deny';
import { lints } from './lints';
import { warn } from './warn';

/** The rules that every host has. */
export const RULES: readonly RuleInfo[] = [...lints, deny, warn];
