import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { foldersAbove } from '../compiler/projects/paths';

/** Patterns in the syntax of `.gitignore`, and the folder that they are relative to. */
export interface IgnoreList {
  readonly folder: string;
  readonly patterns: ignore.Ignore;
}

export function ignoreList(folder: string, patterns: string | readonly string[]): IgnoreList {
  return {
    folder,
    patterns: ignore({ ignorecase: false }).add(
      typeof patterns === 'string' ? patterns : patterns.map((each) => each.replace(/^(!?)\.\//, '$1/')),
    ),
  };
}

/** The last list that says anything about a path decides. */
export function isIgnored(lists: readonly IgnoreList[], file: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of lists.toReversed()) {
    const relative = path.relative(folder, file).split(path.sep).join('/');
    if (!ignore.isPathValid(relative) || path.isAbsolute(relative)) continue;
    const { ignored, unignored } = patterns.test(isFolder ? `${relative}/` : relative);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The lists for the inside of a folder that is linted. One that was overruled would otherwise hide all that is in it. */
export function admitting(lists: readonly IgnoreList[], inner: string): IgnoreList[] {
  return lists.map((list) => {
    if (!isIgnored([list], inner, true)) return list;
    const { folder, patterns } = ignoreList(list.folder, []);
    const names = path.relative(folder, inner).split(path.sep);
    const exception = `!/${names.map((name) => name.replace(/[\\*?[\]]/g, '\\$&')).join('/')}/`;
    return { folder, patterns: patterns.add(list.patterns).add(exception) };
  });
}

export function gitignoreIn(folder: string): IgnoreList[] {
  const file = path.join(folder, '.gitignore');
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile()
    ? [ignoreList(folder, fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))]
    : [];
}

/** The `.gitignore` files that govern a folder. Whoever names an ignored folder wants it linted, so those that hide it do not count. */
export function gitignoresOver(start: string): IgnoreList[] {
  const folders = [...foldersAbove(start)];
  const root = folders.findIndex((folder) => fs.existsSync(path.join(folder, '.git')));
  // Outside a repository, the project is taken to start at the working directory.
  const top = root >= 0 ? root : Math.max(0, folders.indexOf(process.cwd()));
  return folders
    .slice(0, top + 1)
    .reverse()
    .flatMap(gitignoreIn)
    .filter((list) => !isIgnored([list], start, true));
}
