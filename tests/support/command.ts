import fs from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import { main } from '../../lib/cli/main';
import { compiler } from './compiler';
import { folderWith, tsconfigWith } from './folder';

/** `stale` is a warning with a fix. */
export const LIBRARY = `export function fresh() {}\n/** @deprecated(replacement = "fresh") */\nexport function stale() {}\n`;
export const WARNING = `import { stale } from './lib';\nstale();\n`;
/** An error that takes types to find. */
export const ERROR = `''.trim();\nexport {};\n`;

// A server that started in a test's folder would outlive that folder.
compiler.syntax.readConfig(path.resolve('tsconfig.json'));

/** A project with a tsconfig and `LIBRARY` as lib.ts. A file that is given as an object is written as JSON. */
export function projectWith(files) {
  return treeOf({ 'tsconfig.json': tsconfigWith(), 'lib.ts': LIBRARY, ...files });
}

export function treeOf(files) {
  const contentOf = (each) => (typeof each === 'string' || Buffer.isBuffer(each) ? each : JSON.stringify(each));
  return folderWith(Object.fromEntries(Object.entries(files).map(([name, each]) => [name, contentOf(each)])));
}

export const read = (root, name) => fs.readFileSync(path.join(root, name), 'utf8');
export const write = (root, name, text) => fs.writeFileSync(path.join(root, name), text);

/** Runs the command in this process, on the compiler under test. */
export async function run(cwd, ...args) {
  const [before, printed] = [process.cwd(), { stdout: '', stderr: '' }];
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text) => !!(printed.stdout += text)),
    vi.spyOn(console, 'error').mockImplementation((text) => (printed.stderr += `${text}\n`)),
  ];
  vi.stubEnv('NO_COLOR', '1').stubEnv('GITHUB_WORKSPACE', undefined);
  process.chdir(cwd);
  try {
    const status = await main(args);
    return { status, ...printed };
  } catch (error) {
    return { status: 2, ...printed, failure: error.message };
  } finally {
    process.chdir(before);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

export async function resultsIn(cwd, ...args) {
  const { stdout, failure } = await run(cwd, '--format', 'json', ...args);
  if (failure) throw new Error(failure);
  return JSON.parse(stdout);
}

const nameOf = (cwd, file) => path.relative(cwd, file).replaceAll(path.sep, '/');

/** Each report as `file:line severity rule`. One without a rule has its message instead. */
export async function reportsIn(cwd, ...args) {
  return (await resultsIn(cwd, ...args)).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, severity, ruleId, message }) =>
        `${nameOf(cwd, filePath)}:${line} ${severity === 2 ? 'error' : 'warning'} ${ruleId?.replace('diagnostic/', '') ?? message}`,
    ),
  );
}

export async function lintedIn(cwd, ...args) {
  return (await resultsIn(cwd, ...args)).map(({ filePath }) => nameOf(cwd, filePath));
}
