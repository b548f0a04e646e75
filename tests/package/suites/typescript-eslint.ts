import { describe, expect, it } from 'vitest';
import { type Installation, OURS } from '../support/installation';
import { reportsOf } from '../support/reports';
import { REPORTS_IN_SRC } from '../support/shop';

const THEIRS = 'tseslint.configs.recommendedTypeChecked';

const TYPE_OPTIONS = ["project: './tsconfig.json'", 'projectService: true'];
const ORDERS = [
  { last: 'this plugin', configs: [THEIRS, OURS] },
  { last: 'typescript-eslint', configs: [OURS, THEIRS] },
];

const FLOATING = { 'src/wait.ts': 'Promise.resolve();\n' };
const THEIR_REPORT = 'src/wait.ts:1:1 error @typescript-eslint/no-floating-promises «Promise.resolve();»';

function configOf(...entries: string[]): string {
  return `import { defineConfig } from 'eslint/config';
import diagnostic from 'eslint-plugin-diagnostic';
import tseslint from 'typescript-eslint';

export default defineConfig(${entries.join(', ')});
`;
}

export const TYPESCRIPT_ESLINT = ['typescript-eslint@8', 'jiti@2'];

/** Declares the tests of an eslint.config.ts that holds typescript-eslint's typed rules too. */
export function itWorksBesideTypescriptEslint({ folder, eslint }: Installation): void {
  const lint = async (configs: string[], typeOption: string, ...paths: string[]) => {
    const config = configOf(...configs, `{ languageOptions: { parserOptions: { ${typeOption} } } }`);
    folder.write({ ...FLOATING, 'eslint.config.ts': config });
    return reportsOf(folder, await eslint(...paths, '--config', 'eslint.config.ts', '--format', 'json'));
  };

  it('type-checks with defineConfig, as CommonJS and as a module', async () => {
    const config = configOf(
      THEIRS,
      OURS,
      "{ extends: [diagnostic.configs['flat/strict']] }",
      "{ plugins: { diagnostic }, rules: { 'diagnostic/must-use': 'warn' } }",
    );
    // Were the plugin typed `any`, all of the above would pass, and this line would not.
    const typed = `${config}// @ts-expect-error\nvoid diagnostic.configs['flat/unknown'];\n`;
    const files = { 'eslint.config.ts': typed, 'eslint.config.mts': typed };
    folder.write(files);
    const options = ['--ignoreConfig', '--noEmit', '--strict', '--module', 'nodenext', '--lib', 'esnext'];
    expect(await folder.exec('tsc', [...options, ...Object.keys(files)])).toMatchObject({ status: 0, stdout: '' });
  });

  describe.each(ORDERS)('with the config of $last last', ({ configs }) => {
    it.each(TYPE_OPTIONS)('runs the typed rules of both under %s', async (typeOption) => {
      expect(await lint(configs, typeOption, 'src')).toEqual([...REPORTS_IN_SRC, THEIR_REPORT]);
    });

    // typescript-eslint's typed rules throw on a file without types, which would end the run with no report at all.
    it('still reports on the rest when a file is outside every tsconfig', async () => {
      const reports = await lint(configs, 'projectService: true', 'scripts', 'src');
      expect(reports).toEqual([expect.stringMatching(/^scripts\/label\.ts:/), ...REPORTS_IN_SRC, THEIR_REPORT]);
    });
  });

  it("gives typescript-eslint's typed rules their types where no option asks for them", async () => {
    expect(await lint([THEIRS, OURS], '', 'src')).toEqual([...REPORTS_IN_SRC, THEIR_REPORT]);
  });
}
