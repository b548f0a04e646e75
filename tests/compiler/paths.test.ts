import { posix, win32 } from 'node:path';
import { expect, it } from 'vitest';
import { compilerPath, foldersAbove, isBelow, isToolConfig, pathKey } from '../../lib/compiler/projects/paths';

const slashed = (text) => text.replaceAll('\\', '/');
const windows = (text) => text.replaceAll('/', '\\');

it.for([
  ['C:/app/src', ['C:/app/src', 'C:/app', 'C:/']],
  ['C:/', ['C:/']],
  ['//host/share/app/', ['//host/share/app', '//host/share/']],
  ['//host/share', ['//host/share/']],
  ['//wsl$/Ubuntu/home', ['//wsl$/Ubuntu/home', '//wsl$/Ubuntu/']],
  ['C:/app/node_modules/kit', ['C:/app/node_modules/kit', 'C:/app/node_modules']],
])('on Windows, the search from %s ends', ([start, folders]) => {
  for (const spelling of [start, windows(start)])
    expect([...foldersAbove(spelling, win32)].map(slashed)).toEqual(folders);
});

it('on Windows, the search from a long path ends', () => {
  expect([...foldersAbove(windows('//?/C:/app'), win32)].slice(0, 2).map(slashed)).toEqual(['//?/C:/app', '//?/C:/']);
});

it('elsewhere, the search ends at the root', () => {
  expect([...foldersAbove('/a/b/../c', posix)]).toEqual(['/a/c', '/a', '/']);
});

it('the compiler gets forward slashes, and a backslash in a name stays', () => {
  expect(compilerPath(windows('C:/App/x/../a.ts'), win32)).toBe('C:/App/a.ts');
  expect(compilerPath(windows('//host/share/a.ts'), win32)).toBe('//host/share/a.ts');
  expect(compilerPath('/a\\b.ts', posix)).toBe('/a\\b.ts');
});

it('two spellings are one file only on Windows', () => {
  expect(pathKey(windows('c:/APP/a.ts'), win32)).toBe(pathKey('C:/app/a.ts', win32));
  expect(pathKey('/APP/a.ts', posix)).not.toBe(pathKey('/app/a.ts', posix));
});

it.for([
  ['C:/app/a.ts', 'c:/App', true],
  ['C:/a.ts', 'C:/', true],
  ['C:/app-tools/a.ts', 'C:/app', false],
  ['D:/app/a.ts', 'C:/app', false],
  ['//host/share/a.ts', '//host/share', true],
  ['//host/share2/a.ts', '//host/share', false],
])('on Windows, %s is below %s: %s', ([file, folder, answer]) => {
  expect(isBelow(windows(file), folder, win32)).toBe(answer);
});

it("a tool's config is known by its name", () => {
  const configs = ['vite.config.ts', '.eslintrc.js', 'C:\\app\\.babelrc.cjs'];
  expect([...configs, 'src/config.ts', 'src/a.src.ts'].filter(isToolConfig)).toEqual(configs);
});
