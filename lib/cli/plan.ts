import fs from 'node:fs';
import path from 'node:path';
import type { Basis } from '../compiler/projects/project';
import type { Tsconfig, Tsconfigs } from '../compiler/projects/tsconfigs';
import { SourceText } from '../diagnostic/source-text';
import { displayPath } from '../formatter/format';

/** The files to lint with one project. */
export interface Job {
  readonly basis: Basis;
  /** Those that its tsconfig includes, or that it may import. Another job may have the latter too. */
  readonly files: string[];
  /** Those that have to be added to it. */
  readonly added: string[];
}

/** Sorts files by project. It throws on a broken tsconfig, whose files would otherwise look clean. */
export function jobsFor(files: readonly string[], tsconfigs: Tsconfigs): Job[] {
  const jobs = new Map<Basis, Job>();
  const jobOf = (basis: Basis): Job => {
    const job = jobs.get(basis) ?? { basis, files: [], added: [] };
    jobs.set(basis, job);
    return job;
  };
  for (const folder of new Set(files.map((file) => path.dirname(file)))) tsconfigs.nearest(folder).forEach(check);
  for (const file of files) {
    const home = tsconfigs.homeOf(file);
    if (home.kind === 'imported') for (const config of home.configs) jobOf(config).files.push(file);
    else if (home.kind === 'listed') jobOf(home.config).files.push(file);
    else jobOf(home.kind === 'inferred' ? home.folder : home.config).added.push(file);
  }
  for (const basis of jobs.keys()) if (typeof basis !== 'string') check(basis);
  return [...jobs.values()];
}

function check({ path: config, problems: [problem] }: Tsconfig): void {
  if (!problem) return;
  const { fileName, start = -1, message } = problem;
  const at =
    fileName !== undefined && start >= 0 && fs.existsSync(fileName)
      ? SourceText.read(fileName)?.pointAt(start)
      : undefined;
  throw new Error(
    `broken tsconfig ${displayPath(path.resolve(fileName ?? config))}${at ? `:${at.line}:${at.column}` : ''}: ${message}`,
  );
}
