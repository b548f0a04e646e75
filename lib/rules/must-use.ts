import { discardFindings } from '../analysis/must-use/find-discards';
import type { MustUseOptions } from '../analysis/must-use/policy';
import { PRESET_NAMES } from '../analysis/must-use/presets';
import { defineLint, type LintRule } from './define/lint';
import { specifiersSchema, TEXT } from './define/specifier-schema';

// VS Code fades code whose message reads like "defined … never used", so these avoid those words.
const messages = {
  result: 'The result of `{{name}}` must be used{{reason}}',
  value: 'This `{{name}}` must be used{{reason}}',
  nested: 'The `{{name}}` in this result must be used{{reason}}',
  awaited: 'This `{{name}}` must be used, and it is not a promise, so `await` has no effect{{reason}}',
};

export const mustUse: LintRule = defineLint<keyof typeof messages, MustUseOptions>({
  name: 'must-use',
  description: 'Disallow discarding the result of a `@mustUse` function, or a value of a `@mustUse` type',
  needsTypes: true,
  hasSuggestions: true,
  messages,
  options: {
    types: specifiersSchema('Further types whose values must be used.', { message: TEXT }),
    functions: specifiersSchema('Further functions and methods whose results must be used.', { message: TEXT }),
    presets: {
      description: 'The libraries to check although they carry no tags. By default, all.',
      type: 'array',
      items: { type: 'string', enum: [...PRESET_NAMES] },
      uniqueItems: true,
    },
  },
  check({ typed, emitter, options }) {
    for (const { call, subject, name, reason, remedies } of discardFindings(typed, options)) {
      emitter
        .diagnostic(subject, call, { name, reason: reason ? `: ${reason}` : '' })
        .remedy(...remedies)
        .emit();
    }
  },
});
