import { describe } from 'vitest';
import { ruleOf } from '../../lib/plugin/rule';
import { findMissing } from '../../lib/rules/find-missing';
import { examplesOf } from '../support/examples';
import { RuleTester } from '../support/rule-tester';

const FROM = `'eslint-plugin-diagnostic/find-missing'`;
const IMPORT = `import { findMissing } from ${FROM};\n`;
const plain = examplesOf('find-missing', { broken: true });
const example = (name: string, code: string, fixed?: string) => {
  plain(name, { code: IMPORT + code, ...(fixed && { fixed: IMPORT + fixed }) });
};

new RuleTester().run('find-missing', ruleOf(findMissing), {
  valid: [
    `findMissing(['a', 'c'])`,
    `findMissing(letters)`,
    `findMissing(['eggs', 1])`,
    `findMissing()`,
    `other(['a', 'b'])`,
  ],
  invalid: [
    {
      name: 'a namesake gets a suggestion where the packaged function would get a fix',
      code: `findMissing(['c', 'a'])`,
      errors: [
        {
          messageId: 'outOfOrder',
          column: 19,
          endColumn: 22,
          suggestions: [{ messageId: 'suggestion', output: `findMissing(['a', 'c'])` }],
        },
      ],
    },
    {
      name: 'the nearest valid inputs are suggested, and comments survive',
      code: `findMissing(["a", /* note */ "d"])`,
      errors: [
        {
          messageId: 'wideGap',
          suggestions: [`"a", "c", "d"`, `"a", "b", "d"`].map((letters) => ({
            messageId: 'suggestion',
            output: `findMissing([/* note */ ${letters}])`,
          })),
        },
      ],
    },
    {
      code: `gap(letters)`,
      options: [{ functions: ['gap'], requireLiteral: true }],
      errors: [{ messageId: 'notLiteral' }],
    },
  ],
});

describe('spans', () => {
  example('each element that is no letter', `findMissing(['a', «''», «null», «['b']», «'é'»]);`);
  example('the element after a second gap', `findMissing(['a', 'c', «'e'»]);`);
  example(
    'a computed argument as a whole',
    `findMissing(«'ba'.split('')»); findMissing(«Array.from('abc')»); findMissing(«['a', , 'c']»); findMissing(«'ac'»);`,
  );
  example(
    'a constant once, and without a fix',
    `const b = 'b'; const run = Object.freeze(['c', «b»]); findMissing(run); findMissing(run);`,
  );
});

describe('values that may change are left alone', () => {
  example(
    'a mutated array',
    `const a = ['a', 'b']; a[1] = 'c'; findMissing(a); findMissing([...a]); findMissing(a.slice());`,
  );
  example(
    'an array that others can reach',
    `const a = ['a', 'b']; other(a); findMissing(a); export const b = ['a']; findMissing(b);`,
  );
  example(
    'an array inside another',
    `const all = [['a', 'b']]; for (const run of all) run.push('d'); findMissing(all[0]);`,
  );
  example('but not one that is only read', `const a = ['c', «'a'»]; other(a.length, a[0]); findMissing(a);`);
  example(
    'a reassigned variable',
    `let a = ['a']; a = ['a', 'c']; findMissing(a); const self = [self]; findMissing(self);`,
  );
});

describe('fixes', () => {
  example(
    'sort, lower-case and drop repeats',
    `findMissing([«"D"», 'a', \`b\`, 'a'] as const);`,
    `findMissing(['a', \`b\`, "d"] as const);`,
  );
  example(
    'leave comments in place',
    `findMissing([\n  'c', // one\n  «'c'», // two\n  'a', // three\n]);`,
    `findMissing([\n  'a', // one\n   // two\n  'c', // three\n]);`,
  );
  example(
    'drop a repeat in parentheses',
    `findMissing(['a', («'a'»), 'c', /* c */ 'c']);`,
    `findMissing(['a', 'c' /* c */ ]);`,
  );
  plain('apply through any import', {
    code: `import * as all from ${FROM}; const { findMissing: f } = require(${FROM}); all.findMissing(['c', «'a'»]); f(['c', «'a'»]);`,
    fixed: `import * as all from ${FROM}; const { findMissing: f } = require(${FROM}); all.findMissing(['a', 'c']); f(['a', 'c']);`,
  });
  example('do not apply to a parameter of the same name', `(findMissing) => findMissing(['c', «'a'»]);`);
});
