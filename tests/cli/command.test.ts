import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { manifest } from '../../lib/configs/manifest';
import { folderWith, tsconfigWith } from '../support/folder';

const BIN = path.resolve('dist/cli/bin.js');
const OLD = `export function b() {}\n/** @deprecated(replacement = "b") */\nexport function a() {}\n`;
const PROJECT = { 'tsconfig.json': tsconfigWith(), 'lib.ts': OLD, 'main.ts': `import { a } from './lib';\na();\n` };

function run(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  return { status, stdout, stderr };
}

function reportsIn(cwd: string, ...args: string[]): string[] {
  const results = JSON.parse(run(cwd, '--format', 'json', ...args).stdout) as ESLint.LintResult[];
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, message }) => `${path.relative(cwd, filePath)} ${ruleId ?? message}`),
  );
}

it('exits 0 on warnings, 1 past --max-warnings, and shows no progress in a pipe', () => {
  const root = folderWith(PROJECT);
  expect(run(root)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--> main.ts:2:1') as string,
    stderr: '',
  });
  expect(run(root, '--max-warnings', '0')).toMatchObject({
    status: 1,
    stderr: 'Too many warnings: 1, and --max-warnings allows 0\n',
  });
});

it('exits 1 on errors, in a project elsewhere on disk', () => {
  const root = folderWith({ ...PROJECT, 'main.ts': `/** @deny(must-use) */\n''.trim();` });
  const { status, stdout } = run(process.cwd(), root);
  expect(status).toBe(1);
  expect(stdout).toContain(`note: \`@deny(must-use)\` sets the level here\n --> ${path.join(root, 'main.ts')}:1:11`);
});

it('fixes files, and leaves alone one that is not UTF-8', () => {
  const latin = Buffer.from(`${PROJECT['main.ts']}// caf\u00e9\n`, 'latin1');
  const root = folderWith({ ...PROJECT, 'latin.ts': latin });
  expect(run(root, '--fix').stderr).toMatch(/^note: latin\.ts was not fixed, because it is not UTF-8/);
  expect(fs.readFileSync(path.join(root, 'main.ts'), 'utf8')).toBe(`import { b } from './lib';\nb();\n`);
  expect(fs.readFileSync(path.join(root, 'latin.ts'))).toEqual(latin);
});

it('names the cause for a UTF-16 file and lints the rest', () => {
  const root = folderWith({ ...PROJECT, 'wide.ts': Buffer.from('\uFEFFconst a = 1;', 'utf16le') });
  expect(reportsIn(root)).toEqual([
    'main.ts diagnostic/no-deprecated',
    'wide.ts This file is encoded as UTF-16, which ESLint cannot read: save it as UTF-8',
  ]);
});

it('names the cause where a legacy code page breaks the syntax', () => {
  const root = folderWith({
    'tsconfig.json': tsconfigWith(),
    'a.ts': Buffer.from('const gr\u00f6\u00dfe = 1;', 'latin1'),
  });
  expect(reportsIn(root)).toEqual(['a.ts This file is not UTF-8, and cannot be parsed as that: save it as UTF-8']);
});

it("ignores comments meant for the project's own set-up", () => {
  const main = `/* eslint no-console: 2 */\n// eslint-disable-next-line react/no-danger\nconsole.log();\n// eslint-disable-next-line diagnostic/must-use\n''.trim();`;
  expect(run(folderWith({ ...PROJECT, 'main.ts': main, 'eslint.config.js': 'throw 1' }))).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

it('gives each package of a monorepo its own tsconfig, and skips build output', () => {
  const root = folderWith({
    'tsconfig.json': tsconfigWith({ files: [], references: [{ path: 'one' }, { path: 'two/tsconfig.app.json' }] }),
    'one/tsconfig.json': tsconfigWith({}, { composite: true, outDir: 'out', paths: { old: ['./lib.ts'] } }),
    'one/lib.ts': OLD,
    'one/main.ts': `import { a } from 'old'; a();`,
    'one/out/main.js': `findMissing(['a']);`,
    'two/tsconfig.app.json': tsconfigWith({}, { composite: true }),
    'two/main.ts': `''.trim();`,
  });
  expect(reportsIn(root)).toEqual(['one/main.ts diagnostic/no-deprecated', 'two/main.ts diagnostic/must-use']);
});

it('finds a tsconfig above the linted folder and the working directory', () => {
  const root = folderWith({ 'tsconfig.json': tsconfigWith(), 'src/a.ts': `''.trim();` });
  expect(reportsIn(path.join(root, 'src'))).toEqual(['a.ts diagnostic/must-use']);
  expect(run(process.cwd(), path.join(root, 'src'))).toMatchObject({ status: 1, stderr: '' });
});

it('lints a folder inside node_modules when asked to', () => {
  const root = folderWith({ 'node_modules/kit/tsconfig.json': tsconfigWith(), 'node_modules/kit/a.ts': `''.trim();` });
  expect(reportsIn(root, 'node_modules/kit')).toEqual(['node_modules/kit/a.ts diagnostic/must-use']);
});

it('says so when it had no types', () => {
  expect(run(folderWith({ 'a.ts': '', 'b.ts': '' })).stderr).toBe(
    'note: no tsconfig.json includes a.ts and 1 other file, so only the rules that need no types ran there\n',
  );
});

it('prints its help and its version', () => {
  expect(run('.', '--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: /) as string });
  expect(run('.', '--version').stdout).toBe(`${manifest.version}\n`);
});

describe('exits 2 with one line', () => {
  it.each([
    [{}, ['nowhere'], 'no such file or folder: nowhere'],
    [{ 'a.md': '' }, [], 'no TypeScript or JavaScript files in .'],
    [
      { 'a.ts': '', 'tsconfig.json': '{\n"compilerOptions": {' },
      [],
      "broken tsconfig tsconfig.json:2:21: '}' expected.",
    ],
    [
      { 'a.ts': '', 'tsconfig.json': '{ "extends": "gone" }' },
      [],
      "broken tsconfig tsconfig.json:1:14: File 'gone' not found.",
    ],
    [{}, ['--quick'], 'unknown option --quick: see --help'],
    [{}, ['--format'], '--format needs a value'],
    [{}, ['--max-warnings', 'few'], '--max-warnings needs a whole number, not "few"'],
    [PROJECT, ['--format', 'nope'], 'cannot load the formatter "nope": try json, stylish or the path of a formatter'],
  ])('%#', (files, args, cause) => {
    expect(run(folderWith(files), ...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: `eslint-plugin-diagnostic: ${cause}\n`,
    });
  });
});
