/** Where types come from inside a linter. The configs' parser and the rules share one set of open projects. */
import fs from 'node:fs';
import path from 'node:path';
import type { Compiler } from '../compiler/compiler';
import { Workspace } from '../compiler/projects/workspace';
import { noteProblems } from './notices';

/** The parser's options that say how to get types. */
export interface TypeOptions {
  readonly project?: boolean | string | readonly string[] | null | undefined;
  readonly projectService?: unknown;
  readonly tsconfigRootDir?: string | undefined;
}

/** The configs' parser sets this on its services for a file that it found in no project. */
export const OUTSIDE_PROJECT = 'diagnosticOutsideProject';

let workspace: Workspace | undefined;

export function workspaceFor(compiler: Compiler): Workspace {
  return (workspace ??= new Workspace(compiler, noteProblems));
}

/** Frees every open project. */
export function closeProjects(): void {
  workspace?.close();
}

export function guarded<Result>(work: () => Result): Result {
  return workspace ? workspace.guard(work) : work();
}

export function isOutsideProject(services: object | undefined): boolean {
  return !!services && OUTSIDE_PROJECT in services;
}

export function wantsNoTypes({ project, projectService }: TypeOptions): boolean {
  return !project && !projectService && (project === false || project === null || projectService === false);
}

/** The tsconfigs that `project` names outright. A pattern is left to the search from the file's folder. */
export function namedConfigs({ project, tsconfigRootDir }: TypeOptions, cwd: string): string[] {
  const names = typeof project === 'string' ? [project] : typeof project === 'object' ? (project ?? []) : [];
  return names
    .map((name) => path.resolve(cwd, tsconfigRootDir ?? '.', name))
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}
