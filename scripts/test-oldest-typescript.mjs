// Runs the rules' tests under the oldest supported TypeScript. Further arguments go to vitest.
// It works on a copy of the checkout: vitest, `require` and `import` each resolve `typescript` in their own way, and
// only replacing the package reaches all three.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const OLDEST = '5.0';
const NOT_COPIED = new Set(['.git', '.cache']);

const CONFIG = `import { mergeConfig } from 'vitest/config';
import config from './vitest.config.mjs';

export default mergeConfig(config, { test: { setupFiles: ['./lib/check-version.ts'] } });
`;

// This runs before each test file. It lies in lib/ so that it finds the `typescript` that the rules find.
const CHECK = `import { parseForESLint } from '@typescript-eslint/parser';
import ts from 'typescript';

if (ts.versionMajorMinor !== '${OLDEST}') throw new Error('The rules loaded TypeScript ' + ts.version + ', not ${OLDEST}');

const { ast, services } = parseForESLint('', {});
const own = ts.createSourceFile('own.ts', '', ts.ScriptTarget.Latest);
if (services.esTreeNodeToTSNodeMap.get(ast).constructor !== own.constructor)
  throw new Error('The parser loaded another copy of TypeScript than the rules');
`;

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'diagnostic-oldest-')));
const copy = path.join(scratch, 'checkout');
const download = path.join(scratch, 'download');

try {
  for (const name of fs.readdirSync(root).filter((each) => !NOT_COPIED.has(each))) {
    // Were `node_modules` a link and copied as one, replacing TypeScript would change the checkout's own.
    const source = fs.realpathSync(path.join(root, name));
    fs.cpSync(source, path.join(copy, name), { recursive: true, verbatimSymlinks: true });
  }
  execFileSync('npm', ['install', '--prefix', download, '--no-audit', '--no-fund', `typescript@${OLDEST}`], {
    stdio: 'inherit',
  });
  const compiler = path.join(copy, 'node_modules/typescript');
  fs.rmSync(compiler, { recursive: true });
  fs.renameSync(path.join(download, 'node_modules/typescript'), compiler);

  fs.writeFileSync(path.join(copy, 'vitest.oldest.mts'), CONFIG);
  fs.writeFileSync(path.join(copy, 'lib/check-version.ts'), CHECK);
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', 'tests/rules', '--config', 'vitest.oldest.mts'];
  const { status } = spawnSync(process.execPath, [...vitest, ...process.argv.slice(2)], {
    cwd: copy,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
