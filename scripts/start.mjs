// `npm start` shows the reports for examples/. With arguments, it runs the command on those instead.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const args = process.argv.slice(2);
const isDemo = args.length === 0;

const { status } = spawnSync(process.execPath, [`${root}dist/cli/bin.js`, ...(isDemo ? ['examples'] : args)], {
  // npm runs scripts in the package's folder, but the user's paths start from where they stand.
  cwd: isDemo ? root : process.env.INIT_CWD,
  stdio: 'inherit',
});
// The examples are wrong on purpose.
process.exitCode = isDemo && status === 1 ? 0 : (status ?? 2);
