import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { type Environment, type Outcome, outputOf, run } from './run';

export type Files = Record<string, string>;

/** A folder outside the checkout, from where nothing resolves to the checkout's own packages. */
export class Folder {
  private root = '';

  /** An empty folder that exists while the tests of the current suite run. */
  static forSuite(): Folder {
    const folder = new Folder();
    beforeAll(() => {
      folder.root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'diagnostic-')));
    });
    afterAll(() => fs.promises.rm(folder.path(), { recursive: true, force: true }));
    return folder;
  }

  path(name = '.'): string {
    if (!this.root) throw new Error('The folder does not exist until its suite starts');
    return path.resolve(this.root, name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  write(files: Files): void {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), text);
    }
  }

  async install(...packages: string[]): Promise<void> {
    this.write({ 'package.json': '{ "name": "shop", "private": true }' });
    await outputOf(this.path(), 'npm', ['install', '--no-audit', '--no-fund', ...packages]);
  }

  /** Runs an installed package's command through its link, as `npx` does. */
  exec(bin: string, args: string[], env?: Environment): Promise<Outcome> {
    return run(this.path(), this.path(`node_modules/.bin/${bin}`), args, env);
  }
}
