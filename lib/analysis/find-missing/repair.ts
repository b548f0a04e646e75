import { AST_NODE_TYPES, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { type Remedy, suggestion, type TextEdit } from '../../diagnostic/diagnostic';
import { missingLetter } from '../../find-missing/lookup';
import { TABLE } from '../../find-missing/table';
import type { SourceCode } from '../../program/estree';
import { lettersIn } from './faults';

const MAX_SUGGESTIONS = 3;

/** Sorting, lower-casing and dropping repeats where that is enough, and else the nearest valid inputs. */
export function repairsOf(
  sourceCode: SourceCode,
  array: TSESTree.ArrayExpression,
  values: readonly unknown[],
  mayFix: boolean,
): Remedy[] {
  const elements = array.elements.flatMap((element) => (element && isPlainString(element) ? element : []));
  const letters = lettersIn(values);
  const tidy = [...new Set(letters)].sort();
  const title = (input: readonly string[]): string => `Change to ${input.join(', ')}`;
  if (elements.length === values.length && letters.length === values.length && missingLetter(tidy) !== undefined) {
    const edits = rearrange(sourceCode, elements, letters, tidy);
    return [{ applicability: mayFix ? 'machine-applicable' : 'maybe-incorrect', title: title(tidy), edits }];
  }
  if (tidy.length === 0) return [];
  const quote = elements[0] ? sourceCode.text.charAt(elements[0].range[0]) : "'";
  const comments = sourceCode
    .getCommentsInside(array)
    .map((comment) => sourceCode.getText(comment) + (/^\s*/.exec(sourceCode.text.slice(comment.range[1]))?.[0] ?? ''));
  return nearestInputs(tidy).map((input) => {
    const text = `[${comments.join('')}${input.map((letter) => quote + letter + quote).join(', ')}]`;
    return suggestion(title(input), { start: array.range[0], end: array.range[1], text });
  });
}

function isPlainString(node: TSESTree.Node): boolean {
  if (node.type === AST_NODE_TYPES.TemplateLiteral) return node.expressions.length === 0;
  return node.type === AST_NODE_TYPES.Literal && typeof node.value === 'string';
}

/** Letters move, each with its quotes. Comments and layout stay where they are. */
function rearrange(
  sourceCode: SourceCode,
  elements: readonly TSESTree.Node[],
  letters: readonly string[],
  tidy: readonly string[],
): TextEdit[] {
  const { text } = sourceCode;
  const firsts = new Map(tidy.map((letter) => [letter, elements[letters.indexOf(letter)]]));
  const kept = new Set(firsts.values());
  const edits: TextEdit[] = [];
  const remove = (start: number, end: number): void => {
    edits.push({ start: Math.max(start, edits.at(-1)?.end ?? 0), end, text: '' });
  };
  let slot = 0;
  for (const element of elements) {
    if (kept.has(element)) {
      const letter = tidy[slot++] ?? '';
      const quote = text.charAt(firsts.get(letter)?.range[0] ?? 0);
      edits.push({ start: element.range[0], end: element.range[1], text: quote + letter + quote });
      continue;
    }
    // A repeat is never first, so it goes with the comma before it and any parentheses around it.
    const comma = sourceCode.getTokenBefore(element, ASTUtils.isCommaToken);
    const next = sourceCode.getTokenAfter(element, ASTUtils.isNotClosingParenToken);
    if (!comma || !next) continue;
    const tokens = sourceCode.getTokensBetween(comma, next);
    if (sourceCode.commentsExistBetween(comma, tokens.at(-1) ?? next)) {
      const own = ASTUtils.isCommaToken(next) ? [...tokens, next] : [comma, ...tokens];
      for (const { range } of own) remove(...range);
    } else remove(comma.range[0], (tokens.at(-1) ?? element).range[1]);
  }
  return edits;
}

function maskOf(letters: Iterable<string>): number {
  let mask = 0;
  for (const letter of letters) mask |= 1 << (letter.charCodeAt(0) - 'a'.charCodeAt(0));
  return mask;
}

let masks: readonly (readonly [string, number])[] | undefined;

/** The valid inputs that take the fewest letters added or removed, those that only add first. */
function nearestInputs(letters: readonly string[]): string[][] {
  const wanted = maskOf(letters);
  const count = (mask: number): number => (mask === 0 ? 0 : 1 + count(mask & (mask - 1)));
  masks ??= [...TABLE.keys()].map((input) => [input, maskOf(input)] as const);
  const scored = masks.map(([input, mask]) => ({ input, changes: count(mask ^ wanted) }));
  const fewest = Math.min(...scored.map(({ changes }) => changes));
  return scored
    .filter(({ changes }) => changes === fewest)
    .sort((a, b) => b.input.length - a.input.length)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ input }) => input.split(''));
}
