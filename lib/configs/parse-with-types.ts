import path from 'node:path';
import type { ParserOptions } from '@typescript-eslint/parser';
import { compilerAt } from '../compiler/choose';
import { namedConfigs, OUTSIDE_PROJECT, wantsNoTypes, workspaceFor } from '../plugin/types';
import type { Parser, TypescriptParser } from './installed-parsers';

type Result = ReturnType<Parser['parseForESLint']>;

/** The parser has no error codes. These are its words for a file that no tsconfig includes. */
const NOT_IN_PROJECT =
  /was not found by the project service|ESLint was configured to (?:run on|lint)|was not found in any of the provided|couldn't find any tsconfig\.json|No inputs were found/;

/**
 * Parses with typescript-eslint's parser. The user's own type options are kept. Without any, it is handed a program of
 * ours: its project service is one for the whole process, and would ignore the options of a config that came later.
 */
export function parseWithTypes(found: TypescriptParser, code: string, file: string, options: ParserOptions): Result {
  const { project, projectService, programs } = options;
  if (project === undefined && projectService === undefined && programs == null)
    return withOwnProgram(found, code, file, options);
  try {
    const result = found.parser.parseForESLint(code, options);
    return wantsNoTypes(options) || !project || isWhole(result, code)
      ? result
      : withOwnProgram(found, code, file, options);
  } catch (error) {
    if (!(error instanceof Error) || !NOT_IN_PROJECT.test(error.message) || hasOtherTypedRules()) throw error;
    return withOwnProgram(found, code, file, options);
  }
}

/** In what it takes for a single run, the parser reads the disk instead of the text, and later isolates the file. */
function isWhole({ ast, services }: Result, code: string): boolean {
  return services.esTreeNodeToTSNodeMap.get(ast).text === code && !services.program?.getCompilerOptions().noResolve;
}

function withOwnProgram(
  { parser, compiler: installed }: TypescriptParser,
  code: string,
  file: string,
  options: ParserOptions,
): Result {
  const compiler = compilerAt(installed);
  const opened = compiler && workspaceFor(compiler).open(file, code, namedConfigs(options, process.cwd()));
  const result = parser.parseForESLint(code, {
    ...options,
    project: null,
    projectService: false,
    programs: opened ? ([opened.program] as ParserOptions['programs'] & object) : null,
    // Left to itself, the parser refuses to guess this where several configs are loaded.
    tsconfigRootDir: options.tsconfigRootDir ?? path.dirname(file),
  });
  if (compiler && !opened) Object.assign(result.services, { [OUTSIDE_PROJECT]: true });
  return result;
}

/** typescript-eslint's typed rules end the whole run at a file without types. A parse error for that file is kinder. */
function hasOtherTypedRules(): boolean {
  return Object.keys(require.cache).some((file) => /@typescript-eslint[\\/]eslint-plugin[\\/]/.test(file));
}
