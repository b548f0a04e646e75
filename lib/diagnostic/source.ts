import type { ParserServices, TSESLint } from '@typescript-eslint/utils';
import { ts } from '../compiler';
import { memo } from '../program/memo';
import { spanOf } from '../program/syntax/nodes';
import type { TypedFile } from '../program/typed-file';
import type { Span } from '../tags/span';
import type { Target } from './diagnostic';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Our parser sets this on its services for a file that it parsed without types because no tsconfig includes it. */
export const OUTSIDE_PROJECT = 'diagnosticOutsideProject';

function servicesOf(sourceCode: SourceCode): Partial<ParserServices> {
  return sourceCode.parserServices ?? {};
}

export function typedFileOf(sourceCode: SourceCode): TypedFile | undefined {
  const { program, esTreeNodeToTSNodeMap } = servicesOf(sourceCode);
  const file = esTreeNodeToTSNodeMap?.get(sourceCode.ast);
  return program && file ? { program, checker: program.getTypeChecker(), file } : undefined;
}

/** The compiler's tree for the linted text, with the same offsets. It needs no types, and works under any parser. */
export const syntaxOf: (sourceCode: SourceCode) => ts.SourceFile = memo((sourceCode) => {
  const file = servicesOf(sourceCode).esTreeNodeToTSNodeMap?.get(sourceCode.ast);
  if (file?.text === sourceCode.text) return file;
  // Blank what is not script, such as the template of a Vue component.
  const ranges = [...sourceCode.ast.body, ...sourceCode.getAllComments()].map(({ range }) => range);
  let text = '';
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    if (end <= text.length) continue;
    text += sourceCode.text.slice(text.length, start).replace(/\S/g, ' ') + sourceCode.text.slice(start, end);
  }
  return ts.parse(file?.fileName ?? 'source.tsx', text);
});

export function isCompilerNode(target: Target): target is ts.Node {
  return 'pos' in target;
}

/** Whether the compiler saw only a part of the linted text, as in a Vue component, so that its offsets differ. */
export function isEmbedded(sourceCode: SourceCode, node: ts.Node): boolean {
  return node.getSourceFile() !== syntaxOf(sourceCode);
}

/** The offsets of a target in the linted text. */
export function locate(sourceCode: SourceCode, target: Target): Span {
  if (!isCompilerNode(target)) return 'range' in target ? { start: target.range[0], end: target.range[1] } : target;
  const { tsNodeToESTreeNodeMap: nodes } = servicesOf(sourceCode);
  const mapped = nodes && isEmbedded(sourceCode, target) && ts.findAncestor(target, (node) => nodes.has(node));
  return mapped ? locate(sourceCode, nodes.get(mapped)) : spanOf(target);
}
