import type { OnUnimplementedOptions } from '../analysis/on-unimplemented/catalog';
import { failuresIn } from '../analysis/on-unimplemented/find-failures';
import { defineLint, type LintRule } from './define/lint';
import { specifiersSchema, TEXT, TEXTS } from './define/specifier-schema';

const messages = { unimplemented: '{{message}}' };

export const onUnimplemented: LintRule = defineLint<keyof typeof messages, OnUnimplementedOptions>({
  name: 'on-unimplemented',
  description: "Explain a compiler error in the API author's words, from `@onUnimplemented` and its kin",
  needsTypes: true,
  hasSuggestions: true,
  messages,
  options: {
    types: specifiersSchema('Explanations for types that carry no tag.', {
      message: TEXT,
      label: TEXT,
      notes: TEXTS,
      helps: { type: 'string', enum: ['none'] },
    }),
  },
  check({ typed, emitter, options, settings }) {
    for (const { node, message, label, notes, helps, remedies, errors } of failuresIn(
      typed,
      options,
      settings.locale,
    )) {
      emitter
        .diagnostic('unimplemented', node, { message })
        .label(label)
        .note(...notes)
        .help(...helps)
        .remedy(...remedies)
        .explains(...errors)
        .emit();
    }
  },
});
