import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import type { Diagnostic, MessageData, Remedy, Target } from './diagnostic';
import { isCompilerNode, isEmbedded, locate, typedFileOf } from './source';
import { joinLines, printable } from './text';

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** A rule's messages as ESLint needs them: with room for the remarks, and with the message of its suggestions. */
export function withSharedMessages(messages: MessageData): MessageData {
  const own = Object.entries(messages).map(([id, message]) => [id, `${message}{{remarks}}`] as const);
  return { ...Object.fromEntries(own), suggestion: '{{title}}' };
}

/** Hands a diagnostic to ESLint, as a report of the rule that owns `context`. */
export function report(context: Context, { messageId, data, target, remarks, remedies }: Diagnostic): void {
  const { sourceCode } = context;
  const { start, end } = locate(sourceCode, target);
  const lines = remarks.map(({ kind, text, at }) => ({ kind, text: at ? `${text} at ${placeOf(context, at)}` : text }));
  // Edits carry the compiler's offsets.
  const usable = isCompilerNode(target) && isEmbedded(sourceCode, target) ? [] : remedies;
  const fix = usable.find(({ applicability }) => applicability === 'machine-applicable');
  context.report({
    messageId,
    data: {
      ...Object.fromEntries(Object.entries(data).map(([key, value]) => [key, printable(value)])),
      remarks: joinLines(lines, wantsSingleLine(context.settings)),
    },
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    fix: fix ? fixerOf(fix) : null,
    suggest: usable
      .filter((remedy) => remedy !== fix)
      .map((remedy) => ({ messageId: 'suggestion', data: { title: printable(remedy.title) }, fix: fixerOf(remedy) })),
  });
}

function fixerOf({ edits }: Remedy): TSESLint.ReportFixFunction {
  return () => edits.map(({ start, end, text }) => ({ range: [start, end], text }));
}

function wantsSingleLine({ diagnostic }: TSESLint.SharedConfigurationSettings): boolean {
  return typeof diagnostic === 'object' && !!diagnostic && 'singleLine' in diagnostic && diagnostic.singleLine === true;
}

function placeOf({ sourceCode, filename, cwd }: Context, target: Target): string {
  const written = (file: string, line: number, column: number): string =>
    `${path.relative(cwd, path.resolve(cwd, file)).split(path.sep).join('/')}:${line}:${column + 1}`;
  if (isCompilerNode(target) && target.getSourceFile() !== typedFileOf(sourceCode)?.file) {
    const file = target.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(target.getStart());
    return written(file.fileName, line + 1, character);
  }
  const { line, column } = sourceCode.getLocFromIndex(locate(sourceCode, target).start);
  return written(filename, line, column);
}
