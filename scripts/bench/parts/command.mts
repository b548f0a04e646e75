import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ESLint } from 'eslint';
import { type Compiler, ROOT } from '../../checkout.mjs';
import { checkSame, reportsIn, runCommand } from '../../command.mjs';
import { copyCorpus } from '../../corpus/fetch.mjs';
import { runNode } from '../../run.mjs';
import { scratchFolderWith, writeFiles } from '../../scratch.mjs';
import { medians } from '../medians.mjs';
import { BENCHMARKED, type Options, RUNS } from '../options.mjs';
import { printTable, ratio, type Row } from '../print.mjs';

type Figures = Record<'reports' | 'wallMs', number>;

const OXLINTRC = JSON.stringify({
  plugins: ['typescript'],
  categories: { correctness: 'off' },
  rules: { 'typescript/no-deprecated': 'error' },
});

async function oxlint(cwd: string): Promise<Figures> {
  const args = [path.join(ROOT, 'node_modules/oxlint/bin/oxlint'), '--type-aware', '--format', 'json', 'src'];
  // oxlint looks for tsgolint there, as under `npx`.
  const env = { PATH: [path.join(ROOT, 'node_modules/.bin'), process.env.PATH].join(path.delimiter) };
  const { stdout, wallMs } = await runNode(args, { cwd, env, statuses: [0, 1] });
  const { diagnostics } = JSON.parse(stdout) as { diagnostics: { code?: string; message: string }[] };
  // After an error in the tsconfig it lints nothing, and would pass for fast.
  const other = diagnostics.find(({ code }) => !code?.includes('no-deprecated'));
  if (other) throw new Error(`oxlint: ${other.message}`);
  return { reports: diagnostics.length, wallMs };
}

async function eslint(cwd: string): Promise<Figures> {
  const config = fileURLToPath(new URL('../peer-config.mjs', import.meta.url));
  const args = ['--config', config, '--no-inline-config', '--format', 'json', 'src'];
  const bin = path.join(ROOT, 'node_modules/eslint/bin/eslint.js');
  const { stdout, wallMs } = await runNode([bin, ...args], { cwd, statuses: [0, 1] });
  const messages = (JSON.parse(stdout) as ESLint.LintResult[]).flatMap((result) => result.messages);
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`ESLint: ${fatal.message}`);
  return { reports: messages.length, wallMs };
}

export async function command({ runs = RUNS, packages = BENCHMARKED }: Options): Promise<void> {
  const figures: Row[] = [];
  const ratios: Row[] = [];
  for (const name of packages) {
    const copyOn = (compiler: Compiler): string => copyCorpus(name, path.join(scratchFolderWith(compiler), name));
    const copies = { '7.1': copyOn('7.1'), '6.0': copyOn('6.0') };
    writeFiles(copies['7.1'], { '.oxlintrc.json': OXLINTRC });
    const reports: Record<Compiler, string[]> = { '7.1': [], '6.0': [] };
    const ours = async (compiler: Compiler): Promise<Figures> => {
      const run = await runCommand(copies[compiler], ['src']);
      reports[compiler] = reportsIn(copies[compiler], run);
      return { reports: reports[compiler].length, wallMs: run.wallMs };
    };
    const results = await medians(runs, {
      'recommended on 7.1': () => ours('7.1'),
      'oxlint, one rule': () => oxlint(copies['7.1']),
      'recommended on 6.0': () => ours('6.0'),
      'ESLint, one rule': () => eslint(copies['6.0']),
    });
    for (const [contender, each] of Object.entries(results)) figures.push([name, contender, each.reports, each.wallMs]);
    ratios.push([
      name,
      ratio(results['recommended on 7.1'].wallMs, results['oxlint, one rule'].wallMs),
      ratio(results['recommended on 6.0'].wallMs, results['ESLint, one rule'].wallMs),
      checkSame(`${name} on 6.0 (-) and 7.1 (+)`, reports['6.0'], reports['7.1']) ? 'yes' : 'no',
    ]);
  }
  printTable('The command, as a whole process', ['package', 'contender', 'reports', 'wall time, ms'], figures);
  printTable(
    "All of recommended, as a multiple of a peer's `no-deprecated` alone",
    ['package', 'on 7.1, of oxlint with tsgolint', 'on 6.0, of ESLint with typescript-eslint', 'same reports on both'],
    ratios,
  );
}
