import { describe, expect, it } from 'vitest';
import { noticeOf } from '../../lib/tags/deprecation';
import { valuesOf } from '../../lib/tags/options';
import { isOurs, parseComment, type Tag } from '../../lib/tags/parse-comment';

const tagsIn = (comment: string) => parseComment(comment).filter(isOurs);
const only = (comment: string) => tagsIn(comment)[0] as Tag;
const doc = (...lines: string[]) => ['/**', ...lines.map((line) => ` * ${line}`), ' */'].join('\n');

describe('what counts as a tag', () => {
  it.each([
    '/**@mustUse*/',
    '/** Text. @must_use */',
    '/** @MUST-USE: why */',
    '/** @nodiscard. */',
    '/** an odd ` tick @mustUse */',
    doc('```', 'a', '```', '@mustUse'),
    '/**\r\n\t@mustUse\r\n**/',
  ])('%j does', (comment) => {
    expect(tagsIn(comment).map(({ name }) => name)).toEqual(['mustUse']);
  });

  it.each([
    '/** `a @mustUse` */',
    '/** ``a ` @mustUse`` */',
    doc('`wrapped', 'code @mustUse`'),
    doc('~~~', '@mustUse', '~~~'),
    doc('@example ```ts', '@mustUse', '```'),
    '/** me@deprecated.org https://a.org/@mustUse @deprecated/pkg {@mustUse} @mustUsed */',
    '/** @allow admins */',
    doc('@param a - @deprecated it is ignored'),
  ])('%j does not', (comment) => {
    expect(tagsIn(comment)).toEqual([]);
  });

  it('gives offsets in the comment as written', () => {
    const comment = doc('宽 😀', '@deprecated(', '  note = "a\\nb",', ')');
    const tag = only(comment);
    const [note] = valuesOf(tag, 'note');
    expect(comment.slice(tag.start, tag.end)).toBe('@deprecated');
    expect(comment.slice(note?.start, note?.end)).toBe('"a\\nb"');
    expect(note?.offsets.slice(0, -1).map((offset) => comment[offset])).toEqual(['a', '\\', 'b']);
  });
});

describe('arguments', () => {
  it.each([
    [`/** @mustUse('it\\'s \\u00e9 @see') */`, `it's é @see`],
    [doc('@mustUse(REA_SON = "wraps', '    here")'), 'wraps here'],
    ['/** @mustUse (not a list) */', '(not a list)'],
    ['/** @mustUse(only prose) */', 'only prose'],
    ['/** @mustUse ask @acme or @acme/box @see other */', 'ask @acme or @acme/box'],
  ])('%j gives %j', (comment, reason) => {
    expect(valuesOf(only(comment), 'reason')[0]?.value).toBe(reason);
  });

  it('nest 32 deep and no deeper', () => {
    const nested = (depth: number) =>
      only(`/** @onUnimplemented${'(on'.repeat(depth - 1)}(${')'.repeat(depth)} */`).list?.fault?.kind;
    expect([nested(32), nested(33), nested(100_000)]).toEqual([undefined, 'tooDeep', 'tooDeep']);
  });

  it('do not swallow the next tag when left open', () => {
    expect(
      tagsIn(doc('@deprecated(note = "a', '@mustUse("b")')).map(({ name, list }) => [name, list?.fault?.kind]),
    ).toEqual([
      ['deprecated', 'unterminatedString'],
      ['mustUse', undefined],
    ]);
  });
});

describe('a deprecation notice', () => {
  it.each([
    ['Since v10.0.0 - Use `a` instead.', 'v10.0.0', 'Use `a` instead.'],
    ['Since v12.19.0, v14.6.0. Use `a`.', 'v12.19.0, v14.6.0', 'Use `a`.'],
    ['Since v17.0.0,v16.12.0 - See <a href="a.html">a</a>.', 'v17.0.0, v16.12.0', 'See a.'],
    ['Since v7.0.0 - Deprecated', 'v7.0.0', ''],
    ['As of version 8, this will throw', undefined, 'As of version 8, this will throw'],
    ['20.2 Use a', '20.2', 'Use a'],
    ['16.3, use a', '16.3', 'use a'],
    ['from v19', 'v19', ''],
    ['Will be removed in v9', undefined, 'Will be removed in v9'],
    ['2 arguments are too many', undefined, '2 arguments are too many'],
    ['1.5 seconds is too short', undefined, '1.5 seconds is too short'],
    ['since 3D is gone', undefined, 'since 3D is gone'],
    ['see {@link a.b}, {@link c | the c} and {@link https://a.org}', undefined, 'see `a.b`, the c and https://a.org'],
    [
      'This is **really** gone, as [MDN](https://a.org) says.\n *\n * A long story.',
      undefined,
      'This is really gone, as MDN (https://a.org) says.',
    ],
    ['Use one of:\n *\n * * `a`\n * * `b`', undefined, 'Use one of: - `a` - `b`'],
  ])('reads %j', (text, since, note) => {
    expect(noticeOf(only(`/** @deprecated ${text} */`))).toMatchObject({ since, note });
  });

  it('cuts a long note at the end of a sentence', () => {
    const { note } = noticeOf(only(`/** @deprecated ${'This is one sentence. '.repeat(100)} */`));
    expect(note).toBe('This is one sentence. '.repeat(14).trim());
  });
});
