/** Finds the file of a module that nothing imports yet, about which the compiler cannot be asked. */
import fs from 'node:fs';
import path from 'node:path';

interface Manifest {
  readonly exports?: unknown;
  readonly types?: unknown;
  readonly typings?: unknown;
  readonly main?: unknown;
}

const ENDINGS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
const CONDITIONS = new Set(['types', 'import', 'require', 'node', 'default']);

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** The file with the types of a module, as it is named from a folder. */
export function fileOfModule(specifier: string, folder: string): string | undefined {
  if (isRelative(specifier)) return fileAt(path.join(folder, specifier));
  const [, name, subpath = ''] = /^((?:@[\w.-]+\/)?\w[\w.-]*)((?:\/[^./][^/]*)*)$/.exec(specifier) ?? [];
  if (name === undefined) return undefined;
  const typesName = `@types/${name.replace(/^@(.+)\//, '$1__')}`;
  for (let outer = folder; ; outer = path.dirname(outer)) {
    const files = [name, typesName].flatMap(
      (each) => fileInPackage(path.join(outer, 'node_modules', each), subpath) ?? [],
    );
    const file = files.find((each) => !/\.[cm]?jsx?$/.test(each)) ?? files[0];
    if (file !== undefined || outer === path.dirname(outer)) return file;
  }
}

/** The subpaths that a package lists, each empty or with its leading slash. */
export function subpathsOf(directory: string): string[] {
  return [...entriesOf(manifestIn(directory).exports).keys()].map((key) => key.slice(1));
}

function fileInPackage(directory: string, subpath: string): string | undefined {
  const { exports } = manifestIn(directory);
  if (exports === undefined) return fileAt(directory + subpath);
  const [entries, key] = [entriesOf(exports), `.${subpath}`];
  let targets = targetsOf(entries.get(key));
  for (const [pattern, value] of entries.has(key) ? [] : entries) {
    const [before = '', after] = pattern.split('*');
    if (after === undefined || !key.startsWith(before) || !key.endsWith(after)) continue;
    const middle = key.slice(before.length, key.length - after.length);
    if (value === null) return undefined;
    targets = [...targets, ...targetsOf(value).map((target) => target.split('*').join(middle))];
  }
  return targets.map((target) => plainFileAt(path.join(directory, target))).find(Boolean);
}

function entriesOf(exports: unknown): Map<string, unknown> {
  const entries = typeof exports === 'object' && exports ? Object.entries(exports) : [];
  return new Map<string, unknown>(entries[0]?.[0].startsWith('.') ? entries : [['.', exports]]);
}

function targetsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([key, each]) =>
    Array.isArray(value) || CONDITIONS.has(key) ? targetsOf(each) : [],
  );
}

function fileAt(location: string): string | undefined {
  const file = plainFileAt(location);
  if (file !== undefined) return file;
  const { types, typings, main } = manifestIn(location);
  return [types, typings, main, 'index']
    .map((entry) => (typeof entry === 'string' ? plainFileAt(path.join(location, entry)) : undefined))
    .find(Boolean);
}

/** The files that a path without a folder's index may mean, best first. */
export function spellingsOf(location: string): string[] {
  const [, stem, flavour] = /^(.*)\.([cm]?)jsx?$/.exec(location) ?? [];
  if (stem !== undefined) return [`${stem}.${flavour}ts`, `${stem}.tsx`, `${stem}.d.${flavour}ts`, location];
  return /\.[cm]?tsx?$/.test(location) ? [location] : ENDINGS.map((ending) => location + ending);
}

function plainFileAt(location: string): string | undefined {
  for (const file of spellingsOf(location)) {
    try {
      if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return fs.realpathSync(file).replaceAll('\\', '/');
    } catch {
      // A path that cannot be read names no module.
    }
  }
  return undefined;
}

function manifestIn(directory: string): Manifest {
  try {
    const text = fs.readFileSync(path.join(directory, 'package.json'), 'utf8');
    return (JSON.parse(text.replace(/^\uFEFF/, '')) as Manifest | null) ?? {};
  } catch {
    return {};
  }
}
