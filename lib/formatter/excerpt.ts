import stringWidth from 'string-width';

/** A line as it is shown, and the terminal columns that a part of it covers. */
export interface Excerpt {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const MAX_WIDTH = 120;
const CONTEXT = 30;
/** Making it takes as long as loading a rule, and a clean run never needs it. */
let graphemes: Intl.Segmenter | undefined;

/** Shows a line so that carets can stand under `line.slice(start, end)`. A long line is trimmed around that part. */
export function excerptOf(line: string, start: number, end: number): Excerpt {
  const isLong = line.length > MAX_WIDTH * 4 || widthOf(visible(line)) > MAX_WIDTH;
  const [before, part, after] = [line.slice(0, start), line.slice(start, end), line.slice(end)];
  const left = isLong ? keepEnd(before, CONTEXT) : visible(before);
  const room = MAX_WIDTH - widthOf(left) - (after ? CONTEXT : 0);
  const isCut = isLong && (part.length > room * 4 || widthOf(visible(part)) > room);
  const middle = isCut ? keepStart(part, room - CONTEXT) + keepEnd(part, CONTEXT).replace(/^…/, '') : visible(part);
  const [from, width] = [widthOf(left), widthOf(middle)];
  const right = isLong ? keepStart(after, MAX_WIDTH - from - width) : visible(after);
  return { text: (left + middle + right).trimEnd(), from, to: from + width };
}

/** Tabs become spaces, and whatever a terminal would obey becomes a sign that takes one column. */
function visible(text: string): string {
  return text.replaceAll('\t', '    ').replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');
}

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : split(text).reduce((sum, each) => sum + graphemeWidth(each), 0);
}

/** string-width 4, the last for CommonJS, counts code points where it does not know a sequence as one emoji. */
function graphemeWidth(grapheme: string): number {
  if (/\p{Emoji_Presentation}|\uFE0F/u.test(grapheme)) return 2;
  const [base = ''] = grapheme;
  return /[\p{Mn}\p{Cf}]/u.test(base) ? 0 : /\p{Extended_Pictographic}/u.test(base) ? 1 : stringWidth(base);
}

function split(text: string): string[] {
  return Array.from((graphemes ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);
}

function fitting(parts: readonly string[], width: number): string[] {
  let used = 0;
  return parts.filter((part) => (used += graphemeWidth(part)) <= width);
}

function keepStart(text: string, width: number): string {
  const shown = visible(text.slice(0, width * 4));
  const kept = fitting(split(shown), width).join('');
  return kept.length < shown.length || text.length > width * 4 ? `${kept}…` : kept;
}

function keepEnd(text: string, width: number): string {
  const shown = visible(text.slice(-width * 4));
  const kept = fitting(split(shown).reverse(), width).reverse().join('');
  return kept.length < shown.length || text.length > width * 4 ? `…${kept}` : kept;
}
