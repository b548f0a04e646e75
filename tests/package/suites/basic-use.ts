import { expect, it } from 'vitest';
import type { Installation } from '../support/installation';
import { reportsOf, resultsOf } from '../support/reports';
import { outputOf } from '../support/run';
import { FIXED_SHOP, REPORTS } from '../support/shop';

/** Declares the tests that must hold however the plugin was installed. */
export function itServesBasicUse({ folder, eslint, command }: Installation): void {
  it('reports across files, through a .d.ts and, without types, outside every tsconfig', async () => {
    const outcome = await eslint('.', '--format', 'json');
    expect(reportsOf(folder, outcome)).toEqual(REPORTS);
    expect(outcome.status).toBe(1);
    expect(outcome.stderr.match(/no tsconfig.json includes .*?,/g)).toEqual([
      'no tsconfig.json includes scripts/label.ts,',
    ]);
    const orders = resultsOf(outcome).find(({ filePath }) => filePath === folder.path('src/orders.ts'));
    expect(orders?.messages.map(({ message }) => message.split('\n')[0])).toEqual([
      '`string` cannot be shipped',
      'The result of `ship` must be used: the carrier may refuse',
      '`postage` is deprecated since 2.0.0: use `quote` instead',
      'This `Claim` is not emitted on every path: only a filed claim is paid',
      '`a` is out of order: it belongs before `d`',
    ]);
  });

  it('makes the certain edits under --fix, and no others', async () => {
    const { status } = await eslint('.', '--fix');
    expect(Object.fromEntries(Object.keys(FIXED_SHOP).map((name) => [name, folder.read(name)]))).toEqual(FIXED_SHOP);
    expect(status).toBe(1);
  });

  it('gives the same reports through its own command', async () => {
    const outcome = await command('--format', 'json');
    expect(reportsOf(folder, outcome)).toEqual(REPORTS);
    expect(outcome.status).toBe(1);
  });

  it.each([
    ['commonjs', "const { findMissing } = require('eslint-plugin-diagnostic/find-missing');"],
    ['module', "import { findMissing } from 'eslint-plugin-diagnostic/find-missing';"],
  ])('lends findMissing to a script of type %s', async (type, load) => {
    const args = [`--input-type=${type}`, '--eval', `${load} console.log(findMissing(['a', 'b', 'd']));`];
    expect(await outputOf(folder.path(), process.execPath, args)).toBe('c is missing\n');
  });
}
