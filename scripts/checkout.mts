// Where things lie in the checkout.
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** This module runs from .cache/scripts. */
export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

export const COMMAND: string = path.join(ROOT, 'dist/cli/bin.js');

export type Compiler = '7.1' | '6.0';

export const COMPILERS: readonly Compiler[] = ['7.1', '6.0'];

export function packageOf(compiler: Compiler): string {
  return path.join(ROOT, compiler === '6.0' ? '' : `tests/compilers/${compiler}`, 'node_modules/typescript');
}
