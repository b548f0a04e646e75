import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll } from 'vitest';
import { Folder } from './folder';
import { outputOf } from './run';

export const CHECKOUT = path.join(__dirname, '../../..');

/** Gives what a user writes after `npm install`, once the current suite has started. */
export type Distribution = () => string;

/**
 * The package as `npm pack` makes it from the built `dist/`. The copy that gets packed has no `prepare` script, which
 * npm 10 runs even under `--ignore-scripts`: a build for each test file would only repeat the one at hand.
 */
export function tarball(): Distribution {
  const copy = Folder.forSuite();
  let name = '';
  beforeAll(async () => {
    await copySources(copy);
    fs.cpSync(path.join(CHECKOUT, 'dist'), copy.path('dist'), { recursive: true });
    const manifest = JSON.parse(copy.read('package.json')) as { scripts: { prepare?: string } };
    delete manifest.scripts.prepare;
    copy.write({ 'package.json': JSON.stringify(manifest, null, 2) });
    // A log level inherited from `npm test --silent` must not decide whether the name is printed.
    name = (await outputOf(copy.path(), 'npm', ['pack', '--loglevel=error'])).trim();
  });
  return () => copy.path(name);
}

/** The working tree as a repository of one commit. It has no `dist/`, so npm has to build it. */
export function gitRepository(): Distribution {
  const copy = Folder.forSuite();
  beforeAll(async () => {
    await copySources(copy);
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], [...author, 'commit', '--message=Snapshot']]) {
      await outputOf(copy.path(), 'git', args);
    }
  });
  return () => `git+${pathToFileURL(copy.path()).href}`;
}

/** Copies what `git add --all` would commit. */
async function copySources(copy: Folder): Promise<void> {
  const listed = await outputOf(CHECKOUT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const name of listed.split('\0').filter(Boolean)) {
    const source = path.join(CHECKOUT, name);
    if (fs.existsSync(source)) fs.cpSync(source, copy.path(name), { recursive: true });
  }
}
