import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { ERROR, LIBRARY, lintedIn, projectWith, reportsIn, run, treeOf, WARNING } from '../../support/command';
import { compiler } from '../../support/compiler';
import { tsconfigWith } from '../../support/folder';

const UNTYPED = (files) => `note: no tsconfig.json includes ${files}, so only the rules that need no types ran there\n`;
const aliased = (more, target, options) => tsconfigWith(more, { paths: { old: [target] }, ...options });
const USES_ALIAS = `import { stale } from 'old'; stale();`;

it('follows the references of a solution-style tsconfig', async () => {
  const root = treeOf({
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }] },
    'tsconfig.app.json': aliased({ include: ['src'] }, './src/lib.ts'),
    'tsconfig.node.json': tsconfigWith({ include: ['vite.config.ts'] }),
    'src/lib.ts': LIBRARY,
    'src/a.ts': USES_ALIAS,
    'vite.config.ts': ERROR,
  });
  expect(await reportsIn(root)).toEqual(['src/a.ts:1 warning no-deprecated', 'vite.config.ts:1 error must-use']);
});

it('reads a referenced project that has not been built, and lints its files once', async () => {
  const root = treeOf({
    'app/tsconfig.json': tsconfigWith({ references: [{ path: '../core' }] }),
    'app/a.ts': `import { stale } from '../core/lib'; stale();`,
    'core/tsconfig.json': tsconfigWith({}, { composite: true, outDir: 'out' }),
    'core/lib.ts': LIBRARY + ERROR,
  });
  expect(await reportsIn(root)).toEqual(['app/a.ts:1 warning no-deprecated', 'core/lib.ts:4 error must-use']);
});

it('gives a nested package its own tsconfig, and skips build output', async () => {
  const root = treeOf({
    'tsconfig.json': tsconfigWith(),
    'a.ts': ERROR,
    'one/tsconfig.json': aliased({}, './lib.ts', { outDir: 'out', declarationDir: 'types', declaration: true }),
    'one/lib.ts': LIBRARY,
    'one/a.ts': USES_ALIAS,
    'one/out/a.js': ERROR,
    'one/types/a.d.ts': '',
  });
  expect(await reportsIn(root)).toEqual(['a.ts:1 error must-use', 'one/a.ts:1 warning no-deprecated']);
  expect(await lintedIn(root)).toEqual(['a.ts', 'one/a.ts', 'one/lib.ts']);
});

it('looks further up for a file that the nearest tsconfig leaves out', async () => {
  const root = treeOf({
    'tsconfig.json': tsconfigWith(),
    'one/tsconfig.json': tsconfigWith({ include: ['src'] }),
    'one/src/a.ts': '',
    'one/test/a.ts': ERROR,
  });
  expect(await reportsIn(path.join(root, 'one/test'))).toEqual(['a.ts:1 error must-use']);
});

it('has types for a file that is only imported, and names those that have none', async () => {
  const root = treeOf({
    'tsconfig.json': tsconfigWith({ files: ['a.ts'] }),
    'a.ts': `import './b';`,
    'b.ts': ERROR,
    'c.ts': `${ERROR}/** @consumes */ const c = 1;`,
    'd.ts': '',
    'vite.config.ts': '',
  });
  expect(await reportsIn(root)).toEqual(['b.ts:1 error must-use', 'c.ts:3 warning valid-tags']);
  expect((await run(root)).stderr).toBe(UNTYPED('c.ts and 1 other file'));
});

it('frees each project before it opens the next', async () => {
  const root = treeOf({
    'a/tsconfig.json': tsconfigWith(),
    'a/a.ts': '',
    'b/tsconfig.json': tsconfigWith(),
    'b/a.ts': '',
  });
  const [events, { open }] = [[], compiler];
  const spy = vi.spyOn(compiler, 'open').mockImplementation((config, options) => {
    const [session, name] = [open(config, options), path.basename(path.dirname(config))];
    const close = session.close.bind(session);
    events.push(`open ${name}`);
    session.close = () => close(events.push(`close ${name}`));
    return session;
  });
  await run(root).finally(() => spy.mockRestore());
  expect(events).toEqual(['open a', 'close a', 'open b', 'close b']);
});

