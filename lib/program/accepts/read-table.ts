import fs from 'node:fs';
import path from 'node:path';
import { type Table, tableOf, Unusable } from './table';

const MAX_MEGABYTES = 50;
const OUTSIDE = new Unusable('is outside the package');

/** Where a table's path starts from. A dependency reaches only its own files; the user also those of dependencies. */
export interface Origin {
  readonly folder: string;
  readonly by: 'tag' | 'option';
}

const tables = new Map<string, { readonly stamp: string; readonly table: Table | Unusable }>();

/** Looks at the disk on every call, and parses the file again only when it has changed. */
export function readTable(written: string, { folder, by }: Origin): Table | Unusable {
  const root = packageFolderOf(folder);
  const isInside = (outer: string, file: string): boolean => {
    const steps = path.relative(outer, file);
    const names = steps.split(path.sep);
    return names[0] !== '..' && !path.isAbsolute(steps) && (by === 'option' || !names.includes('node_modules'));
  };
  const named = path.resolve(folder, written);
  if (!isInside(root, named)) return OUTSIDE;
  try {
    const file = fs.realpathSync(named);
    if (!isInside(fs.realpathSync(root), file)) return OUTSIDE;
    const stats = fs.statSync(file, { bigint: true });
    if (!stats.isFile()) return new Unusable('is not a file');
    if (stats.size > MAX_MEGABYTES * 2 ** 20) return new Unusable(`is larger than ${MAX_MEGABYTES} MB`);
    const stamp = [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
    const known = tables.get(file);
    if (known?.stamp === stamp) return known.table;
    const table = parse(fs.readFileSync(file));
    tables.set(file, { stamp, table });
    return table;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return new Unusable(
      code === 'ENOENT' || code === 'ENOTDIR' ? 'does not exist' : `cannot be read (${code ?? 'unknown cause'})`,
    );
  }
}

function parse(bytes: Buffer): Table | Unusable {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new Unusable('is not Unicode text: save it as UTF-8');
  }
  try {
    return tableOf(JSON.parse(text));
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line = position === undefined ? '' : ` at line ${text.slice(0, Number(position)).split('\n').length}`;
    return new Unusable(`is not valid JSON${line}`);
  }
}

/** The root of the package around a folder. Without any package, that of the project. */
function packageFolderOf(start: string): string {
  const installed = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(start)?.[0];
  if (installed) return installed;
  const folders = [path.resolve(start)];
  for (const folder of folders) if (path.dirname(folder) !== folder) folders.push(path.dirname(folder));
  const holding = (...names: string[]): string | undefined =>
    folders.find((folder) => names.some((name) => fs.existsSync(path.join(folder, name))));
  return folders.find(isPackage) ?? holding('package.json') ?? holding('tsconfig.json', 'jsconfig.json') ?? start;
}

/** A manifest that only sets the `type` of a build folder starts no package. */
function isPackage(folder: string): boolean {
  const manifest = path.join(folder, 'package.json');
  return fs.existsSync(manifest) && /"(?:name|private|dependencies)"\s*:/.test(textOf(manifest));
}

function textOf(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
