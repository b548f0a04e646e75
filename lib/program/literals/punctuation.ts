/** What stands around the literals in a list, which the compiler's tree does not hold. */
import { ts } from '../../compiler';
import type { Span } from '../../tags/span';
import { forEachDescendant, spanOf } from '../syntax/nodes';

export interface Punctuation {
  readonly comments: readonly Span[];
  /** Every other character that is no white space. */
  readonly marks: readonly Span[];
}

export function withoutParentheses(node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  return node;
}

/** Splits a stretch of code that holds no literal. */
export function punctuationIn(text: string, start: number, end: number): Punctuation {
  const [comments, marks]: [Span[], Span[]] = [[], []];
  for (const { 0: found, index } of text.slice(start, end).matchAll(/\/\/.*|\/\*[^]*?\*\/|\S/g)) {
    (found.length > 1 ? comments : marks).push({ start: start + index, end: start + index + found.length });
  }
  return { comments, marks };
}

export function commentsIn(node: ts.Node): Span[] {
  const { text } = node.getSourceFile();
  const tokens: Span[] = [];
  forEachDescendant(node, (each) => {
    if (each.kind <= ts.SyntaxKind.LastToken) tokens.push(spanOf(each));
  });
  tokens.sort((a, b) => a.start - b.start).push({ start: node.end, end: node.end });
  return tokens.flatMap(({ start }, i) => punctuationIn(text, tokens[i - 1]?.end ?? node.getStart(), start).comments);
}