it('survives references that form a cycle', async () => {
  const refer = (other) => tsconfigWith({ references: [{ path: other }] }, { composite: true });
  const root = treeOf({ 'a/tsconfig.json': refer('../b'), 'b/tsconfig.json': refer('../a'), 'a/a.ts': ERROR });
  expect(await reportsIn(root)).toEqual(['a/a.ts:1 error must-use']);
});

it.for([{ include: ['nowhere'] }, { files: [] }])('takes a tsconfig with no inputs, %j', async (inputs) => {
  const root = treeOf({ 'tsconfig.json': tsconfigWith(inputs), 'a.ts': ERROR });
  expect(await run(root)).toEqual({ status: 0, stdout: '', stderr: UNTYPED('a.ts') });
});

it('lints a project through a link, and one inside node_modules when asked to', async () => {
  const root = treeOf({ 'node_modules/kit/tsconfig.json': tsconfigWith(), 'node_modules/kit/a.ts': ERROR });
  fs.symlinkSync(path.join(root, 'node_modules/kit'), path.join(root, 'link'), 'junction');
  expect(await reportsIn(root, 'link', 'node_modules/kit')).toEqual(['node_modules/kit/a.ts:1 error must-use']);
});

describe('JavaScript', () => {
  it('takes its types from a jsconfig', async () => {
    const root = treeOf({ 'jsconfig.json': aliased({}, './lib.js'), 'lib.js': LIBRARY, 'a.js': USES_ALIAS });
    expect(await reportsIn(root)).toEqual(['a.js:1 warning no-deprecated']);
  });

  it('gets an inferred project without one, for modules of both kinds', async () => {
    const root = treeOf({
      'package.json': {},
      'lib.js': LIBRARY,
      'a.mjs': WARNING,
      'old.cjs': '/** @deprecated */\nfunction old() {}\nmodule.exports = { old };',
      'src/b.cjs': `require('../old.cjs').old();`,
      'src/c.jsx': `const c = <p />;\n${ERROR}`,
    });
    expect(await reportsIn(root, 'a.mjs', 'src')).toEqual([
      'a.mjs:2 warning no-deprecated',
      'src/b.cjs:1 warning no-deprecated',
      'src/c.jsx:2 error must-use',
    ]);
    expect((await run(root)).stderr).toBe('');
    expect(fs.readdirSync(root).sort()).toEqual(['a.mjs', 'lib.js', 'old.cjs', 'package.json', 'src']);
  });

  it('sees the installed `@types` there', async () => {
    const root = treeOf({
      'package.json': {},
      'node_modules/@types/kit/index.d.ts': '/** @deprecated */ declare function old(): void;',
      'a.js': 'old();',
    });
    expect(await reportsIn(root)).toEqual(['a.js:1 warning no-deprecated']);
  });

  it('is not claimed by a project whose folder only starts alike', async () => {
    const root = treeOf({
      'tsconfig.json': { files: [], references: [{ path: 'app' }] },
      'app/tsconfig.json': tsconfigWith(),
      'app/a.ts': '',
      'app-tools/a.js': ERROR,
    });
    expect(await reportsIn(root)).toEqual(['app-tools/a.js:1 error must-use']);
  });
});

describe('a tsconfig', () => {
  const TEXT = `// Ours.\n{ "compilerOptions": { "lib": ["es2022"], "types": [], "paths": { "old": ["./lib.ts"] }, }, }\n`;

  it.for([
    ['comments, CRLF and a byte-order mark', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ])('may have %s', async ([, content]) => {
    const root = projectWith({ 'tsconfig.json': content, 'a.ts': USES_ALIAS });
    expect(await reportsIn(root)).toEqual(['a.ts:1 warning no-deprecated']);
  });

  it.for([
    ['{\n"compilerOptions": {', /^broken tsconfig tsconfig\.json:2:21: '}' expected\.$/],
    ['{ "extends": "gone" }', /^broken tsconfig tsconfig\.json:1:14: File 'gone' not found\.$/],
    ['{ "compilerOptions": { "strikt": true } }', /^broken tsconfig tsconfig\.json:1:24: Unknown compiler option/],
    ['{ "references": [{ "path": "gone" }] }', /^broken tsconfig gone.tsconfig\.json: the file does not exist$/],
  ])('that is broken ends the run: %s', async ([text, cause]) => {
    expect(await run(projectWith({ 'tsconfig.json': text }))).toMatchObject({
      status: 2,
      stdout: '',
      failure: expect.stringMatching(cause),
    });
  });
});
