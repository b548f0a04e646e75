import type ts from 'typescript';
import { type Remedy, suggestion } from '../../diagnostic/diagnostic';
import { syntaxOf, typedFileOf } from '../../diagnostic/source';
import { docCommentsIn } from '../../program/doc-comments';
import type { SourceCode } from '../../program/estree';
import { mentionPattern, type TagName } from '../../tags/definitions';
import { isDocComment } from '../../tags/parse-comment';
import { checkPlainComment, checkSpelling, checkTags } from './check-comment';
import type { Problem } from './problem';

/** A problem with its span in the file. */
export interface TagFinding extends Problem {
  readonly remedy: Remedy | undefined;
}

const MENTION = mentionPattern();

export function problemsIn(sourceCode: SourceCode): TagFinding[] {
  const findings: TagFinding[] = [];
  const add = (offset: number, problems: readonly Problem[]): void => {
    for (const problem of problems) {
      const span = { start: offset + problem.start, end: offset + problem.end };
      const { meant, rewrite } = problem;
      const edit = rewrite && { start: offset + rewrite.start, end: offset + rewrite.end, text: rewrite.text };
      const remedy = meant
        ? suggestion(`Change to \`${meant}\``, { ...span, text: meant })
        : edit && suggestion(rewrite.title, edit);
      findings.push({ ...problem, ...span, remedy });
    }
  };
  for (const {
    value,
    range: [start, end],
  } of sourceCode.getAllComments()) {
    if (!value.includes('@')) continue;
    const text = sourceCode.text.slice(start, end);
    add(
      start,
      isDocComment(text) ? checkSpelling(text) : checkPlainComment(() => syntaxOf(sourceCode), { start, end }, text),
    );
  }
  if (sourceCode.text.search(MENTION) < 0) return findings;
  const [file, typed] = [syntaxOf(sourceCode), typedFileOf(sourceCode)];
  let [host, seen]: [ts.Node | undefined, Set<TagName>] = [undefined, new Set()];
  for (const comment of docCommentsIn(file)) {
    if (!comment.host || comment.host !== host) [host, seen] = [comment.host, new Set()];
    add(comment.start, checkTags(comment, seen, typed?.file === file ? typed.checker : undefined));
  }
  return findings;
}
