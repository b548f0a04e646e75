import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import querystring from 'node:querystring';

/** An absolute path or file URL, which may hold spaces where it is quoted. */
const ABSOLUTE =
  /(?<=(['"`]))(?:file:\/\/)?(?:\/?[A-Za-z]:[\\/]|\\\\|\/)[^\n]*?(?=\1)|(?<![^\s(=[])(?:file:\/\/)?(?:\/?[A-Za-z]:[\\/]|\\\\|\/)[^\s'"`)\]]+/g;

/** Stands in for the spaces of a known folder while paths are cut out of a text. */
const SPACE = '\0';

/** Names files so that a report says nothing about the machine that made it. */
export class PortablePaths {
  /** The folders that are known to be local, with forward slashes, the deepest first. */
  private readonly folders: readonly string[];
  private readonly spaced: readonly string[];

  constructor(
    private readonly root: string,
    files: readonly string[],
    private readonly platform: path.PlatformPath = path,
  ) {
    const folders = new Set<string>();
    for (let folder of [root, os.homedir(), ...files.map((file) => platform.dirname(file))]) {
      for (; folder !== platform.dirname(folder); folder = platform.dirname(folder)) folders.add(this.slashed(folder));
    }
    this.folders = [...folders].sort((a, b) => b.length - a.length);
    this.spaced = this.folders
      .filter((folder) => folder.includes(' '))
      .flatMap((folder) => [folder, platform.normalize(folder)]);
  }

  /**
   * The path from the root. Where the way leads through the top of the disk or into the user's home, it would spell
   * out the local path, so only the part inside `node_modules`, or else the file's name, is left.
   */
  of(file: string): string {
    const { root, platform } = this;
    const absolute = platform.resolve(root, file);
    const relative = this.slashed(platform.relative(root, absolute));
    const climb = /^(?:\.\.(?:\/|$))*/.exec(relative)?.[0] ?? '';
    const top = platform.resolve(root, climb);
    const entersHome = isInside(absolute, os.homedir(), platform) && !isInside(top, os.homedir(), platform);
    const isFar = platform.isAbsolute(relative) || (climb !== '' && (top === platform.dirname(top) || entersHome));
    if (!isFar) return relative || '.';
    return /(?<=\/)node_modules\/.*/.exec(relative)?.[0] ?? platform.basename(absolute);
  }

  /** Rewrites the absolute paths of this machine. Other text that starts with a slash, such as a route, stays. */
  inText(text: string): string {
    return this.spaced
      .reduce((marked, folder) => marked.replaceAll(folder, () => folder.replaceAll(' ', SPACE)), text)
      .replace(ABSOLUTE, (written) => {
        const spelled = written.replaceAll(SPACE, ' ');
        const file = spelled.startsWith('file://') ? pathOfUrl(spelled) : spelled;
        return this.isLocal(this.slashed(file)) ? this.of(file) : written;
      })
      .replaceAll(SPACE, ' ');
  }

  private isLocal(file: string): boolean {
    if (/^[A-Za-z]:\//.test(file) || file.includes('/node_modules/')) return true;
    if (this.folders.some((folder) => file.startsWith(`${folder}/`) || file === folder)) return true;
    const start = /^\/[^/]+\/[^/]+/.exec(file)?.[0];
    return start !== undefined && fs.existsSync(start);
  }

  private slashed(file: string): string {
    return file.replaceAll(this.platform.sep, '/');
  }
}

export function isInside(file: string, folder: string, platform: path.PlatformPath = path): boolean {
  const relative = platform.relative(folder, file);
  return relative.split(platform.sep)[0] !== '..' && !platform.isAbsolute(relative);
}

/** Unlike `fileURLToPath`, this takes whatever a message holds without throwing. */
function pathOfUrl(url: string): string {
  return querystring.unescape(url.replace(/^file:\/\/(?:\/(?=[A-Za-z]:))?/, ''));
}
