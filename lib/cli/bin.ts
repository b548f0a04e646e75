#!/usr/bin/env node
import module from 'node:module';
import { printable } from '../diagnostic/text';
import type * as command from './main';

// Since Node 22, compiled code can be kept between runs. That counts most for the classic compiler.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would be loaded before the cache is on
const { main } = require('./main') as typeof command;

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
