import type { Rule } from './define/rule';
import { deny } from './deny';
import { lints } from './lints';
import { used } from './used';
import { warn } from './warn';

export const rules: Readonly<Record<string, Rule>> = {
  ...Object.fromEntries(lints.map(({ name, rule }) => [name, rule])),
  deny,
  warn,
  used,
};
