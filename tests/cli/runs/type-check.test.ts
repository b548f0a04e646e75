import { expect, it } from 'vitest';
import { ERROR, projectWith, reportsIn, resultsIn, run, treeOf, WARNING } from '../../support/command';
import { tsconfigWith } from '../../support/folder';

const LIBRARY = `/** @onUnimplemented(message = "give milliseconds", on(locale = "de", message = "gib Millisekunden")) */
export type Millis = number;
export declare function wait(time: Millis): void;`;
const explained = (before = '', files = {}) =>
  projectWith({ 'lib.ts': LIBRARY, 'a.ts': `import { wait } from './lib';\n${before} wait('1s');`, ...files });

it("draws the compiler's errors in code frames, and only on request", async () => {
  const root = projectWith({ 'a.ts': `export const a: (n: number) => void = (n: string) => {};` });
  expect(await run(root)).toEqual({ status: 0, stdout: '', stderr: '' });
  const { status, stdout } = await run(root, '--type-check');
  expect(status).toBe(1);
  expect(stdout.split('\n')).toEqual([
    "error[typescript/2322]: Type '(n: string) => void' is not assignable to type '(n: number) => void'.",
    ' --> a.ts:1:14',
    '  |',
    '1 | export const a: (n: number) => void = (n: string) => {};',
    '  |              ^',
    '  |',
    "      Types of parameters 'n' and 'n' are incompatible.",
    "        Type 'number' is not assignable to type 'string'.",
    '',
    '1 error in 1 file',
    '',
  ]);
});

it("puts the author's message in the place of the error that it explains", async () => {
  const root = explained('export const a: 1 = 2;');
  expect(await reportsIn(root, '--type-check')).toEqual([
    'a.ts:2 error typescript/2322',
    'a.ts:2 error on-unimplemented',
  ]);
});

it.for([
  ['/* eslint diagnostic/on-unimplemented: warn */', 'on-unimplemented'],
  ['/** @warn(on-unimplemented) */', 'warn'],
  ['/* eslint diagnostic/on-unimplemented: off */', 'typescript/2345'],
  ['/** @allow(on-unimplemented) */', 'typescript/2345'],
  ['/* eslint-disable */', 'typescript/2345'],
])('still fails under %s', async ([comment, rule]) => {
  expect(await reportsIn(explained(comment), '--type-check', '--quiet')).toEqual([`a.ts:2 error ${rule}`]);
});

it("obeys the compiler's own comments", async () => {
  const root = projectWith({ 'a.ts': `// @ts-expect-error\nconst a: 1 = 2;\n// @ts-expect-error\nexport {};` });
  expect(await reportsIn(root, '--type-check')).toEqual(['a.ts:3 error typescript/2578']);
});

it('reports what is wrong with the options, at the tsconfig', async () => {
  const root = projectWith({ 'tsconfig.json': tsconfigWith({}, { types: ['gone'] }) });
  expect(await reportsIn(root, '--type-check')).toEqual(['tsconfig.json:0 error typescript/2688']);
});

it.for([{ allowJs: true }, { allowImportingTsExtensions: true }, { outDir: 'out' }, { jsx: 'react' }])(
  'passes like `tsc --noEmit` with %j',
  async (options) => {
    const root = treeOf({
      'tsconfig.json': tsconfigWith(
        { files: ['src/a.ts', 'src/a.tsx'], include: ['src'] },
        { module: 'node16', ...options },
      ),
      'src/a.ts': '',
      'src/a.tsx': '',
      'src/b.js': '',
    });
    expect(await reportsIn(root, '--type-check')).toEqual([]);
  },
);

it('checks JavaScript only where the compiler would', async () => {
  const root = treeOf({ 'a.js': `(1).gone;`, 'b.js': `// @ts-check\n(1).gone;` });
  expect(await reportsIn(root, '--type-check')).toEqual(['b.js:2 error typescript/2339']);
});

it('finds no fault with a referenced project that has not been built', async () => {
  const root = treeOf({
    'app/tsconfig.json': tsconfigWith({ references: [{ path: '../core' }] }),
    'app/a.ts': `import { one } from '../core/a'; export const two: 2 = one;`,
    'core/tsconfig.json': tsconfigWith({}, { composite: true, outDir: 'out' }),
    'core/a.ts': 'export const one = 1;',
  });
  expect(await reportsIn(root, '--type-check')).toEqual(['app/a.ts:1 error typescript/2322']);
});

it('says that it skips components, and blames nobody for them', async () => {
  const root = projectWith({
    'tsconfig.json': tsconfigWith({ include: ['src'] }, { rootDir: 'src', outDir: 'out' }),
    'lib.ts': '',
    'src/a.ts': `import A from './A.vue'; export default A;`,
    'src/A.vue': `<script setup lang="ts">defineProps(); const a: 1 = 2;</script>`,
    'src/B.vue': `<script>${ERROR}</script>`,
    'stories/C.vue': `<script lang="ts"></script>`,
  });
  expect(await reportsIn(root, '--type-check')).toEqual(['src/B.vue:1 error must-use']);
  expect((await run(root, '--type-check')).stderr).toMatch(/--type-check skipped src.A\.vue and 2 other files: /);
});

it('checks the text after --fix', async () => {
  const root = projectWith({ 'a.ts': `${WARNING}export const a: 1 = 2;` });
  expect(await reportsIn(root, '--type-check', '--fix')).toEqual(['a.ts:3 error typescript/2322']);
});

it('--locale chooses a translation, before the settings', async () => {
  const root = explained('', { 'de.json': { settings: { diagnostic: { locale: 'de' } } } });
  const headline = async (...args) => (await resultsIn(root, ...args))[0].messages[0].message.split('\n')[0];
  expect(await headline()).toBe('give milliseconds');
  expect(await headline('--locale', 'de-AT')).toBe('gib Millisekunden');
  expect(await headline('-c', 'de.json')).toBe('gib Millisekunden');
  expect(await headline('-c', 'de.json', '--locale', 'fr')).toBe('give milliseconds');
});
