import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import { Suppressions } from '../../lib/cli/suppressions';
import { resultOf } from '../formatter/reports';
import { folderWith } from '../support/folder';

const NAME = 'eslint-suppressions.json';
const [USE, OLD] = ['diagnostic/must-use', 'diagnostic/no-deprecated'];
const error = { ruleId: USE };
const warning = { ruleId: OLD, severity: 1 } as const;
const isOurs = (rule: string): boolean => rule.startsWith('diagnostic/');
const textIn = (cwd: string): string => fs.readFileSync(path.join(cwd, NAME), 'utf8');

function project(entries: object = {}): { cwd: string; file: string; baseline: Suppressions; saved: () => unknown } {
  const cwd = folderWith({ 'a.ts': '', 'b.ts': '', [NAME]: JSON.stringify(entries) });
  const baseline = Suppressions.read(NAME, cwd);
  const saved = (): unknown => {
    baseline.write();
    return JSON.parse(textIn(cwd));
  };
  return { cwd, file: path.join(cwd, 'a.ts'), baseline, saved };
}

test("records warnings and the compiler's errors aside, and nothing that has no rule", () => {
  const { file, baseline, saved } = project();
  baseline.record(
    [resultOf(file, error, warning, warning, { ruleId: 'typescript/2322' }, { ruleId: null })],
    undefined,
  );
  expect(saved()).toEqual({
    'a.ts': { [USE]: { count: 1 } },
    './a.ts': { [OLD]: { count: 2 }, 'typescript/2322': { count: 1 } },
  });
});

test('records only the rules that are named', () => {
  const { file, baseline, saved } = project();
  baseline.record([resultOf(file, error, warning)], [OLD]);
  expect(saved()).toEqual({ './a.ts': { [OLD]: { count: 1 } } });
});

test('hides old reports, and shows all of a rule once there is one more', () => {
  const { file, baseline } = project();
  const old = [resultOf(file, error, warning)];
  baseline.record(old, undefined);
  expect(baseline.apply(old)).toMatchObject([{ messages: [], errorCount: 0, warningCount: 0 }]);
  expect(old[0]?.messages).toHaveLength(2);
  expect(baseline.apply([resultOf(file, error, warning, warning)])).toMatchObject([{ errorCount: 0, warningCount: 2 }]);
  expect(baseline.apply([resultOf(file, error, error, warning)])).toMatchObject([{ errorCount: 2, warningCount: 0 }]);
});

test('an entry holds at either severity, and two entries do not add up', () => {
  const { file, baseline } = project({ 'a.ts': { [OLD]: { count: 1 } } });
  const old = [resultOf(file, warning)];
  expect(baseline.apply(old)).toMatchObject([{ warningCount: 0 }]);
  expect(baseline.unused(old, isOurs)).toBe(0);
  baseline.record(old, undefined);
  expect(baseline.apply([resultOf(file, warning, warning)])).toMatchObject([{ warningCount: 2 }]);
});

test('prunes only our rules, in files that were checked or deleted', () => {
  const other = { eqeqeq: { count: 2, reason: 'later' } };
  const ours = { [USE]: { count: 3 } };
  const { file, baseline, saved } = project({
    'a.ts': { ...ours, ...other },
    './a.ts': { [OLD]: { count: 4 } },
    'b.ts': ours,
    'gone.ts': { ...ours, ...other },
  });
  const results = [resultOf(file, error)];
  expect(baseline.unused(results, isOurs)).toBe(6);
  baseline.prune(results, isOurs);
  expect(baseline.unused(results, isOurs)).toBe(0);
  expect(saved()).toEqual({ 'a.ts': { [USE]: { count: 1 }, ...other }, 'b.ts': ours, 'gone.ts': other });
});

test('a file that cannot be parsed keeps its entries', () => {
  const entries = { 'a.ts': { [USE]: { count: 1 } } };
  const { file, baseline, saved } = project(entries);
  baseline.prune([resultOf(file, { ruleId: null, fatal: true })], isOurs);
  expect(saved()).toEqual(entries);
});

test('names of Object.prototype are ordinary names', () => {
  const { cwd, baseline } = project();
  const results = [resultOf(path.join(cwd, '__proto__'), { ruleId: 'constructor' })];
  baseline.record(results, undefined);
  baseline.write();
  expect(Suppressions.read(NAME, cwd).apply(results)).toMatchObject([{ errorCount: 0 }]);
});

test.for([
  ['', 'it is empty'],
  ['<<<<<<< HEAD\n{}', 'JSON'],
  ['[]', 'it must be an object'],
  ['{"a.ts":null}', '`a.ts` must be an object'],
  ['{"a.ts":{"x":{"count":"1"}}}', '`x` of `a.ts` must have a `count`'],
  ['{"a.ts":{"x":{"count":-1}}}', '`x` of `a.ts` must have a `count`'],
] as const)('refuses %j in one line', ([text, reason]) => {
  expect(() => Suppressions.read(NAME, folderWith({ [NAME]: text }))).toThrow(
    new RegExp(`^Cannot read the suppressions in ${NAME}: .*${reason}.*$`),
  );
});

describe('beside ESLint', () => {
  const files = {
    'eslint.config.mjs': "export default [{ rules: { 'no-var': 2, eqeqeq: 2, 'no-debugger': 1 } }];",
    'src/é b.js': 'var a = 1 == 2; var b;',
    'src/Z.js': 'var a;',
  };
  const bin = path.resolve('node_modules/eslint/bin/eslint.js');
  const eslint = (cwd: string, ...flags: string[]): number | null =>
    spawnSync(process.execPath, [bin, ...flags], { cwd }).status;

  test('writes the same bytes and gives the same results', async () => {
    const cwd = folderWith(files);
    const results = await new ESLint({ cwd }).lintFiles('.');
    const baseline = Suppressions.read('ours.json', cwd);
    const ours = (): string => {
      baseline.write();
      return fs.readFileSync(path.join(cwd, 'ours.json'), 'utf8');
    };
    baseline.record(results, undefined);
    expect(eslint(cwd, '--suppress-all', '--format', 'json', '--output-file', 'out.json')).toBe(0);
    expect(ours()).toBe(textIn(cwd));
    expect(baseline.apply(results)).toEqual(JSON.parse(fs.readFileSync(path.join(cwd, 'out.json'), 'utf8')));

    fs.rmSync(path.join(cwd, 'src'), { recursive: true });
    baseline.prune([], () => true);
    expect(eslint(cwd, '--prune-suppressions')).toBe(0);
    expect(ours()).toBe(textIn(cwd));
  });

  test('recorded warnings neither fail ESLint nor are pruned by it', async () => {
    const cwd = folderWith({ ...files, 'src/warns.js': 'debugger; var a;' });
    const baseline = Suppressions.read(NAME, cwd);
    baseline.record(await new ESLint({ cwd }).lintFiles('.'), undefined);
    baseline.write();
    const written = textIn(cwd);
    expect(written).toContain('no-debugger');
    expect([eslint(cwd), eslint(cwd, '--prune-suppressions')]).toEqual([0, 0]);
    expect(textIn(cwd)).toBe(written);
  });
});
