import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { packageOf, ROOT } from '../../checkout.mjs';
import { copyCorpus, fetchCorpus } from '../../corpus/fetch.mjs';
import { scratchFolder, writeFiles } from '../../scratch.mjs';
import { editing } from '../in-eslint.mjs';
import { medians } from '../medians.mjs';
import type { Options } from '../options.mjs';
import { printTable, ratio } from '../print.mjs';

const EDITS = 200;
const EDITED: Partial<Record<string, string>> = {
  effect: 'src/internal/cache.ts',
  rxjs: 'src/internal/Observable.ts',
  zod: 'src/v3/types.ts',
};

function versionOf(folder: string): string {
  return (JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as { version: string }).version;
}

/** In the checkout the config would find typescript-eslint's parser, which a user of TypeScript 7 does not have. */
function installBesideNativeCompiler(): string {
  const folder = scratchFolder();
  const npm = (args: string): string =>
    execSync(`npm --loglevel=error ${args}`, { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] }).trim();
  writeFiles(folder, { 'package.json': '{}' });
  const tarball = npm(`pack --ignore-scripts "${path.resolve(ROOT)}"`);
  const peers = `eslint@${versionOf(path.join(ROOT, 'node_modules/eslint'))} typescript@${versionOf(packageOf('7.1'))}`;
  npm(`install --ignore-scripts --no-audit --no-fund ./${tarball} ${peers}`);
  return folder;
}

/** One run is enough by default, since its figures are medians over the edits. */
export async function editor({ runs = 1, packages = ['effect'], scaled }: Options): Promise<void> {
  const installation = installBesideNativeCompiler();
  for (const name of packages) {
    const file = EDITED[name];
    if (!file) throw new Error(`No file to edit in ${name}: choose from ${Object.keys(EDITED).join(', ')}`);
    const edits = { file, count: scaled(EDITS) };
    const classic = { directory: fetchCorpus(name), installation: ROOT, edits };
    const native = { directory: copyCorpus(name, path.join(installation, name)), installation, edits };
    const results = await medians(runs, {
      peer: editing({ contender: 'peer', ...classic }),
      'no-deprecated': editing({ contender: 'no-deprecated', ...classic }),
      recommended: editing({ contender: 'recommended', ...classic }),
      'flat/recommended on 6.0': editing({ contender: 'flat/recommended', ...classic }),
      'flat/recommended on 7.1': editing({ contender: 'flat/recommended', ...native }),
    });
    printTable(
      `One file of ${name}, linted again after each of ${edits.count} one-line edits (medians; the heap is Node's alone)`,
      ['contender', 'rule time, ms', 'wall time, ms', 'ratio to the peer', 'heap after a tenth, MB', 'at the end, MB'],
      Object.entries(results).map(([contender, { ruleMs, wallMs, earlyHeapMb, lateHeapMb }]) => [
        contender,
        ruleMs,
        wallMs,
        ratio(wallMs, results.peer.wallMs),
        earlyHeapMb,
        lateHeapMb,
      ]),
    );
  }
}
