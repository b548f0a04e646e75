import { beforeAll } from 'vitest';
import { Folder, MANIFEST } from './folder';
import type { Setup } from './installation';
import { succeed } from './run';

/** Installs pnpm for the current suite, with a store of its own. */
export function pnpm(): NonNullable<Setup['install']> {
  const home = Folder.forSuite();
  beforeAll(() => home.install('pnpm@10'));
  return async (folder, packages) => {
    folder.write({ 'package.json': MANIFEST });
    const args = ['add', '--save-dev', '--store-dir', home.path('store'), '--loglevel=info', ...packages];
    const { stdout, stderr } = await succeed(folder.path(), home.path('node_modules/.bin/pnpm'), args);
    return stdout + stderr;
  };
}
