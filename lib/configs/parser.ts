import path from 'node:path';
import * as typescriptParser from '@typescript-eslint/parser';
import { OUTSIDE_PROJECT } from '../diagnostic/source';
import { manifest } from './manifest';

type Options = typescriptParser.ParserOptions;
type Result = ReturnType<typeof typescriptParser.parseForESLint>;

/** The parser has no error codes. These are its words for a file that no tsconfig includes. */
const NOT_IN_PROJECT =
  /was not found by the project service|ESLint was configured to (?:run on|lint)|was not found in any of the provided|couldn't find any tsconfig\.json/;

export const meta: { readonly name: string; readonly version: string } = {
  name: `${manifest.name}/parser`,
  version: `${manifest.version}+${typescriptParser.version}`,
};

/**
 * `@typescript-eslint/parser` with types turned on. A config cannot simply say `projectService: true`: the parser
 * refuses that beside a user's own `project`, and refuses every file that no tsconfig includes.
 */
export function parseForESLint(code: string, options?: Options | null): Result {
  const { project, projectService, programs } = options ?? {};
  const chosen = project !== undefined || projectService !== undefined || programs != null;
  try {
    return typescriptParser.parseForESLint(code, chosen ? options : withProjectService(options ?? {}));
  } catch (error) {
    if (!(error instanceof Error) || !NOT_IN_PROJECT.test(error.message)) throw error;
    if (chosen && hasOtherTypedRules()) throw error;
    // Any other value of `project` would make the parser build a program of this one file, whose imports mean nothing.
    const untyped = { ...options, project: null, projectService: false, programs: null };
    const result = typescriptParser.parseForESLint(code, untyped);
    Object.assign(result.services, { [OUTSIDE_PROJECT]: true });
    return result;
  }
}

/** The search for a tsconfig stops at `tsconfigRootDir`, by default the working directory, which may be below it. */
function withProjectService(options: Options): Options {
  const { root } = path.parse(options.filePath ?? '');
  return { ...options, projectService: true, tsconfigRootDir: options.tsconfigRootDir ?? (root || undefined) };
}

/** typescript-eslint's typed rules end the whole run at a file without types. A parse error for that file is kinder. */
function hasOtherTypedRules(): boolean {
  return Object.keys(require.cache).some((file) => /@typescript-eslint[\\/]eslint-plugin[\\/]/.test(file));
}
