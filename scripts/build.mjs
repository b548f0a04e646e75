// Compiles lib/ into dist/ and scripts/ into .cache/scripts, unless nothing has changed since the last build.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TSC = path.join(ROOT, 'tests/compilers/7.1/node_modules/typescript/bin/tsc');
const STAMP = path.join(ROOT, '.cache/built');
const INPUTS = ['lib', 'scripts', 'tsconfig.json', 'package.json', 'package-lock.json'];
const OUTPUTS = ['dist', '.cache/scripts'];

/**
 * @param {string} name
 * @returns {string}
 */
function stateOf(name) {
  const file = path.join(ROOT, name);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return fingerprintOf(fs.readdirSync(file).map((each) => path.join(name, each)));
  return stats ? `${name} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

/**
 * @param {readonly string[]} names
 * @returns {string}
 */
function fingerprintOf(names) {
  return createHash('sha256').update(names.map(stateOf).join('\n')).digest('hex');
}

/**
 * @param {string} project
 * @returns {void}
 */
function compile(project) {
  // Standard output is left to the command that follows.
  const { status } = spawnSync(process.execPath, [TSC, '--project', project], { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Loading the command's several hundred modules one by one would be a tenth of a small project's run.
 * @returns {Promise<void>}
 */
async function bundleCommand() {
  // In a fresh clone, this module is linked before the dependencies are installed.
  const { build } = await import('rolldown');
  await build({
    cwd: ROOT,
    input: 'lib/cli/main.ts',
    platform: 'node',
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id),
    transform: { target: 'node20' },
    output: { file: 'dist/cli/main.js', format: 'cjs', comments: false },
  });
}

// Taken first, so that a file that is saved during the build is compiled by the next one.
const inputs = fingerprintOf(INPUTS);

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== inputs + fingerprintOf(OUTPUTS)) {
  // A source file that is gone must leave nothing behind in the package.
  for (const output of OUTPUTS) fs.rmSync(path.join(ROOT, output), { recursive: true, force: true });
  compile('.');
  await bundleCommand();
  fs.chmodSync(path.join(ROOT, 'dist/cli/bin.js'), 0o755);
  compile('scripts');
  fs.writeFileSync(STAMP, inputs + fingerprintOf(OUTPUTS));
}
