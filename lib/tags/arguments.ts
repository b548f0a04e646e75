import { keyNamed, type TagDefinition } from './definitions';
import type { Span } from './span';

type Options = TagDefinition['options'];

export interface Name extends Span {
  readonly text: string;
}

/** A value with its escapes decoded. */
export interface Text extends Span {
  readonly value: string;
  /** The offset at which each code unit of `value` was written, and then the offset past the last. */
  readonly offsets: readonly number[];
}

export type Argument =
  | { readonly kind: 'text'; readonly text: Text }
  | { readonly kind: 'word'; readonly name: Name }
  | { readonly kind: 'pair'; readonly name: Name; readonly text: Text }
  | { readonly kind: 'list'; readonly name: Name; readonly items: readonly Argument[] };

export interface SyntaxFault extends Span {
  readonly kind:
    'unterminatedString' | 'unclosedList' | 'badEscape' | 'unquoted' | 'noComma' | 'unexpected' | 'tooDeep';
}

export interface ArgumentList {
  /** After a fault, as much as could be read. */
  readonly items: readonly Argument[];
  readonly fault: SyntaxFault | undefined;
  /** Where reading stopped: past the `)` of a list that has one. */
  readonly end: number;
}

export const MAX_DEPTH = 32;

const NAME = /(?:@[\w-]+\/)?[\p{L}_$][\p{L}\p{N}_$/:.-]*/uy;
const BARE_VALUE = /[^\s,()]+/y;
const SPACE = /\s*/y;
const LINE_BREAK = /[\r\n\u2028\u2029]/;
const ESCAPES = new Map(
  Object.entries({ '"': '"', "'": "'", '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);

/** Reads the list whose `(` is at `open`. It never reads at or past `limit`. */
export function parseArguments(source: string, open: number, limit: number, options: Options): ArgumentList {
  const reader = new Reader(source.slice(0, limit), open, options);
  const items = reader.list(1);
  return { items, fault: reader.fault, end: reader.at };
}

/** The finite number that a value spells, as code would write it. */
export function numberIn({ value }: Text): number | undefined {
  const [, sign, digits = ''] = /^([-+]?)([\d.][\w.+-]*)$/.exec(value) ?? [];
  const number = digits ? Number(digits.replace(/(?<=[\da-f])_(?=[\da-f])/gi, '')) : NaN;
  return Number.isFinite(number) ? (sign === '-' ? -number : number) : undefined;
}

/** Plain text as a value, with each run of white space as one space. */
export function plainText(source: string, { start, end }: Span): Text {
  const offsets: number[] = [];
  const words: string[] = [];
  for (const { 0: word, index } of source.slice(start, end).matchAll(/\S+/g)) {
    for (let i = 0; i <= word.length; i++) offsets.push(start + index + i);
    words.push(word);
  }
  return { start: offsets[0] ?? start, end: offsets.at(-1) ?? start, value: words.join(' '), offsets };
}

class Reader {
  fault: SyntaxFault | undefined;
  private stopped = false;

  constructor(
    private readonly source: string,
    public at: number,
    private readonly options: Options,
  ) {}

  list(depth: number): Argument[] {
    const open = this.at++;
    const items: Argument[] = [];
    if (depth > MAX_DEPTH) this.stop('tooDeep', open, open + 1);
    while (!this.stopped) {
      const next = this.peek();
      if (next === ')') {
        this.at++;
        break;
      }
      if (next === undefined) this.stop('unclosedList', open, open + 1);
      else this.item(items, depth);
    }
    return items;
  }

  private item(items: Argument[], depth: number): void {
    const argument = this.argument(depth);
    if (argument) items.push(argument);
    if (this.stopped) return;
    const next = this.peek();
    if (next === ',') this.at++;
    else if (next !== ')' && next !== undefined) {
      // Words in a row are prose, which the caller keeps as text. After a value, only the comma is missing.
      if (argument?.kind === 'word') this.stopAtWord();
      else this.note('noComma', this.at, this.wordEnd());
    }
  }

  private argument(depth: number): Argument | undefined {
    if (this.atQuote()) return { kind: 'text', text: this.string() };
    const name = this.take(NAME);
    if (!name) {
      this.stopAtWord();
      return undefined;
    }
    const next = this.peek();
    if (next === '(') return { kind: 'list', name, items: this.list(depth + 1) };
    if (next !== '=') return { kind: 'word', name };
    this.at++;
    if (this.atQuote()) return { kind: 'pair', name, text: this.string() };
    const bare = this.take(BARE_VALUE);
    const isNumber = this.options[keyNamed(this.options, name.text) ?? '']?.value === 'number';
    const pair = bare && ({ kind: 'pair', name, text: plainText(this.source, bare) } as const);
    if (!pair || !isNumber || numberIn(pair.text) === undefined)
      this.note('unquoted', (bare ?? name).start, (bare ?? name).end);
    return pair;
  }

  private string(): Text {
    const { source } = this;
    const start = this.at;
    let lineEnd: number | undefined;
    let close = start + 1;
    for (; close < source.length && source[close] !== source[start]; close++) {
      if (source[close] === '\\') close++;
      if (LINE_BREAK.test(source.charAt(close))) lineEnd ??= close;
    }
    if (close < source.length) {
      this.at = close + 1;
      // A string may wrap, but a quote on a later line that ends no argument opens another string.
      if (lineEnd === undefined || /[,)]/.test(this.peek() ?? '')) {
        return { start, end: close + 1, ...this.decode(start + 1, close) };
      }
    }
    const written = source.slice(start, lineEnd).trimEnd();
    this.at = start + written.length;
    this.stop('unterminatedString', start, this.at);
    return { start, end: this.at, ...this.decode(start + 1, this.at - (/[,)]$/.test(written) ? 1 : 0)) };
  }

  private decode(start: number, end: number): Pick<Text, 'value' | 'offsets'> {
    const { source } = this;
    const offsets: number[] = [];
    let value = '';
    for (let at = start; at < end;) {
      offsets.push(at);
      const char = source.charAt(at++);
      if (LINE_BREAK.test(char)) {
        while (at < end && /\s/.test(source.charAt(at))) at++;
        value += ' ';
      } else if (char === '\\') {
        const code = /^u([\da-fA-F]{4})/.exec(source.slice(at, Math.min(at + 5, end)))?.[1];
        const escaped = code ? String.fromCharCode(parseInt(code, 16)) : ESCAPES.get(source.charAt(at));
        if (escaped === undefined || at === end) this.note('badEscape', at - 1, Math.min(at + 1, end));
        else at += code ? 5 : 1;
        value += escaped ?? char;
      } else value += char;
    }
    return { value, offsets: [...offsets, end] };
  }

  private atQuote(): boolean {
    const next = this.peek();
    return next === '"' || next === "'";
  }

  private peek(): string | undefined {
    this.take(SPACE);
    return this.source[this.at];
  }

  private take(pattern: RegExp): Name | undefined {
    const start = (pattern.lastIndex = this.at);
    const text = pattern.exec(this.source)?.[0];
    if (text === undefined) return undefined;
    this.at += text.length;
    return { text, start, end: this.at };
  }

  private wordEnd(): number {
    return this.at + (/^[\p{L}\p{N}_]+|^./u.exec(this.source.slice(this.at, this.at + 80))?.[0].length ?? 0);
  }

  private stopAtWord(): void {
    this.stop('unexpected', this.at, this.wordEnd());
  }

  private stop(kind: SyntaxFault['kind'], start: number, end: number): void {
    this.note(kind, start, end);
    this.stopped = true;
  }

  private note(kind: SyntaxFault['kind'], start: number, end: number): void {
    this.fault ??= { kind, start, end };
  }
}
