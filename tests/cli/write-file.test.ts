import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { writeAtomically } from '../../lib/cli/write-file';
import { folderWith } from '../support/folder';

const posix = test.skipIf(process.platform === 'win32');

afterEach(() => {
  vi.restoreAllMocks();
});

test('creates and replaces files, and leaves nothing else', () => {
  const root = folderWith({ 'a.ts': 'old' });
  for (const name of ['a.ts', 'b.ts']) writeAtomically(path.join(root, name), 'né');
  expect(fs.readdirSync(root).map((name) => fs.readFileSync(path.join(root, name), 'utf8'))).toEqual(['né', 'né']);
});

posix('keeps the mode, whatever the umask', () => {
  const file = path.join(folderWith({ 'a.ts': 'old' }), 'a.ts');
  fs.chmodSync(file, 0o777);
  writeAtomically(file, 'new');
  expect(fs.statSync(file).mode & 0o777).toBe(0o777);
});

posix.for(['real/a.ts', 'real/missing.ts'])('writes through a link to %s', (target) => {
  const root = folderWith({ 'real/a.ts': 'old' });
  fs.symlinkSync(target, path.join(root, 'link.ts'));
  writeAtomically(path.join(root, 'link.ts'), 'new');
  expect(fs.readlinkSync(path.join(root, 'link.ts'))).toBe(target);
  expect(fs.readFileSync(path.join(root, target), 'utf8')).toBe('new');
});

posix('refuses a cycle of links', () => {
  const link = path.join(folderWith({}), 'link.ts');
  fs.symlinkSync('link.ts', link);
  expect(() => {
    writeAtomically(link, 'new');
  }).toThrow('ELOOP');
});

test('keeps the two names of a file together', () => {
  const root = folderWith({ 'a.ts': 'old' });
  fs.linkSync(path.join(root, 'a.ts'), path.join(root, 'b.ts'));
  writeAtomically(path.join(root, 'a.ts'), 'new');
  expect(fs.readFileSync(path.join(root, 'b.ts'), 'utf8')).toBe('new');
});

test('leaves the old text and no temporary file when the disk is full', () => {
  const root = folderWith({ 'a.ts': 'old' });
  const write = fs.writeFileSync;
  vi.spyOn(fs, 'writeFileSync').mockImplementation((file) => {
    write(file, 'n');
    throw new Error('ENOSPC');
  });
  expect(() => {
    writeAtomically(path.join(root, 'a.ts'), 'new');
  }).toThrow('ENOSPC');
  expect(fs.readdirSync(root)).toEqual(['a.ts']);
  expect(fs.readFileSync(path.join(root, 'a.ts'), 'utf8')).toBe('old');
});

test('names the file, not the temporary one, when its folder is missing', () => {
  const file = path.join(folderWith({}), 'missing', 'a.ts');
  expect(() => {
    writeAtomically(file, 'new');
  }).toThrow(file);
});
