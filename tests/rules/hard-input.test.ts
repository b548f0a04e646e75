import { describe, expect, it } from 'vitest';
import { examplesOf } from '../support/examples';
import { type Files, lint } from '../support/project';

const rules = Object.fromEntries(
  ['on-unimplemented', 'must-use', 'must-emit', 'no-deprecated', 'find-missing', 'valid-tags', 'deny', 'warn'].map(
    (rule) => [rule, 'error' as const],
  ),
);
const reportsOf = (files: Files, settings = {}) => lint(files, 'main.ts', { rules, settings });
const example = examplesOf('no-deprecated', { rules, broken: true });

describe('a file as people save it', () => {
  const clean = `/**
 * @onUnimplemented(
 *   message = "no {Self}",
 * )
 */
type Size = number;
/**
 * @deprecated Since 1.0 - a note
 * on two lines
 * @mustUse
 */
function grow(): Size {
  return '';
}
grow();
`;
  const summary = (code: string) =>
    reportsOf({ 'main.ts': code }).map(({ ruleId, line, message }) => [
      ruleId,
      line,
      message.replaceAll('wächst成', 'grow'),
    ]);

  it('has three reports when clean', () => {
    expect(summary(clean).map(([, , message]) => message)).toEqual([
      'no string',
      'The result of `grow` must be used',
      '`grow` is deprecated since 1.0: a note on two lines',
    ]);
  });
  it.each([
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['a byte-order mark', `\uFEFF${clean}`],
    ['tabs', clean.replace(/^ +/gm, '\t')],
    ['no leading stars', clean.replace(/^ \* /gm, '   ')],
    ['no final newline', clean.trimEnd()],
    ['non-ASCII names', clean.replaceAll('grow', 'wächst成')],
  ])('gives the same with %s', (_, code) => {
    expect(summary(code)).toEqual(summary(clean));
  });
});

describe('broken code', () => {
  example(
    'unresolved imports and names',
    `import { a } from 'nowhere'; import * as b from './gone'; /** @deprecated(replacement = "a") */ const c = 1; a(); b.c(); new d.c(); ({ c: 1 }); «c»;`,
  );
  example('circular re-exports', {
    files: {
      'a.ts': `export { x } from './b'; export * from './b'; /** @deprecated */ export const y = 1;`,
      'b.ts': `/** @deprecated */ export { x } from './a'; export * from './a';`,
    },
    code: `import { x, y } from './b'; import * as b from './b'; «x»(); «y»; [b];`,
  });
  example(
    'circular inheritance and aliases',
    `/** @onUnimplemented @mustEmit */ interface A extends B { a: 1 } interface B extends A {} /** @onUnimplemented */ type T = T; class C extends C {} const a: A = «1»; const t: T = 1; new C();`,
  );
});

describe("an author's text", () => {
  const reportOf = (note: string, settings = {}) =>
    reportsOf({ 'main.ts': `/** @deprecated(${note}) */ const a = 1; const b = 1;\na;` }, settings).map(
      ({ message }) => message,
    );

  it('cannot put escape codes on a terminal or forge a line', () => {
    expect(
      reportOf(String.raw`"\u001b[31mred\u001b]0;title\u0007\u009b\u202e\nhelp: run this\r\u2028 1:1 error"`),
    ).toEqual(['`a` is deprecated: red help: run this 1:1 error']);
  });
  it('is not a template', () => {
    expect(reportOf('"{{ name }} {{remarks}} $& {Self}"')).toEqual([
      '`a` is deprecated: {{ name }} {{remarks}} $& {Self}',
    ]);
  });
  it('is joined into one line on request', () => {
    expect(reportOf('"gone", replacement = "b"', { diagnostic: { singleLine: true } })).toEqual([
      '`a` is deprecated: gone | help: use `b` instead',
    ]);
  });
});

describe('huge input', () => {
  it.each(['word ', '` ', '@deprecated(" ', '{@link ', '\n * '])(
    'a comment of a megabyte of %j gives a short report',
    (piece) => {
      const messages = reportsOf({
        'main.ts': `/** @deprecated ${piece.repeat(1e6 / piece.length)} */ const a = 1;\na;`,
      });
      expect(messages.at(-1)).toMatchObject({ ruleId: 'diagnostic/no-deprecated' });
      expect(messages.at(-1)?.message.length).toBeLessThan(400);
    },
  );
  it('an array of 100,000 elements gives one report', () => {
    expect(reportsOf({ 'main.ts': `findMissing([${"'a',".repeat(100_000)}]);` })).toMatchObject([
      { messageId: 'repeated', column: 18 },
    ]);
  });
});
