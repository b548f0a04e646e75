import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import { describeUse } from '../analysis/deprecation/describe';
import { allowedBy, isInDeprecatedCode } from '../analysis/deprecation/exemptions';
import { usesIn } from '../analysis/deprecation/find-uses';
import { remediesFor } from '../analysis/deprecation/migration/plan';
import type { Use } from '../analysis/deprecation/use';
import { defineLint, type LintRule } from './define/lint';
import { specifiersSchema } from './define/specifier-schema';

interface Options {
  allow: TypeOrValueSpecifier[];
  allowInDeprecated: boolean;
}

const messages = {
  item: '`{{name}}` is deprecated{{since}}{{advice}}',
  signature: 'This signature of `{{name}}` is deprecated{{since}}{{advice}}',
  module: 'The module `{{name}}` is deprecated{{since}}{{advice}}',
  typeParameter: 'The type parameter `{{name}}` is deprecated{{since}}{{advice}}',
};

export const noDeprecated: LintRule = defineLint<keyof typeof messages, Options>({
  name: 'no-deprecated',
  description: 'Disallow uses of `@deprecated` code, and migrate them to its replacement',
  needsTypes: true,
  fixable: true,
  hasSuggestions: true,
  messages,
  options: {
    allow: specifiersSchema('Deprecated items that may be used.'),
    allowInDeprecated: { description: 'Allow uses inside code that is itself deprecated.', type: 'boolean' },
  },
  check: ({ typed, emitter, options: { allow = [], allowInDeprecated = false } }) => ({
    Program(): void {
      const isAllowed = allowedBy(typed, allow);
      const isWanted = (use: Use): boolean =>
        !isAllowed(use) && !(allowInDeprecated && isInDeprecatedCode(typed.checker, use.node));
      const uses = usesIn(typed);
      const remedies = remediesFor(typed, uses, (use) => isWanted(use) && emitter.isShown(use.node));
      for (const use of uses.filter(isWanted)) {
        const { subject, data, note, help } = describeUse(use);
        emitter
          .diagnostic(subject, use.node, data)
          .note(note)
          .help(help)
          .remedy(...(remedies.get(use) ?? []))
          .emit();
      }
    },
  }),
});
