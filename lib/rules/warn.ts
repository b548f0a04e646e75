import { FileRun } from '../diagnostic/file-run';
import { withSharedMessages } from '../diagnostic/report';
import { createRule, listenersIn, type Rule } from './define/rule';

export const warn: Rule = createRule<readonly [], string>({
  name: 'warn',
  meta: {
    type: 'problem',
    docs: {
      description: 'Report the findings that `@warn` lowers to warnings, and each `@expect` that nothing fulfils',
    },
    fixable: 'code',
    // eslint-disable-next-line eslint-plugin/require-meta-has-suggestions -- those of the findings that it takes over
    hasSuggestions: true,
    messages: withSharedMessages({
      finding: '{{message}} [{{lint}}]',
      unfulfilled: '`@expect({{lint}})` is not fulfilled: `{{lint}}` finds nothing here, so remove it',
    }),
    schema: [],
  },
  create: (context) => listenersIn(FileRun.join('warn', context)),
});
