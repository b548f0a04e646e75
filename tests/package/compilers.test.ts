// Which compiler is taken, and what is said where none will do.
import fs from 'node:fs';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { itServesBasicUse } from './suites/basic-use';
import { OXLINT, oxlintConfig } from './suites/oxlint';
import { tarball } from './support/distribution';
import { Folder } from './support/folder';
import { flatConfig, installation, OURS } from './support/installation';
import { reportsOf } from './support/reports';
import { watchServers } from './support/server-watch';
import { FIXED_SHOP, REPORTS, REPORTS_IN_SRC, SHOP } from './support/shop';

const COMMAND = 'eslint-plugin-diagnostic';

const plugin = tarball();

describe('TypeScript 6 and 7 side by side', () => {
  const installed = installation(plugin, {
    eslint: '10',
    config: 'flat',
    typescript: 'npm:@typescript/typescript6@6',
    packages: ['@typescript/native@npm:typescript@7', 'typescript-eslint@8'],
  });
  const { folder, eslint } = installed;

  itServesBasicUse(installed);

  it.each([
    { host: COMMAND, version: 7 },
    { host: 'eslint', version: 6 },
  ])('runs $host on TypeScript $version', async ({ host, version }) => {
    const { env, started } = watchServers(folder);
    expect(reportsOf(folder, await folder.exec(host, ['.', '--format', 'json'], { env }))).toEqual(REPORTS);
    expect(started().length > 0 ? 7 : 6).toBe(version);
  });

  it.each([
    { parser: 'ours', entries: [OURS] },
    { parser: 'theirs', entries: [OURS, 'tseslint.configs.base'] },
  ])("reports and fixes under the parser's tsgo backend, where the parser is $parser", async ({ entries }) => {
    const options = "{ languageOptions: { parserOptions: { projectService: { EXPERIMENTAL_backend: 'tsgo' } } } }";
    folder.write(flatConfig([...entries, options], { tseslint: 'typescript-eslint' }));
    const { env, started } = watchServers(folder);
    expect(reportsOf(folder, await folder.exec('eslint', ['src', '--format', 'json'], { env }))).toEqual(
      REPORTS_IN_SRC,
    );
    expect(started()).not.toEqual([]);
    await eslint('src/orders.ts', '--fix');
    expect(folder.read('src/orders.ts')).toBe(FIXED_SHOP['src/orders.ts']);
  });
});

describe('an install without peers', () => {
  const folder = Folder.forSuite();
  const add = (...packages: string[]) => folder.install('--legacy-peer-deps', ...packages);

  beforeAll(() => add(plugin()));
  beforeEach(() => {
    folder.write({ ...SHOP, ...flatConfig([OURS]) });
  });

  it('says in one line that TypeScript is missing, and still shows its help', async () => {
    expect(await folder.exec(COMMAND, [])).toEqual({
      status: 2,
      stdout: '',
      stderr: `${COMMAND}: TypeScript is not installed: run \`npm install --save-dev typescript\`\n`,
    });
    expect(await folder.exec(COMMAND, ['--help'])).toMatchObject({ status: 0, stderr: '' });
  });

  describe('with TypeScript 7 alone', () => {
    beforeAll(() => add('typescript@7'));

    it('runs the command without ESLint', async () => {
      expect(fs.existsSync(folder.path('node_modules/eslint'))).toBe(false);
      expect(reportsOf(folder, await folder.exec(COMMAND, ['--format', 'json']))).toEqual(REPORTS);
      await folder.exec(COMMAND, ['--fix']);
      expect(folder.read('src/orders.ts')).toBe(FIXED_SHOP['src/orders.ts']);
    });
  });

  describe('with TypeScript 7.0', () => {
    const upgrade =
      /^eslint-plugin-diagnostic: TypeScript 7\.0\.\d+ has no stable API: upgrade to 7\.1 .*typescript@latest`$/m;

    beforeAll(() => add('typescript@7.0', 'eslint@10', OXLINT));

    it('has the command name the upgrade in one line', async () => {
      const { status, stdout, stderr } = await folder.exec(COMMAND, []);
      expect(stderr.split('\n')).toEqual([expect.stringMatching(upgrade), '']);
      expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    });

    it('has oxlint name it for one file, and fail', async () => {
      folder.write(oxlintConfig());
      const { status, stdout } = await folder.exec('oxlint', ['--format', 'json', 'src']);
      expect(stdout.match(/has no stable API/g)).toHaveLength(1);
      expect(status).toBe(1);
    });

    it('has ESLint name it too, with no stack', async () => {
      const { status, stderr } = await folder.exec('eslint', ['.']);
      expect(stderr).toMatch(upgrade);
      expect(stderr).not.toMatch(/^\s+at /m);
      expect(status).toBe(2);
    });
  });
});
