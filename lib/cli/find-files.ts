import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { COMPONENT_EXTENSIONS, hasExtension, SCRIPT_EXTENSIONS } from '../compiler/projects/paths';
import type { Tsconfigs } from '../compiler/projects/tsconfigs';
import { filesBelow, type Filter } from '../compiler/projects/walk';
import { admitting, gitignoreIn, gitignoresOver, type IgnoreList, isIgnored } from './ignores';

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
  // A name such as `[id].ts` or `(shop)` is a path if it exists, so the glob starts where the disk ends.
  let base = given;
  while (!fs.existsSync(base) && path.dirname(base) !== base) base = path.dirname(base);
  const glob = path.relative(base, given).split(path.sep).join('/');
  if (base === '.' && /^!(?!\()/.test(glob))
    throw new Error(`cannot negate a path, as in ${given}: use --ignore-pattern`);
  const isFolder = fs.statSync(base, { throwIfNoEntry: false })?.isDirectory();
  if (!given || isFolder === undefined || (glob && !(isFolder && picomatch.scan(glob).isGlob)))
    throw new Error(`no such file or folder: ${given}`);
  // As where a shell expands the glob, a folder that matches stands for all that is in it.
  const matches = glob && picomatch([glob, `${glob}/**/*`], { dot: true });
  return { given, start: fs.realpathSync(base), isFolder, ...(matches && { matches }) };
}

export interface Found {
  readonly files: readonly string[];
  /** Those that were named, as by a hook that passes the changed files, but are ignored. */
  readonly ignored: readonly string[];
}

/** The source files at the given places, without those that are ignored and the compiler's own output. */
export function findFiles(places: readonly Place[], ignores: readonly IgnoreList[], tsconfigs: Tsconfigs): Found {
  const isOutput = (folder: string): boolean =>
    tsconfigs
      .nearest(path.dirname(folder))
      .some(({ options }) =>
        [options.outDir, options.declarationDir].some((each) => each !== undefined && path.resolve(each) === folder),
      );
  const ignored: string[] = [];
  const files = places.flatMap(({ given, start, isFolder, matches }) => {
    let skipped = 0;
    const keeps = (lists: readonly IgnoreList[], file: string, folder: boolean): boolean =>
      !isIgnored(lists, file, folder) || !++skipped;
    const filterWith = (git: readonly IgnoreList[], own: readonly IgnoreList[]): Filter => ({
      enter: (folder) =>
        keeps([...git, ...own], folder, true) && !isOutput(folder)
          ? filterWith([...admitting(git, folder), ...gitignoreIn(folder)], admitting(own, folder))
          : undefined,
      takes: (file) =>
        (matches?.(path.relative(start, file).split(path.sep).join('/')) ?? true) &&
        keeps([...git, ...own], file, false),
    });
    const found = isFolder
      ? [...filesBelow(start, EXTENSIONS, filterWith(gitignoresOver(start), ignores))]
      : [start].filter((file) => hasExtension(file, EXTENSIONS) && keeps(ignores, file, false));
    if (!isFolder && skipped > 0) ignored.push(start);
    else if (found.length === 0)
      throw new Error(`no TypeScript or JavaScript files in ${given}${skipped > 0 ? ' that are not ignored' : ''}`);
    return found;
  });
  return { files: [...new Set(files)].sort(), ignored };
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
