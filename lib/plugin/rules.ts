import { RULES } from '../rules';
import { type Rule, ruleOf } from './rule';
import { used } from './used';

export const rules: Readonly<Record<string, Rule>> = {
  ...Object.fromEntries(RULES.map((rule) => [rule.name, ruleOf(rule)])),
  used,
};
