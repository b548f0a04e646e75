import fs from 'node:fs';
import path from 'node:path';

/** The code block with a title on a page of the manual, which is named from the root of the checkout. */
export function blockOf(page: string, title: string): string {
  const text = fs.readFileSync(path.join(__dirname, '../..', page), 'utf8').replaceAll('\r\n', '\n');
  const [, block] = new RegExp(`title="${title}"\\n([^]*?)^\`\`\``, 'm').exec(text) ?? [];
  if (block === undefined) throw new Error(`${page} has no block "${title}"`);
  return block;
}
