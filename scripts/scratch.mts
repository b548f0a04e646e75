// Temporary folders, and what the scripts put in them.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Compiler, packageOf } from './checkout.mjs';

const made: string[] = [];
process.on('exit', () => {
  for (const folder of made) fs.rmSync(folder, { recursive: true, force: true });
});

/** An empty folder outside the checkout, which goes away when the process ends. */
export function scratchFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'diagnostic-')));
  made.push(folder);
  return folder;
}

/** A scratch folder in which `typescript` is the given compiler. */
export function scratchFolderWith(compiler: Compiler): string {
  const folder = scratchFolder();
  link(path.join(folder, 'node_modules/typescript'), packageOf(compiler));
  return folder;
}

export function link(name: string, folder: string): void {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.symlinkSync(folder, name, 'junction');
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** The text of each script in a folder, by its path from there. */
export function sourcesIn(folder: string): Record<string, string> {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    names
      .filter((name) => /\.[cm]?[jt]sx?$/.test(name))
      .map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}
