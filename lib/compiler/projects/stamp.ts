import fs from 'node:fs';

/** Changes whenever a file is written, or a folder gains or loses an entry. Empty for what does not exist. */
export function stampOf(file: string): string {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : '';
  } catch {
    return '';
  }
}
