import fs from 'node:fs';
import path from 'node:path';
import { SOURCE_EXTENSIONS } from '../configs';
import { Tsconfigs } from './tsconfigs';

/** The source files at the given paths. Inside a folder it skips dependencies, hidden folders, links and build output. */
export function findFiles(paths: readonly string[]): string[] {
  const tsconfigs = new Tsconfigs();
  const isSource = (name: string): boolean => SOURCE_EXTENSIONS.includes(path.extname(name).slice(1));
  const walk = (directory: string): string[] =>
    fs.readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
      const child = path.join(directory, entry.name);
      if (!entry.isDirectory()) return entry.isFile() && isSource(child) ? child : [];
      return entry.name === 'node_modules' || entry.name.startsWith('.') || tsconfigs.isOutput(child)
        ? []
        : walk(child);
    });
  const files = paths.flatMap((given) => {
    if (!fs.existsSync(given)) throw new Error(`no such file or folder: ${given}`);
    const real = fs.realpathSync(given);
    const found = fs.statSync(real).isDirectory() ? walk(real) : [real].filter(isSource);
    if (found.length === 0) throw new Error(`no TypeScript or JavaScript files in ${given}`);
    return found;
  });
  for (const file of files) tsconfigs.check(file);
  return [...new Set(files)].sort();
}

/** ESLint lints only below its working directory: the current one if that will do, and else the nearest that does. */
export function rootOf(files: readonly string[]): string {
  const holdsAll = (directory: string): boolean =>
    files.every((file) => file.startsWith(path.join(directory, path.sep)));
  if (holdsAll(process.cwd())) return process.cwd();
  let root = path.dirname(files[0] ?? '.');
  while (!holdsAll(root) && path.dirname(root) !== root) root = path.dirname(root);
  return root;
}
