import { ts } from '../../compiler';
import { memo } from '../../program/memo';

/** Whether the user's compiler checks a file. The parser may turn `checkJs` on, so for JavaScript the tsconfig is read again. */
export function isChecked(program: ts.Program, file: ts.SourceFile): boolean {
  if (!/\.[cm]?jsx?$/.test(file.fileName)) return true;
  const head = ts.getLeadingCommentRanges(file.text, 0) ?? [];
  return head.some(({ pos, end }) => /^\/\/+\s*@ts-check\b/.test(file.text.slice(pos, end))) || checksJs(program);
}

const checksJs = memo((program: ts.Program): boolean => {
  const { configFilePath, checkJs } = program.getCompilerOptions();
  if (typeof configFilePath !== 'string' || !checkJs) return checkJs === true;
  return ts.readConfig(configFilePath).options.checkJs === true;
});
