import path from 'node:path';
import { compilerFor } from '../../lib/compiler/choose';

/** The version that `TEST_COMPILER` names. All but the checkout's own are installed in tests/compilers. */
export const VERSION = process.env.TEST_COMPILER ?? '6.0';

export function folderOfCompiler(version: string): string {
  return path.join(__dirname, version === '6.0' ? '../..' : `../compilers/${version}`);
}

export const compiler = compilerFor(folderOfCompiler(VERSION), 'classic');
if (!compiler.version.startsWith(`${VERSION}.`))
  throw new Error(`Wanted TypeScript ${VERSION}, and found ${compiler.version}`);
