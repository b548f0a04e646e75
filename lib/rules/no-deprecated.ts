import { describeUse } from '../analysis/no-deprecated/describe';
import { allowedBy, isInDeprecatedCode } from '../analysis/no-deprecated/exemptions';
import { usesIn } from '../analysis/no-deprecated/find-uses';
import { remediesFor } from '../analysis/no-deprecated/migration/plan';
import type { Use } from '../analysis/no-deprecated/use';
import { defineLint, type LintRule } from './define/lint';
import { specifiersSchema } from './define/specifier-schema';
import { type Specifier } from '../program/modules/specifiers';

interface Options {
  allow: Specifier[];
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
  check({ typed, emitter, options: { allow = [], allowInDeprecated = false } }) {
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
});
