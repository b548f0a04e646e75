import fs from 'node:fs';

/** A file's text as a linter is given it. Undefined where it cannot be read. */
export function savedTextOf(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}
