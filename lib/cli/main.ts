import path from 'node:path';
import type { ESLint } from 'eslint';
import { manifest } from '../configs/manifest';
import { printable } from '../diagnostic/text';
import { countOf, displayPath, format } from '../formatter/format';
import { type Arguments, HELP, parseArguments } from './arguments';
import { findFiles, rootOf } from './find-files';
import { FileLinter } from './linter';
import { progressOn } from './progress';

/** Runs the command and returns its exit status. It throws where it cannot run. */
export async function main(args: readonly string[]): Promise<0 | 1> {
  const options = parseArguments(args);
  if (options.help || options.version) {
    console.log(options.help ? HELP : manifest.version);
    return 0;
  }
  const files = findFiles(options.paths);
  const cwd = rootOf(files);
  const linter = await FileLinter.create(cwd, options.fix);
  const print = await formatterFor(linter.eslint, options, cwd);
  const results = await lintAll(linter, files);
  const output = await print(results);
  if (output) process.stdout.write(`${output}\n`);
  for (const notice of noticesOf(linter, files)) console.error(`note: ${printable(notice)}`);

  const warnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  if (warnings > options.maxWarnings)
    console.error(`Too many warnings: ${warnings}, and --max-warnings allows ${options.maxWarnings}`);
  return warnings > options.maxWarnings || results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}

async function formatterFor(
  eslint: ESLint,
  { format: name }: Arguments,
  cwd: string,
): Promise<(results: ESLint.LintResult[]) => string | Promise<string>> {
  if (name === undefined) return (results) => format(results, { cwd });
  const isPath = /[\\/]/.test(name) && !name.startsWith('@');
  const formatter = await eslint.loadFormatter(isPath ? path.resolve(name) : name).catch((error: unknown) => {
    throw new Error(`cannot load the formatter "${name}": try json, stylish or the path of a formatter`, {
      cause: error,
    });
  });
  return (results) => formatter.format(results);
}

async function lintAll(linter: FileLinter, files: readonly string[]): Promise<ESLint.LintResult[]> {
  const progress = progressOn(process.stderr);
  const results: ESLint.LintResult[] = [];
  try {
    for (const [done, file] of files.entries()) {
      progress.update(`Checking ${done + 1}/${files.length} ${printable(displayPath(file))}`);
      results.push(...(await linter.lint(file)));
    }
  } finally {
    progress.clear();
  }
  return results;
}

/** A run that could not check something must not look like a clean one. A lone config file is no such case. */
function noticesOf({ untyped, unfixed }: FileLinter, files: readonly string[]): string[] {
  const missed = [...untyped].filter(
    (file) => untyped.size === files.length || (/\.[cm]?tsx?$/.test(file) && !/\.config\.\w+$/.test(file)),
  );
  const [example] = missed.map(displayPath);
  const which = missed.length > 1 ? `${example ?? ''} and ${countOf(missed.length - 1, 'other file')}` : example;
  return [
    ...(which === undefined
      ? []
      : [`no tsconfig.json includes ${which}, so only the rules that need no types ran there`]),
    ...unfixed.map(
      (file) => `${displayPath(file)} was not fixed, because it is not UTF-8 and writing it would change other text`,
    ),
  ];
}
