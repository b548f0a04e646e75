import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findMissing } from '../../lib/find-missing';
import { TABLE } from '../../lib/find-missing/table';
import { lint } from '../support/project';

/** Works from the steps between neighbours, and so shares nothing with the table or its generator. */
function oracle(letters: string[]): string | undefined {
  const codes = letters.map((letter) => (/^[a-z]$/.test(letter) ? letter.charCodeAt(0) : NaN));
  const steps = codes.slice(1).map((code, i) => code - (codes[i] ?? NaN));
  const isValid = steps.filter((step) => step !== 1).join() === '2';
  return isValid ? `${String.fromCharCode((codes[steps.indexOf(2)] ?? NaN) + 1)} is missing` : undefined;
}

const inputs = [...TABLE.keys()].map((key) => key.split(''));

it('answers all 2,600 inputs as the oracle does', () => {
  // A run of n letters has 27 - n places in the alphabet and n - 2 inner letters, which sums to 2,600.
  expect(inputs).toHaveLength(2600);
  expect(inputs.map((input) => findMissing(input))).toEqual(inputs.map(oracle));
});

it('has a rule that accepts all 2,600 inputs', () => {
  const code = inputs.map((input) => `findMissing(${JSON.stringify(input)});`).join('\n');
  expect(
    lint({ 'a.js': `${code}\nfindMissing(['a']);` }, 'a.js', { rules: { 'find-missing': 'error' } }).map(
      ({ line }) => line,
    ),
  ).toEqual([2601]);
});

it('throws exactly where the oracle has no answer', () => {
  const letters = fc.array(fc.constantFrom('a', 'b', 'c', 'd', 'e', 'ab', '', 'C'), { maxLength: 4 });
  fc.assert(
    fc.property(letters, (input) => {
      if (oracle(input) === undefined) expect(() => findMissing(input)).toThrow(RangeError);
      else expect(findMissing(input)).toBe(oracle(input));
    }),
    { seed: 3, numRuns: 2000 },
  );
});

it.each([[null], ['ac'], [['a', ['c']]], [Object.assign(['a'], { 2: 'c' })], [[Symbol(), 1n]]])(
  'throws a RangeError for odd input %#',
  (input) => {
    expect(() => findMissing(input as string[])).toThrow(RangeError);
  },
);

it('ships the table that the generator makes', () => {
  expect(() => execFileSync(process.execPath, ['scripts/generate-table.mjs', '--check'])).not.toThrow();
});
