import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './checkout.mjs';

/** Writes a generated file. With --check, it only fails the script if the file holds something else. */
export function writeGenerated(name: string, text: string): void {
  const file = path.join(ROOT, name);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text) return;
  if (process.argv.includes('--check')) {
    console.error(`${name} is out of date: run \`npm run generate\``);
    process.exitCode = 1;
  } else fs.writeFileSync(file, text);
}
