import type { RuleInfo } from './define/lint';

export const warn: RuleInfo = {
  name: 'warn',
  description: 'Report the findings that `@warn` lowers to warnings, and each `@expect` that nothing fulfils',
  needsTypes: false,
  fixable: true,
  hasSuggestions: true,
  messages: {
    finding: '{{message}} [{{lint}}]',
    unfulfilled: '`@expect({{lint}})` is not fulfilled: `{{lint}}` finds nothing here, so remove it',
  },
  schema: undefined,
};
