import type { TSESLint } from '@typescript-eslint/utils';
import { FileRun } from '../diagnostic/file-run';
import { raises } from '../diagnostic/levels';
import { withSharedMessages } from '../diagnostic/report';
import { createRule, listenersIn, type Rule } from './define/rule';
import { lints } from './lints';

export const deny: Rule = createRule<readonly [Readonly<Record<string, unknown>>?], string>({
  name: 'deny',
  meta: {
    type: 'problem',
    docs: { description: 'Report the findings that `@deny` or `@forbid` raises to errors' },
    fixable: 'code',
    // eslint-disable-next-line eslint-plugin/require-meta-has-suggestions -- those of the findings that it takes over
    hasSuggestions: true,
    messages: withSharedMessages({
      finding: '{{message}} [{{lint}}]',
      lowersForbid: '`@{{level}}({{lint}})` cannot lower the `@forbid({{lint}})` around it',
    }),
    defaultOptions: [{}],
    schema: [
      {
        type: 'object',
        properties: Object.fromEntries(lints.map(({ name, schema }) => [name, schema])),
        additionalProperties: false,
      },
    ],
  },
  create(context) {
    const run = FileRun.join('deny', context);
    const standIns = lints
      .filter(({ name }) => run.levels.scopes.some((scope) => scope.lint === name && raises(scope)))
      .map((lint) =>
        unless(() => run.isRunning(lint.name), lint.listen(run, context, context.options[0]?.[lint.name])),
      );
    return listenersIn(run, ...standIns);
  },
});

/** Which rules are running is known only once all are created, so each call has to ask. */
function unless(skip: () => boolean, listeners: TSESLint.RuleListener): TSESLint.RuleListener {
  return Object.fromEntries(
    Object.entries<((...args: never[]) => void) | undefined>(listeners).map(([selector, listener]) => [
      selector,
      (...args: never[]): void => {
        if (!skip()) listener?.(...args);
      },
    ]),
  );
}
