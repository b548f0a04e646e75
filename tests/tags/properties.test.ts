import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Argument } from '../../lib/tags/arguments';
import { SPELLINGS } from '../../lib/tags/definitions';
import { noticeOf } from '../../lib/tags/deprecation';
import { freeTextOf, valuesOf } from '../../lib/tags/options';
import { isOurs, parseComment } from '../../lib/tags/parse-comment';
import type { Span } from '../../lib/tags/span';
import { placeholdersIn } from '../../lib/tags/template';

const SEEDED = { seed: 11, numRuns: 3000 };

const PIECES = [
  ...[...SPELLINGS.keys()].flatMap((name) => [` @${name}`, ` @${name}(`]),
  ...'( ) , = " \' \\ \\u12 ` ``` * / { } {Self} note on @ -'.split(' '),
  ' ',
  '\n * ',
  '\r\n',
];
const anyText = fc
  .array(
    fc.oneof(
      fc.constantFrom(...PIECES),
      fc.constantFrom('"', '=', 'note'),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((pieces) => pieces.join(''));

function spansOf(item: Argument): Span[] {
  const text =
    'text' in item
      ? [item.text, ...placeholdersIn(item.text), ...item.text.offsets.map((start) => ({ start, end: start }))]
      : [];
  return [
    ...('name' in item ? [item.name] : []),
    ...text,
    ...(item.kind === 'list' ? item.items.flatMap(spansOf) : []),
  ];
}

it('parses any text without throwing, and keeps every offset inside the comment', () => {
  let tags = 0;
  fc.assert(
    fc.property(anyText, fc.constantFrom(['/**', '*/'], ['//', ''], ['/**', '']), (text, [open, close]) => {
      const comment = open + text + close;
      for (const tag of parseComment(comment).filter(isOurs)) {
        tags++;
        const { list } = tag;
        const spans = [
          tag,
          tag.body,
          freeTextOf(tag),
          ...valuesOf(tag, 'note'),
          ...(list?.fault ? [list.fault] : []),
          ...(list?.items.flatMap(spansOf) ?? []),
        ];
        expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= comment.length))).toEqual([]);
        expect(comment.slice(tag.start, tag.end)).toBe(`@${tag.written}`);
        expect(noticeOf(tag).note).not.toContain('\n');
      }
    }),
    SEEDED,
  );
  expect(tags).toBeGreaterThan(SEEDED.numRuns);
});

interface Model {
  name?: string;
  value?: string;
  items?: Model[];
}

const name = fc.stringMatching(/^[a-zA-Z_][\w-]{0,8}$/);
const value = fc.oneof(anyText, fc.string({ unit: 'binary' }));
const { items } = fc.letrec<{ item: Model; items: Model[] }>((tie) => ({
  item: fc.oneof(
    { maxDepth: 3 },
    fc.record({ name }),
    fc.record({ value }),
    fc.record({ name, value }),
    fc.record({ name, items: tie('items') }),
  ),
  items: fc.array(tie('item'), { maxLength: 4 }),
}));

function print(models: Model[], separator: string): string {
  const quote = (text: string) =>
    JSON.stringify(text)
      .replaceAll('/', '\\/')
      .replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
  const each = (model: Model) =>
    model.items
      ? `${model.name ?? ''}${print(model.items, separator)}`
      : [model.name, model.value === undefined ? undefined : quote(model.value)].filter(Boolean).join(' = ');
  return `(${models.map(each).join(separator)})`;
}

function modelOf(item: Argument): Model {
  return {
    ...('name' in item && { name: item.name.text }),
    ...('text' in item && { value: item.text.value }),
    ...('items' in item && { items: item.items.map(modelOf) }),
  };
}

it('gives a printed tag back', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...SPELLINGS),
      items,
      fc.constantFrom(', ', ',\n *   ', ',\r\n'),
      ([spelling, tagName], models, separator) => {
        const parsed = parseComment(`/** @${spelling}${print(models, separator)} */`);
        expect(parsed.map((tag) => [tag.name, tag.list?.fault, tag.list?.items.map(modelOf)])).toEqual([
          [tagName, undefined, models],
        ]);
      },
    ),
    SEEDED,
  );
});
