import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { afterEach, expect, it, vi } from 'vitest';
import { format } from '../../lib/formatter/format';
import { unmark } from '../support/examples';

/** A result whose one message has the «span» of the source. */
function resultOf(marked: string, message: Partial<Linter.LintMessage> = {}, name = 'src/a.ts'): ESLint.LintResult {
  const pointOf = (sign: string) => {
    const lines = unmark(marked.slice(0, marked.indexOf(sign)))
      .replace(/^\uFEFF/, '')
      .split('\n');
    return [lines.length, (lines.at(-1)?.length ?? 0) + 1] as const;
  };
  const [[line, column], [endLine, endColumn]] = [pointOf('«'), pointOf('»')];
  const full = {
    ruleId: 'diagnostic/must-use',
    severity: 2,
    message: 'Wrong',
    line,
    column,
    endLine,
    endColumn,
    ...message,
  } as const;
  const [errorCount, fixable] = [full.severity === 2 ? 1 : 0, full.fix ? 1 : 0];
  return {
    filePath: path.resolve(name),
    source: unmark(marked),
    messages: marked.includes('«') ? [full] : [],
    errorCount,
    warningCount: 1 - errorCount,
    fatalErrorCount: 0,
    fixableErrorCount: fixable,
    fixableWarningCount: 0,
    suppressedMessages: [],
    usedDeprecatedRules: [],
  };
}

const draw = (...results: ESLint.LintResult[]) => `\n${format(results, { color: false })}\n`;

afterEach(() => {
  vi.unstubAllEnvs();
});

it('draws a label, notes, helps and a related location', () => {
  const message =
    'Wrong\nlabel: here\nnote: a note\nnote: it is declared at my lib at home\\b.ts:2:7\nnote: see a.ts at gone.ts:1:1\nhelp: a help';
  expect(
    draw(resultOf('call(«1»);', { message }), resultOf('\nconst target = 1;', {}, 'my lib at home/b.ts')),
  ).toMatchSnapshot();
});

it('keeps carets under tabs, CJK, emoji and combining marks', () => {
  expect(draw(resultOf('\uFEFF\tf("宽字", "👩‍👩‍👧", "e\u0301", "©", «名前»);\r\n'))).toMatchSnapshot();
});

it('draws spans of several lines, and leaves out the middle of long ones', () => {
  const long = Array.from({ length: 12 }, (_, i) => `  .step(${i})`).join('\n');
  expect(
    draw(
      resultOf('x; «route\n  .via(1)»;', { message: 'Wrong\nlabel: this' }),
      resultOf(`«route\n${long}»;`, { severity: 1 }, 'b.ts'),
    ),
  ).toMatchSnapshot();
});

it('trims a very long line around the span', () => {
  const filler = 'abc, '.repeat(5000);
  expect(draw(resultOf(`${filler}«here», ${filler}`), resultOf(`f(«${filler}»);`, {}, 'b.ts'))).toMatchSnapshot();
});

it('draws a fix as a diff of the lines that change', () => {
  const source = "import { b } from 'x';\nimport { a } from 'x';\n\n«a»();\n";
  const fix = { range: [23, 48] as [number, number], text: '\nb' };
  expect(draw(resultOf(source, { fix }))).toMatchSnapshot();
});

it("draws other plugins' messages, parse errors and messages about a whole file", () => {
  const point = { endLine: undefined, endColumn: undefined };
  expect(
    draw(
      resultOf('let «a» = 1;', { ruleId: 'prefer-const', message: 'Use const.\nSee the guide.' }),
      resultOf(
        'let «»= \u001B[31m;',
        { ...point, ruleId: null, fatal: true, message: 'Parsing error: \u001B[2Jno name' },
        'b.ts',
      ),
      resultOf(
        '«»',
        { ...point, line: undefined, column: undefined, ruleId: null, severity: 1, message: 'File ignored' },
        'c.ts',
      ),
    ),
  ).toMatchSnapshot();
});

it('never opens a file that is not source code for a note', () => {
  expect(draw(resultOf('«a»', { message: 'Wrong\nnote: look at package.json:2:1' }))).toContain(
    '= note: look at package.json:2:1',
  );
});

it('prints nothing for a clean run', () => {
  expect(format([resultOf('fine')])).toBe('');
});

it('colours its output unless NO_COLOR is set', () => {
  vi.stubEnv('FORCE_COLOR', '1');
  vi.stubEnv('NO_COLOR', undefined);
  expect(format([resultOf('«a»')])).toContain('\u001B[31m');
  vi.stubEnv('NO_COLOR', '1');
  expect(format([resultOf('«a»')])).not.toContain('\u001B');
});
