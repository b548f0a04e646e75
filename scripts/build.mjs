// Compiles lib/ into a clean dist/, so that a source file that is gone leaves nothing behind in the package.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';

const root = new URL('..', import.meta.url);
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

fs.rmSync(new URL('dist', root), { recursive: true, force: true });
process.exitCode = spawnSync(process.execPath, [tsc], { cwd: root, stdio: 'inherit' }).status ?? 1;
if (process.exitCode === 0) fs.chmodSync(new URL('dist/cli/bin.js', root), 0o755);
