import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { CHECKOUT } from '../support/distribution';
import { flatConfig, type Installation, OURS } from '../support/installation';
import { reportsOf } from '../support/reports';
import { SHOP } from '../support/shop';

const TSCONFIG = SHOP['tsconfig.json'];
const PRICES = "import { postage } from '@acme/post';\nexport const a = postage({ grams: 1 });\n";

/** Declares the tests of layouts and settings that projects have in the wild. */
export function itHoldsInRealProjects({ folder, eslint, command, use }: Installation): void {
  /** ESLint's reports, once it is certain that the command gives the same. */
  const reportsIn = async (...paths: string[]) => {
    const [hosted, own] = [await eslint(...paths, '--format', 'json'), await command(...paths, '--format', 'json')];
    expect(reportsOf(folder, own), 'the command').toEqual(reportsOf(folder, hosted));
    return reportsOf(folder, hosted);
  };
  const copy = (from: string, to: string) => {
    fs.cpSync(path.join(CHECKOUT, 'node_modules', from), folder.path(to), { recursive: true, dereference: true });
  };

  it("knows a package in Yarn's store, and under an alias", async () => {
    const code = (from: string) => `import { err } from '${from}';\nerr(1);\n`;
    use({ 'app/tsconfig.json': TSCONFIG, 'app/src/alias.ts': code('results'), 'app/src/store.ts': code('neverthrow') });
    const stored = 'app/node_modules/.store/neverthrow-npm-8.2.0-0123456789/package';
    copy('neverthrow', 'app/node_modules/results');
    copy('neverthrow', stored);
    // The compiler takes two copies of one version for the same files.
    folder.write({ [`${stored}/package.json`]: folder.read(`${stored}/package.json`).replace(/"version": "/, '$&1') });
    fs.symlinkSync(folder.path(stored), folder.path('app/node_modules/neverthrow'), 'junction');
    expect(await reportsIn('app')).toEqual([
      'app/src/alias.ts:2:1 error diagnostic/must-use «err(1)»',
      'app/src/store.ts:2:1 error diagnostic/must-use «err(1)»',
    ]);
  });

  it('takes @typescript/lib-* for the standard library', async () => {
    const library = 'app/node_modules/@typescript/lib-es5';
    const original = fs.readFileSync(path.join(CHECKOUT, 'node_modules/typescript/lib/lib.es5.d.ts'), 'utf8');
    use({
      'app/tsconfig.json': JSON.stringify({ compilerOptions: { lib: ['es5'], types: [], libReplacement: true } }),
      [`${library}/package.json`]: '{ "name": "better-es5", "version": "1.0.0" }',
      [`${library}/index.d.ts`]: `${original}\n/** @deprecated */\ndeclare const replaced: string;\n`,
      'app/main.ts': 'replaced.trim();\n',
    });
    expect((await reportsIn('app')).sort()).toEqual([
      'app/main.ts:1:1 error diagnostic/must-use «replaced.trim()»',
      'app/main.ts:1:1 warning diagnostic/no-deprecated «replaced»',
    ]);
  });

  it("reads a specifier's `path` from the tsconfig, with and without --fix", async () => {
    const rules = {
      'diagnostic/must-use': ['error', { functions: [{ from: 'file', name: 'weigh', path: 'src/a.ts' }] }],
    };
    const code = 'export declare function weigh(): number;\nweigh();\n';
    use({
      ...flatConfig([OURS, JSON.stringify({ rules })]),
      'diagnostic.config.json': JSON.stringify({ rules }),
      'app/tsconfig.json': TSCONFIG,
      'app/src/a.ts': code,
      'app/src/b.ts': code,
    });
    const reports = ['app/src/a.ts:2:1 error diagnostic/must-use «weigh()»'];
    expect(await reportsIn('app')).toEqual(reports);
    expect(await reportsIn('app', '--fix')).toEqual(reports);
  });

  it('fixes below `// eslint-disable`, which is no directive', async () => {
    folder.write({ 'src/prices.ts': `// eslint-disable\n${PRICES}` });
    await eslint('src/prices.ts', '--fix');
    expect(folder.read('src/prices.ts')).toBe(`// eslint-disable\n${PRICES.replaceAll('postage', 'quote')}`);
  });

  it('fixes a use under a disable comment where `noInlineConfig` is set', async () => {
    const code = `${PRICES}// eslint-disable-next-line\nexport const b = postage({ grams: 2 });\n`;
    folder.write({ ...flatConfig([OURS, '{ linterOptions: { noInlineConfig: true } }']), 'src/prices.ts': code });
    await eslint('src/prices.ts', '--fix');
    expect(folder.read('src/prices.ts')).toBe(code.replaceAll('postage', 'quote'));
  });

  it('adds an import below a shebang', async () => {
    folder.write({
      'src/old.d.ts':
        '/** @deprecated(replacement = "quote", from = "@acme/post") */\ndeclare function toll(item: { grams: number }): number;\n',
      'src/bin.ts': '#!/usr/bin/env node\nexport const price = toll({ grams: 1 });\n',
    });
    await eslint('src/bin.ts', '--fix');
    expect(folder.read('src/bin.ts')).toBe(
      "#!/usr/bin/env node\nimport { quote } from '@acme/post';\nexport const price = quote({ grams: 1 });\n",
    );
  });

  it('lints beside a tsconfig that has no inputs', async () => {
    use({ 'tsconfig.json': TSCONFIG, 'main.js': "''.trim();\n", 'tool.ts': 'export {};\n' });
    expect(await reportsIn('.')).toEqual(["main.js:1:1 error diagnostic/must-use «''.trim()»"]);
  });

  it('says once that a tsconfig is broken, and checks what it can', async () => {
    use({ 'tsconfig.json': '{ "extends": "./.generated/tsconfig.json" }', 'a.ts': "''.trim();\n", 'b.ts': '' });
    const outcome = await eslint('.', '--format', 'json');
    expect(reportsOf(folder, outcome)).toEqual(["a.ts:1:1 error diagnostic/must-use «''.trim()»"]);
    expect(outcome.stderr).toMatch(/^[^\n]*tsconfig\.json is broken: [^\n]*\.generated[^\n]*\n$/);
  });

  it('infers a project for JavaScript that has no config', async () => {
    use({
      'lib/scales.cjs': '/** @mustUse */\nexports.weigh = function () {\n  return 1;\n};\n',
      'lib/main.cjs': "const { weigh } = require('./scales.cjs');\nweigh();\n",
      'prices.mjs': PRICES,
    });
    expect(await reportsIn('.')).toEqual([
      'lib/main.cjs:2:1 error diagnostic/must-use «weigh()»',
      'prices.mjs:2:18 warning diagnostic/no-deprecated «postage»',
    ]);
  });

  it('follows the paths of a jsconfig', async () => {
    use({
      'jsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }),
      'src/scales.js': '/** @mustUse */\nexport const weigh = () => 1;\n',
      'src/main.js': "import { weigh } from '@/scales';\nweigh();\n",
    });
    expect(await reportsIn('.')).toEqual(['src/main.js:2:1 error diagnostic/must-use «weigh()»']);
  });

  it("lints a processor's blocks without types, and without a word", async () => {
    const processor = "{ preprocess: (text) => [{ text, filename: '0.ts' }], postprocess: (lists) => lists.flat() }";
    folder.write({
      ...flatConfig([OURS, `{ files: ['**/*.md'], processor: ${processor} }`]),
      'src/notes.md': "''.trim();\nfindMissing(['x', 'Z']);\n",
    });
    const outcome = await eslint('src/notes.md', '--format', 'json');
    expect(reportsOf(folder, outcome)).toEqual(["src/notes.md:2:19 error diagnostic/find-missing «'Z'»"]);
    expect(outcome.stderr).toBe('');
  });
}
