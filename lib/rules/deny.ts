import { optionsSchema, type RuleInfo } from './define/lint';
import { lints } from './lints';

/** Its options are those of the lints that it runs while their own rules are off. */
export const deny: RuleInfo = {
  name: 'deny',
  description: 'Report the findings that `@deny` or `@forbid` raises to errors',
  needsTypes: false,
  fixable: true,
  hasSuggestions: true,
  messages: {
    finding: '{{message}} [{{lint}}]',
    lowersForbid: '`@{{level}}({{lint}})` cannot lower the `@forbid({{lint}})` around it',
  },
  schema: optionsSchema(Object.fromEntries(lints.map(({ name, schema }) => [name, schema ?? optionsSchema({})]))),
};
