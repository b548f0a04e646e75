import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { formatGithub } from '../../lib/formatter/github';
import { resultOf } from './reports';

const cwd = path.resolve('/repo/app');
const file = path.join(cwd, 'a.ts');

beforeEach(() => {
  vi.stubEnv('GITHUB_WORKSPACE', undefined);
  return () => vi.unstubAllEnvs();
});

test('prints one command for each report, with columns only on one line', () => {
  const result = resultOf(file, { column: 3, endLine: 1, endColumn: 7 }, { severity: 1, endLine: 4, endColumn: 2 });
  expect(formatGithub([result], { cwd }).split('\n')).toEqual([
    '::error file=a.ts,line=1,endLine=1,col=3,endColumn=7,title=diagnostic/must-use::x',
    '::warning file=a.ts,line=1,endLine=4,title=diagnostic/must-use::x',
  ]);
});

test('escapes paths and text, so that neither starts a command of its own', () => {
  const result = resultOf(path.join(cwd, 'a,b::50%\n.ts'), { message: '100%0A, $&\r\n::error::no', ruleId: null });
  expect(formatGithub([result], { cwd })).toBe(
    '::error file=a%2Cb%3A%3A50%25%0A.ts,line=1,endLine=1,col=1::100%250A, $&%0D%0A::error::no',
  );
});

test('names no line for a report on the whole file', () => {
  expect(formatGithub([resultOf(file, { ruleId: null, line: 0, column: 0 })], { cwd })).toBe('::error file=a.ts::x');
});

test('gives paths from the workspace', () => {
  vi.stubEnv('GITHUB_WORKSPACE', path.dirname(cwd));
  expect(formatGithub([resultOf(file, {})], { cwd })).toContain('file=app/a.ts,');
});

test('prints nothing for a clean run', () => {
  expect(formatGithub([resultOf(file)], { cwd })).toBe('');
});
