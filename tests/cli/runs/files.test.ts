import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { ERROR, lintedIn, projectWith, reportsIn, resultsIn, run, treeOf } from '../../support/command';
import { tsconfigWith } from '../../support/folder';

const withEmpty = (names, more = {}) =>
  treeOf({ 'tsconfig.json': tsconfigWith(), ...Object.fromEntries(names.map((name) => [name, ''])), ...more });

it('skips dependencies, hidden folders, links and other languages', async () => {
  const root = withEmpty(['a.ts', '.b.cts', 'c.css', 'node_modules/a/a.ts', '.next/a.ts']);
  fs.symlinkSync(root, path.join(root, 'loop'), 'junction');
  expect(await lintedIn(root)).toEqual(['.b.cts', 'a.ts']);
});

describe('a glob', () => {
  const NAMES = ['a.ts', 'app/[id].ts', 'app/(shop)/b.tsx', 'app/i.ts', 'kits/one/src/a.ts', 'kits/one/test/a.ts'];

  it.for([
    ['*.ts', ['a.ts']],
    ['./app/**/*.{ts,tsx}', ['app/(shop)/b.tsx', 'app/[id].ts', 'app/i.ts']],
    ['app/[id].ts', ['app/[id].ts']],
    ['app/(shop)/*.tsx', ['app/(shop)/b.tsx']],
    ['kits/*/src', ['kits/one/src/a.ts']],
    ['kits/*/src/', ['kits/one/src/a.ts']],
  ])('%s finds its files', async ([glob, files]) => {
    expect(await lintedIn(withEmpty(NAMES), glob)).toEqual(files);
  });

  it.for([
    ['**/*.mts', 'no TypeScript or JavaScript files in **/*.mts'],
    ['app/gone.ts', 'no such file or folder: app/gone.ts'],
    ['a.ts/*', 'no such file or folder: a.ts/*'],
    ['!app', 'cannot negate a path, as in !app: use --ignore-pattern'],
  ])('%s ends the run', async ([glob, failure]) => {
    expect(await run(withEmpty(NAMES), '.', glob)).toMatchObject({ status: 2, failure });
  });
});

describe('.gitignore', () => {
  it('holds from the top of the repository down, and the nearest decides', async () => {
    const root = withEmpty(['app/a.ts', 'app/a.gen.ts', 'app/kept.gen.ts', 'app/build/a.ts', 'app/top.ts'], {
      '.git/HEAD': '',
      '.gitignore': '*.gen.ts\nbuild/\n/top.ts\n',
      'app/.gitignore': '!kept.gen.ts\n',
    });
    expect(await lintedIn(path.join(root, 'app'))).toEqual(['a.ts', 'kept.gen.ts', 'top.ts']);
  });

  it('can take back a folder that one above ignores', async () => {
    const root = withEmpty(['a.ts', 'build/a.ts', 'app/build/a.ts', 'app/build/a.gen.ts', 'app/[id]/build/a.ts'], {
      '.git/HEAD': '',
      '.gitignore': 'build\n*.gen.ts\n',
      'app/.gitignore': '!build\n',
    });
    expect(await lintedIn(root)).toEqual(['a.ts', 'app/[id]/build/a.ts', 'app/build/a.ts']);
  });

  it('does not reach into a repository from outside', async () => {
    const root = withEmpty(['app/a.ts'], { '.gitignore': '*.ts', 'app/.git/HEAD': '' });
    expect(await lintedIn(path.join(root, 'app'))).toEqual(['a.ts']);
  });

  it('may have a byte-order mark, CRLF and spaces at the ends of lines', async () => {
    const root = withEmpty(['a.ts', 'b.ts', 'c.ts'], { '.gitignore': '\uFEFFa.ts\r\n# c.ts\r\nb.ts  \r\n' });
    expect(await lintedIn(root)).toEqual(['c.ts']);
  });

  it('yields to a file or folder that is named', async () => {
    const root = withEmpty(['a.gen.ts', 'build/a.ts'], { '.gitignore': 'build\n*.gen.ts' });
    expect(await lintedIn(root, 'a.gen.ts', 'build')).toEqual(['a.gen.ts', 'build/a.ts']);
    expect((await run(root)).failure).toBe('no TypeScript or JavaScript files in . that are not ignored');
  });
});

describe('ignore patterns', () => {
  const NAMES = ['src/a.ts', 'src/b.ts', 'src/gen/a.ts'];
  const config = { 'diagnostic.config.json': { ignorePatterns: ['./src/gen'] } };

  it("start at the config's folder, or on the command line at the working directory", async () => {
    const cwd = path.join(withEmpty(NAMES, config), 'src');
    expect(await lintedIn(cwd)).toEqual(['a.ts', 'b.ts']);
    expect(await lintedIn(cwd, '--ignore-pattern', '/*.ts', '--ignore-pattern', '!b.ts')).toEqual(['b.ts']);
  });

  it('can take back what .gitignore hides', async () => {
    const root = withEmpty(NAMES, { '.gitignore': 'gen' });
    expect(await lintedIn(root, '--ignore-pattern', '!gen')).toEqual(NAMES);
  });

  it('hold for a file that is named, as by a commit hook, and the run says so', async () => {
    expect(await run(withEmpty(NAMES, config), 'src/gen/a.ts')).toEqual({
      status: 0,
      stdout: '',
      stderr: `note: an ignore pattern matches ${path.normalize('src/gen/a.ts')}, so no rule ran there\n`,
    });
  });
});

describe('a source file', () => {
  it.for(['\n', '\r\n', '\r', '\u2028'])('has exact places after a byte-order mark and %j', async (end) => {
    const [{ messages }] = await resultsIn(projectWith({ 'a.ts': `\uFEFF// é${end}'😀'; ''.trim();` }));
    expect(messages).toMatchObject([{ line: 2, column: 7, endLine: 2, endColumn: 16 }]);
  });

  it('with a syntax error is reported, and the rest are linted', async () => {
    const files = { 'a.ts': `${ERROR}const = 1;`, 'b.ts': ERROR, '.hidden/c.ts': '\n(' };
    expect(await reportsIn(projectWith(files), '.', '.hidden')).toEqual([
      '.hidden/c.ts:2 error Parsing error: Expression expected.',
      'a.ts:3 error Parsing error: Variable declaration expected.',
      'b.ts:1 error must-use',
    ]);
  });

  it('in another encoding is linted if it parses, and else names the cause', async () => {
    const root = projectWith({
      'a.ts': Buffer.from(`// café ÿþ\n${ERROR}`, 'latin1'),
      'b.ts': Buffer.from('const größe = 1;', 'latin1'),
      'c.ts': Buffer.from(`\uFEFF${ERROR}`, 'utf16le'),
    });
    expect(await reportsIn(root)).toEqual([
      'a.ts:2 error must-use',
      'b.ts:1 error This file is not UTF-8, and cannot be parsed as that: save it as UTF-8',
      'c.ts:0 error This file is encoded as UTF-16, which ESLint cannot read: save it as UTF-8',
    ]);
  });
});
