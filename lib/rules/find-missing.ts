import { mayCall } from '../analysis/find-missing/callee';
import { findingsIn } from '../analysis/find-missing/check-call';
import { defineLint, type LintRule } from './define/lint';

interface Options {
  functions: string[];
  requireLiteral: boolean;
}

const messages = {
  notArray: 'This is not an array: pass consecutive lower-case letters with one left out',
  notLetter: '`{{letter}}` is not a single lower-case letter',
  repeated: '`{{letter}}` is repeated: each letter may appear once',
  outOfOrder: '`{{letter}}` is out of order: it belongs before `{{previous}}`',
  wideGap: 'More than one letter is missing between `{{previous}}` and `{{letter}}`: leave out exactly one',
  secondGap: 'A second letter is missing, between `{{previous}}` and `{{letter}}`: leave out exactly one',
  nothingMissing: 'No letter is missing: leave out exactly one between the first and the last',
  tooShort: 'Too few letters: it takes one on each side of the missing letter',
  notLiteral: 'These letters cannot be checked: pass a literal, or a constant that is never changed',
};

export const findMissing: LintRule = defineLint<keyof typeof messages, Options>({
  name: 'find-missing',
  description: 'Require the argument of `findMissing` to be a run of letters with exactly one left out',
  needsTypes: false,
  fixable: true,
  hasSuggestions: true,
  messages,
  options: {
    functions: {
      description: 'Further names of functions to check.',
      type: 'array',
      items: { type: 'string', minLength: 1 },
      uniqueItems: true,
    },
    requireLiteral: { description: 'Report an argument whose value cannot be worked out.', type: 'boolean' },
  },
  check({ source, emitter, options: { functions = [], requireLiteral = false } }) {
    if (!mayCall(source.text, functions)) return;
    for (const { fault, node, remedies } of findingsIn(source.file, functions, requireLiteral)) {
      const data = {
        ...('letter' in fault && { letter: fault.letter }),
        ...('previous' in fault && { previous: fault.previous }),
      };
      emitter
        .diagnostic(fault.kind, node, data)
        .remedy(...remedies)
        .emit();
    }
  },
});
