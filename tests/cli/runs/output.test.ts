import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { sarifErrorsOf } from '../../formatter/reports';
import { ERROR, projectWith, read, reportsIn, resultsIn, run, WARNING } from '../../support/command';

const FILES = { 'a.ts': ERROR, 'b.ts': WARNING };

it.for([
  [['b.ts'], 0],
  [['b.ts', '--max-warnings', '1'], 0],
  [['b.ts', '--max-warnings', '-1'], 0],
  [['b.ts', '--max-warnings=0'], 1],
  [['b.ts', '--max-warnings', '0', '--quiet'], 1],
  [['a.ts'], 1],
])('%j ends with %i', async ([args, status]) => {
  expect((await run(projectWith(FILES), ...args)).status).toBe(status);
});

it('shows only errors under --quiet', async () => {
  const root = projectWith({ ...FILES, 'c.ts': WARNING + ERROR });
  expect(await reportsIn(root, '--quiet')).toEqual(['a.ts:1 error must-use', 'c.ts:3 error must-use']);
  expect((await run(root, '--quiet')).stdout).toMatch(/\n2 errors in 2 files\n$/);
});

it('writes to --output-file, and empties it after a clean run', async () => {
  const root = projectWith(FILES);
  const { stdout } = await run(root);
  expect(await run(root, '-o', 'out/new/report.txt')).toEqual({ status: 1, stdout: '', stderr: '' });
  expect(read(root, 'out/new/report.txt')).toBe(stdout);
  await run(root, 'lib.ts', '--output-file', 'out/new/report.txt');
  expect(read(root, 'out/new/report.txt')).toBe('');
});

describe('--format', () => {
  it("json has the shape of ESLint's results", async () => {
    const root = projectWith({ 'b.ts': WARNING });
    const clean = {
      messages: [],
      suppressedMessages: [],
      errorCount: 0,
      fatalErrorCount: 0,
      warningCount: 0,
      fixableErrorCount: 0,
      fixableWarningCount: 0,
      usedDeprecatedRules: [],
    };
    const message = {
      ruleId: 'diagnostic/no-deprecated',
      severity: 1,
      message: '`stale` is deprecated: use `fresh` instead',
      messageId: expect.any(String),
      line: 2,
      column: 1,
      endLine: 2,
      endColumn: 6,
      fix: { range: [9, 36], text: "fresh } from './lib';\nfresh" },
    };
    expect(await resultsIn(root)).toEqual([
      {
        ...clean,
        filePath: path.join(root, 'b.ts'),
        messages: [message],
        warningCount: 1,
        fixableWarningCount: 1,
        source: WARNING,
      },
      { ...clean, filePath: path.join(root, 'lib.ts') },
    ]);
  });

  it('sarif is valid, and has no local path even where the compiler names one', async () => {
    const root = projectWith({
      ...FILES,
      'c d.ts': `/** @deny(must-use) */ ''.trim();\nimport * as lib from './lib';\nlib.gone();`,
      'e.ts': '(',
    });
    const { stdout } = await run(root, '-f', 'sarif', '--type-check');
    const log = JSON.parse(stdout);
    expect(sarifErrorsOf(log)).toBeNull();
    expect(
      log.runs[0].results.map(({ ruleId, locations }) => [ruleId, locations[0].physicalLocation.artifactLocation.uri]),
    ).toEqual([
      ['diagnostic/must-use', 'a.ts'],
      ['diagnostic/no-deprecated', 'b.ts'],
      ['diagnostic/deny', 'c%20d.ts'],
      ['typescript/2339', 'c%20d.ts'],
      ['fatal', 'e.ts'],
    ]);
    for (const local of [path.basename(root).split(' ').at(-1), process.cwd(), 'file:'])
      expect(stdout).not.toContain(local);
  });

  it('github gives annotations', async () => {
    expect((await run(projectWith(FILES), 'b.ts', '-f', 'github')).stdout).toBe(
      '::warning file=b.ts,line=2,endLine=2,col=1,endColumn=6,title=diagnostic/no-deprecated::`stale` is deprecated: use `fresh` instead\n',
    );
  });

  it("takes one of ESLint's formatters, by name or by path", async () => {
    const root = projectWith({
      ...FILES,
      '.tools/own.cjs': `module.exports = (results, { rulesMeta }) => results.length + ' ' + Object.keys(rulesMeta);`,
    });
    expect((await run(root, '-f', 'stylish')).stdout).toMatch(/2:1 .*`stale` is deprecated.*diagnostic\/no-deprecated/);
    expect((await run(root, '-f', './.tools/own.cjs')).stdout).toBe('3 diagnostic/must-use,diagnostic/no-deprecated\n');
  });
});

it.for([
  [['--quick'], 'unknown option --quick: see --help'],
  [['--format'], '--format needs a value'],
  [['-o', '--fix'], '-o needs a value'],
  [['--config='], '--config needs a value'],
  [['--fix=yes'], '--fix takes no value'],
  [['--max-warnings', 'few'], '--max-warnings needs a whole number, not "few"'],
  [['--locale', 'de_DE.UTF-8'], '--locale needs a language tag such as de or pt-BR, not "de_DE.UTF-8"'],
  [['--format', 'nope'], 'cannot load the formatter "nope": try json, stylish or the path of a formatter'],
  [['-o', '.'], '--output-file needs a file, and . is a folder'],
  [['nowhere'], 'no such file or folder: nowhere'],
  [['tsconfig.json'], 'no TypeScript or JavaScript files in tsconfig.json'],
])('%j ends with 2', async ([args, failure]) => {
  expect(await run(projectWith({}), ...args)).toEqual({ status: 2, stdout: '', stderr: '', failure });
});
