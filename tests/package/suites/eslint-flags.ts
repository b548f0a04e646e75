import { expect, it } from 'vitest';
import type { Installation } from '../support/installation';
import { reportsOf } from '../support/reports';
import { POST_TYPES, REPORTS } from '../support/shop';

const FORMATTER = 'node_modules/eslint-plugin-diagnostic/dist/formatter.js';

const DRAWN_REPORT = `error[diagnostic/must-emit]: This \`Claim\` is not emitted on every path: only a filed claim is paid
  --> src/orders.ts:8:17
   |
 8 |   const claim = new Claim();
   |                 ^^^^^^^^^^^
   |
   = help: call \`.file()\`, or hand it over
note: it goes out of scope here
  --> src/orders.ts:10:1
   |
10 | }
   | -
`;

/** Declares the tests of the flags whose workings differ between versions of ESLint. */
export function itObeysEslintsFlags({ folder, eslint, command, setup }: Installation): void {
  it('draws the same picture as a formatter, from the cache and through its own command', async () => {
    const [own, fresh] = await Promise.all([command(), eslint('.', '--cache', '-f', FORMATTER)]);
    expect(fresh.stdout).toContain(DRAWN_REPORT);
    expect(fresh.stdout).toMatch(/\n10 errors and 4 warnings in 6 files; `--fix` mends 5\n$/);
    expect(own).toMatchObject({ status: 1, stdout: fresh.stdout });

    // The cache does not look at imports. With the package's tags gone, only cached results can still show them.
    folder.write({ [POST_TYPES]: 'export {};' });
    expect(await eslint('.', '--cache', '-f', FORMATTER)).toMatchObject({ status: 1, stdout: fresh.stdout });
  });

  it.each([
    { tag: '@deny(no-deprecated)', file: 'src/raised.ts', status: 1 },
    { tag: '@warn(must-use)', file: 'src/lowered.ts', status: 0 },
  ])('exits with $status on $tag, with or without --quiet', async ({ file, status }) => {
    const reports = REPORTS.filter((report) => report.startsWith(file));
    const args = [file, '--format', 'json'];
    const [loud, quiet] = await Promise.all([eslint(...args), eslint(...args, '--quiet')]);
    expect(reportsOf(folder, loud)).toEqual(reports);
    expect(reportsOf(folder, quiet)).toEqual(reports.filter((report) => report.includes(' error ')));
    expect([loud.status, quiet.status]).toEqual([status, status]);
  });

  if (setup.eslint !== '8.57' && setup.config === 'flat') {
    it('gives the same reports under --concurrency', async () => {
      expect(reportsOf(folder, await eslint('.', '--concurrency', '2', '--format', 'json'))).toEqual(REPORTS);
    });
  }
}
