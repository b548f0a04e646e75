import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { COMPONENT_EXTENSIONS, hasExtension, SCRIPT_EXTENSIONS } from '../compiler/projects/paths';
import type { Tsconfigs } from '../compiler/projects/tsconfigs';
import { filesBelow, type Filter } from '../compiler/projects/walk';
import { gitignoreIn, gitignoresOver, type IgnoreList, isIgnored } from './ignores';

const EXTENSIONS = [...SCRIPT_EXTENSIONS, ...COMPONENT_EXTENSIONS];

/** A path or a glob of the command line. */
export interface Place {
  readonly given: string;
  /** The file, or the folder to search. */
  readonly start: string;
  readonly isFolder: boolean;
  readonly matches?: (relative: string) => boolean;
}

export function placeOf(given: string): Place {
  // A name such as `[id].ts` is a path if it exists.
  const { base, glob } = fs.existsSync(given)
    ? { base: given, glob: '' }
    : picomatch.scan(path.sep === '\\' ? given.replaceAll('\\', '/') : given);
  if (!fs.existsSync(base || (glob && '.'))) throw new Error(`no such file or folder: ${given}`);
  const start = fs.realpathSync(base || '.');
  return {
    given,
    start,
    isFolder: fs.statSync(start).isDirectory(),
    ...(glob && { matches: picomatch(glob, { dot: true }) }),
  };
}

/** The source files at the given places, without those that are ignored and the compiler's own output. */
export function findFiles(places: readonly Place[], ignores: readonly IgnoreList[], tsconfigs: Tsconfigs): string[] {
  const isOutput = (folder: string): boolean =>
    tsconfigs
      .nearest(path.dirname(folder))
      .some(({ options }) =>
        [options.outDir, options.declarationDir].some((each) => each !== undefined && path.resolve(each) === folder),
      );
  const files = places.flatMap(({ given, start, isFolder, matches }) => {
    let skipped = 0;
    const keeps = (lists: readonly IgnoreList[], file: string, folder: boolean): boolean =>
      !isIgnored([...lists, ...ignores], file, folder) || !++skipped;
    const filterWith = (lists: readonly IgnoreList[]): Filter => ({
      enter: (folder) =>
        keeps(lists, folder, true) && !isOutput(folder) ? filterWith([...lists, ...gitignoreIn(folder)]) : undefined,
      takes: (file) =>
        (matches?.(path.relative(start, file).split(path.sep).join('/')) ?? true) && keeps(lists, file, false),
    });
    const found = isFolder
      ? [...filesBelow(start, EXTENSIONS, filterWith(gitignoresOver(start)))]
      : [start].filter((file) => hasExtension(file, EXTENSIONS) && keeps([], file, false));
    // A hook that passes the changed files may well name an ignored one.
    if (found.length === 0 && (isFolder || skipped === 0))
      throw new Error(`no TypeScript or JavaScript files in ${given}${skipped > 0 ? ' that are not ignored' : ''}`);
    return found;
  });
  return [...new Set(files)].sort();
}

/** What paths in notes are relative to: the working directory if all files are below it, and else the nearest such folder. */
export function rootOf(files: readonly string[]): string {
  const holdsAll = (directory: string): boolean =>
    files.every((file) => file.startsWith(path.join(directory, path.sep)));
  if (holdsAll(process.cwd())) return process.cwd();
  let root = path.dirname(files[0] ?? '.');
  while (!holdsAll(root) && path.dirname(root) !== root) root = path.dirname(root);
  return root;
}
