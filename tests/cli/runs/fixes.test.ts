import fs from 'node:fs';
import path from 'node:path';
import { expect, it, vi } from 'vitest';
import { applyFixes } from '../../../lib/cli/apply-fixes';
import { Reporter } from '../../../lib/diagnostic/report';
import { LIBRARY, projectWith, read, reportsIn, resultsIn, run, WARNING, write } from '../../support/command';

const FIXED = WARNING.replaceAll('stale', 'fresh');

it('fixes files, reports what is left, and touches no other', async () => {
  const root = projectWith({ 'a.ts': `${WARNING}''.trim();` });
  const stamp = () => fs.statSync(path.join(root, 'lib.ts')).ctimeMs;
  const before = stamp();
  const [a, lib] = await resultsIn(root, '--fix');
  expect(a).toMatchObject({ output: `${FIXED}''.trim();`, errorCount: 1, warningCount: 0 });
  expect(read(root, 'a.ts')).toBe(a.output);
  expect([lib.output, stamp()]).toEqual([undefined, before]);
  expect(fs.readdirSync(root).sort()).toEqual(['a.ts', 'lib.ts', 'tsconfig.json']);
});

it('takes further passes for fixes that overlap', async () => {
  const text = (outer, inner) => `import * as lib from './lib';\nlib.${outer}(lib.${inner}(lib.${outer}(1)));\n`;
  const pair = (old, name) =>
    `export declare function ${name}(n: number): number;\n/** @deprecated(replacement = "${name}") */\nexport declare function ${old}(n: number): number;\n`;
  const root = projectWith({ 'lib.ts': pair('a', 'b') + pair('c', 'd'), 'a.ts': text('a', 'c') });
  expect(await run(root, '--fix')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(read(root, 'a.ts')).toBe(text('b', 'd'));
});

it('applies in one pass only fixes that do not touch', () => {
  const at = (start, end, text) => ({ fix: { range: [start, end], text } });
  expect(applyFixes('abcdef', [at(4, 5, 'E'), {}, at(0, 2, 'X'), at(1, 3, '?'), at(2, 3, '?')])).toBe('XcdEf');
});

it('keeps a byte-order mark and CRLF', async () => {
  const windows = (text) => `\uFEFF// 😀\n${text}`.replaceAll('\n', '\r\n');
  const root = projectWith({ 'a.ts': windows(WARNING), 'lib.ts': windows(LIBRARY) });
  await run(root, '--fix');
  expect(read(root, 'a.ts')).toBe(windows(FIXED));
});

it('leaves alone a file that is not UTF-8', async () => {
  const bytes = Buffer.from(`// café\n${WARNING}`, 'latin1');
  const root = projectWith({ 'a.ts': bytes, 'b.ts': WARNING });
  expect((await run(root, '--fix')).stderr).toMatch(/^note: a\.ts was not fixed, because it is not UTF-8/);
  expect([fs.readFileSync(path.join(root, 'a.ts')), read(root, 'b.ts')]).toEqual([bytes, FIXED]);
});

it('leaves alone a file that is saved during the run, and still shows its reports', async () => {
  const root = projectWith({ 'a.ts': WARNING });
  const readFile = fs.readFileSync;
  const spy = vi.spyOn(fs, 'readFileSync').mockImplementation((file, ...rest) => {
    const content = readFile(file, ...rest);
    if (file === path.join(root, 'a.ts')) write(root, 'a.ts', `${WARNING}// Saved.`);
    return content;
  });
  const { stdout, stderr } = await run(root, '--fix').finally(() => spy.mockRestore());
  expect(stderr).toBe('note: a.ts was not fixed, because it changed while it was being linted\n');
  expect(stdout).toContain('`stale` is deprecated');
  expect(read(root, 'a.ts')).toBe(`${WARNING}// Saved.`);
});

it('keeps no fix that breaks the syntax', async () => {
  const root = projectWith({ 'a.ts': WARNING });
  const { reportOf } = Reporter.prototype;
  const spy = vi.spyOn(Reporter.prototype, 'reportOf').mockImplementation(function (...args) {
    return { ...reportOf.apply(this, args), fix: { start: 0, end: 0, text: '(' } };
  });
  const { stdout, stderr } = await run(root, '--fix').finally(() => spy.mockRestore());
  expect(stderr).toBe('note: a.ts was not fixed, because a fix would have broken its syntax\n');
  expect(stdout).toContain('`stale` is deprecated');
  expect(read(root, 'a.ts')).toBe(WARNING);
});

it('fixes only errors under --quiet', async () => {
  const root = projectWith({ 'a.ts': WARNING, 'b.ts': `/* eslint diagnostic/no-deprecated: 2 */${WARNING}` });
  await run(root, '--fix', '--quiet');
  expect(await reportsIn(root)).toEqual(['a.ts:2 warning no-deprecated']);
});

it('changes nothing when the baseline or the formatter is broken', async () => {
  const root = projectWith({ 'a.ts': WARNING, 'broken.json': '{' });
  expect((await run(root, '--fix', '--suppressions-location', 'broken.json')).status).toBe(2);
  expect((await run(root, '--fix', '--format', 'gone')).status).toBe(2);
  expect(read(root, 'a.ts')).toBe(WARNING);
});
