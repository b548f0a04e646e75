import { describe, expect, it } from 'vitest';
import { flatConfig, type Installation, OURS } from '../support/installation';
import { reportsOf, resultsOf } from '../support/reports';
import { FIXED_SHOP, REPORTS_IN_SRC, SHOP } from '../support/shop';

const ORDERS = 'src/orders.ts';
const IMPORTS = { tseslint: 'typescript-eslint' };
/** In what it takes for a single run, the parser builds its program once, from the disk. */
const env = { CI: 'true' };

/** Declares the tests of configs that tell typescript-eslint's parser how to get types. */
export function itKeepsTypeOptions({ folder, eslint }: Installation): void {
  describe.each([
    { parser: 'ours', entries: [OURS] },
    { parser: 'theirs', entries: [OURS, 'tseslint.configs.base'] },
  ])('`project` in CI, where the parser is $parser', ({ entries }) => {
    const lint = (args: string[], stdin = '') => {
      folder.write(
        flatConfig([...entries, "{ languageOptions: { parserOptions: { project: 'tsconfig.json' } } }"], IMPORTS),
      );
      return folder.exec('eslint', [...args, '--format', 'json'], { env, stdin });
    };
    const unfixable = REPORTS_IN_SRC.filter((report) => !/no-deprecated|find-missing|deny/.test(report));

    it('keeps its types for the second pass of --fix --concurrency', async () => {
      expect(reportsOf(folder, await lint(['src', '--fix', '--concurrency', '2']))).toEqual(unfixable);
      expect(folder.read(ORDERS)).toBe(FIXED_SHOP[ORDERS]);
    });

    it('keeps them under --fix-dry-run', async () => {
      const [result] = resultsOf(await lint([ORDERS, '--fix-dry-run']));
      expect(result?.output).toBe(FIXED_SHOP[ORDERS]);
      expect(result?.messages.map(({ line }) => line)).toEqual([4, 5, 8]);
      expect(folder.read(ORDERS)).toBe(SHOP[ORDERS]);
    });

    it('checks the text of --stdin, and not the file', async () => {
      const outcome = await lint(
        ['--stdin', '--stdin-filename', ORDERS],
        "import { recount } from './stock';\nrecount();\n",
      );
      expect(resultsOf(outcome)[0]?.messages).toMatchObject([
        { ruleId: 'diagnostic/must-emit', line: 2, endColumn: 10 },
      ]);
    });
  });

  it('obeys an `allowDefaultProject` that is set for TypeScript, though JavaScript is linted first', async () => {
    const options = "{ projectService: { allowDefaultProject: ['scripts/*.ts'] } }";
    folder.write({
      ...flatConfig([OURS, `{ files: ['**/*.ts'], languageOptions: { parserOptions: ${options} } }`]),
      'a.js': 'export {};\n',
    });
    expect(reportsOf(folder, await eslint('a.js', 'scripts', '--format', 'json'))).toEqual([
      "scripts/label.ts:3:46 error diagnostic/find-missing «'Z'»",
      'scripts/label.ts:7:1 error diagnostic/must-use «print()»',
    ]);
  });
}
