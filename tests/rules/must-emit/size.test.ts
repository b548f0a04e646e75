import { expect, it } from 'vitest';
import { lint } from '../../support/project';

const DECLARATIONS = `
  /** @mustEmit */ interface Report { note(): this; /** @consumes */ emit(): void }
  declare function make(): Report;
  declare const a: boolean, n: number, all: boolean[];`;

const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join(' ');
const made = times(200, (i) => `const r${i} = make();`);

it.each([
  ['values that are emitted under a condition each', made + times(200, (i) => `if (all[${i}]) r${i}.emit();`), 200],
  [
    'values that are emitted under one condition and then its opposite',
    made + times(200, (i) => `if (a) r${i}.emit();`) + times(199, (i) => `if (!a) r${i}.emit();`),
    1,
  ],
  [
    'conditions that are each tested twice',
    made + times(200, (i) => `if (all[${i}]) r${i}.emit(); if (!all[${i}]) r${i}.emit();`),
    0,
  ],
  [
    'returns through one `finally`',
    `${made} try { ${times(200, (i) => `if (all[${i}]) return;`)} } finally { ${times(199, (i) => `r${i}.emit();`)} }`,
    1,
  ],
  ['2^300 paths', `let r = make(); ${times(300, (i) => `if (all[${i}]) r = r.note();`)} if (a) r.emit();`, 1],
  ['a long `else if` chain', `const r = make(); ${times(200, (i) => `if (n === ${i}) r.emit(); else`)} {}`, 1],
  [
    'nested `finally` blocks',
    `const r = make(); ${times(6, (i) => `try { if (all[${i}]) return; } finally {`)} r.emit(); ${'}'.repeat(6)}`,
    0,
  ],
])('follows %s', (_, body, count) => {
  const files = { 'main.ts': `function main() { ${body} } ${DECLARATIONS}` };
  const messages = lint(files, 'main.ts', { rules: { 'must-emit': 'error' } });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array<string>(count).fill('diagnostic/must-emit'));
});
