#!/usr/bin/env node
import { printable } from '../diagnostic/text';
import { main } from './main';

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error(`eslint-plugin-diagnostic: ${printable(error instanceof Error ? error.message : String(error))}`);
    process.exitCode = 2;
  },
);
