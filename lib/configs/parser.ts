/** The configs' parser. It picks a parser that works in the project, and gives other plugins types where it can. */
import path from 'node:path';
import type * as typescriptEslint from '@typescript-eslint/parser';
import { isComponent, scriptOf } from '../compiler/projects/scripts';
import { frameworkParserFor, typescriptParserFor } from './installed-parsers';
import { manifest } from './manifest';
import { parseWithTypes } from './parse-with-types';

type Options = typescriptEslint.ParserOptions;
type Result = ReturnType<typeof typescriptEslint.parseForESLint>;

export const meta: { readonly name: string; readonly version: string } = {
  name: `${manifest.name}/parser`,
  version: manifest.version,
};

/** What a framework's parser calls for the scripts and expressions of a component. */
const SCRIPT_PARSER = {
  parseForESLint: (code: string, options: Options): Result =>
    typescriptParserFor(folderOf(options))?.parser.parseForESLint(code, options) ?? parseAlone(code, options),
};

function folderOf({ filePath = 'file.ts' }: Options): string {
  return path.dirname(path.resolve(filePath));
}

function parseAlone(code: string, options: Options): Result {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a project with typescript-eslint never needs it
  const { parseWithoutCompiler } = require('./fallback-parser') as {
    parseWithoutCompiler: typeof SCRIPT_PARSER.parseForESLint;
  };
  return parseWithoutCompiler(code, options);
}

/** A config sets one parser for all its files, so for a component this one stands in for the framework's. */
function parseComponent(code: string, file: string, options: Options): Result {
  const { parser } = options as { readonly parser?: { readonly meta?: unknown } };
  if (parser?.meta === meta) return SCRIPT_PARSER.parseForESLint(code, options);
  const framework = frameworkParserFor(file);
  if (!framework) return SCRIPT_PARSER.parseForESLint(scriptOf(file, code).text.slice(0, code.length), options);
  return framework.parseForESLint(code, { ...options, parser: parser ?? SCRIPT_PARSER } as Options);
}

export function parseForESLint(code: string, given?: Options | null): Result {
  const options = given ?? {};
  const file = path.resolve(options.filePath ?? 'file.ts');
  if (isComponent(file)) return parseComponent(code, file, options);
  const found = typescriptParserFor(path.dirname(file));
  return found ? parseWithTypes(found, code, file, options) : parseAlone(code, options);
}
