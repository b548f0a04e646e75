import path from 'node:path';

/** A path as both compilers write it, with forward slashes. */
export function compilerPath(file: string, platform: path.PlatformPath = path): string {
  return platform.resolve(file).split(platform.sep).join('/');
}

/** A folder and those above it, up to the root of its drive or share. Like the compiler, it stops at `node_modules`. */
export function* foldersAbove(start: string, platform: path.PlatformPath = path): Iterable<string> {
  for (let folder = platform.resolve(start); ; folder = platform.dirname(folder)) {
    yield folder;
    if (platform.dirname(folder) === folder || platform.basename(folder) === 'node_modules') return;
  }
}

/** The same key for two spellings of one file, where the system ignores case. */
export function pathKey(file: string, platform: path.PlatformPath = path): string {
  const name = compilerPath(file, platform);
  return platform.sep === '\\' ? name.toLowerCase() : name;
}

export function isBelow(file: string, folder: string, platform: path.PlatformPath = path): boolean {
  return pathKey(file, platform).startsWith(pathKey(folder, platform).replace(/\/?$/, '/'));
}

export function isJavaScript(file: string): boolean {
  return /\.[cm]?jsx?$/.test(file);
}

/** Such as `vite.config.ts` and `.eslintrc.js`, which a tsconfig often leaves out on purpose. */
export function isToolConfig(file: string): boolean {
  return /(?:\.config|(?:^|[\\/])\.\w+rc)\.\w+$/.test(file);
}

export const SCRIPT_EXTENSIONS: readonly string[] = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'];
export const COMPONENT_EXTENSIONS: readonly string[] = ['vue', 'svelte'];

export function hasExtension(file: string, extensions: readonly string[]): boolean {
  return extensions.includes(path.extname(file).slice(1));
}
