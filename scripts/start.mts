// `npm start` shows the reports for examples/. With arguments, it runs the command on those instead.
import { createRequire } from 'node:module';
import { COMMAND } from './checkout.mjs';

if (process.argv.length > 2) {
  // npm runs scripts in the package's folder, but the user's paths start from where they stand.
  process.chdir(process.env.INIT_CWD ?? '.');
} else {
  process.argv.push('examples');
  // The examples are wrong on purpose.
  process.on('exit', (status) => {
    if (status === 1) process.exitCode = 0;
  });
}
createRequire(import.meta.url)(COMMAND);
