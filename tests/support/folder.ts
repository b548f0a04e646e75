import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder outside the checkout, with a space in its name, that goes away when the test ends. */
export function folderWith(files: Record<string, string | Buffer>): string {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'my project ')));
  onTestFinished(() => {
    fs.rmSync(root, { recursive: true });
  });
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  return root;
}

export function tsconfigWith(more: object = {}, compilerOptions: object = {}): string {
  return JSON.stringify({ compilerOptions: { strict: true, lib: ['es2022'], types: [], ...compilerOptions }, ...more });
}
