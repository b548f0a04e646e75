/** The linted file as the lints see it, under any parser. */
import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { ts } from '../compiler';
import { adopt, compilerFor } from '../compiler/choose';
import { hasExtension, SCRIPT_EXTENSIONS } from '../compiler/projects/paths';
import { isComponent, scriptOf } from '../compiler/projects/scripts';
import { type Source, sourceOf } from '../program/source';
import { isOutsideProject, namedConfigs, type TypeOptions, wantsNoTypes, workspaceFor } from './types';

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export function fileNameOf({ cwd, filename }: Context): string {
  return path.resolve(cwd, filename);
}

/** The parser's program, where it holds this very text and is the whole project. */
function parsersFile({ sourceCode }: Context): { program: ts.Program; file: ts.SourceFile } | undefined {
  const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
  if (!program || !adopt(program) || program.getCompilerOptions().noResolve) return undefined;
  const file = esTreeNodeToTSNodeMap?.get(sourceCode.ast);
  return file?.text === sourceCode.text ? { program, file } : undefined;
}

/** For a format that is neither a script nor a known component: its code, with the rest blanked. */
function embeddedCode({ sourceCode }: Context): string {
  const ranges = [...sourceCode.ast.body, ...sourceCode.getAllComments()].map(({ range }) => range);
  let text = '';
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    if (end <= text.length) continue;
    text += sourceCode.text.slice(text.length, start).replace(/\S/g, ' ') + sourceCode.text.slice(start, end);
  }
  return text;
}

export function sourceIn(context: Context): Source {
  const { sourceCode, languageOptions, filename, physicalFilename } = context;
  const { text } = sourceCode;
  const fileName = fileNameOf(context);
  const given = isComponent(fileName) ? undefined : parsersFile(context);
  const compiler = compilerFor(path.dirname(fileName), 'classic');
  const isKnown = hasExtension(fileName, SCRIPT_EXTENSIONS) || isComponent(fileName);
  // ESLint's own parser may have no options at all.
  const options: TypeOptions = { ...languageOptions.parserOptions };
  const skips =
    !isKnown || filename !== physicalFilename || wantsNoTypes(options) || isOutsideProject(sourceCode.parserServices);
  return sourceOf(
    text,
    () => {
      const script = isKnown ? scriptOf(fileName, text) : { fileName: `${fileName}.tsx`, text: embeddedCode(context) };
      return given?.file ?? ts.parse(script.fileName, script.text);
    },
    () =>
      given ?? (skips ? undefined : workspaceFor(compiler).open(fileName, text, namedConfigs(options, context.cwd))),
  );
}
