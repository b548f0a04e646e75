import { scratchFolder, writeFiles } from '../../scratch.mjs';
import { linting } from '../in-eslint.mjs';
import { GROWTH, LIMITS, TSCONFIG } from '../inputs.mjs';
import { medians } from '../medians.mjs';
import { type Options, RUNS } from '../options.mjs';
import { printTable, ratio, type Row } from '../print.mjs';

function projectOf(code: string): string {
  const directory = scratchFolder();
  writeFiles(directory, { 'tsconfig.json': TSCONFIG, 'src/main.ts': `export {};\n${code}` });
  return directory;
}

export async function growth({ runs = RUNS, scaled }: Options): Promise<void> {
  const rows: Row[] = [];
  for (const [name, { size, code }] of Object.entries(GROWTH)) {
    const n = scaled(size);
    const { small, large } = await medians(runs, {
      small: linting('recommended', projectOf(code(n))),
      large: linting('recommended', projectOf(code(10 * n))),
    });
    rows.push([name, n, small.reports, small.ruleMs, large.ruleMs, ratio(large.ruleMs, small.ruleMs)]);
  }
  printTable(
    'Ten times the input, under recommended',
    ['input', 'n', 'reports at n', 'rule time at n, ms', 'at 10 n, ms', 'growth'],
    rows,
  );
}

export async function limits({ runs = RUNS, scaled }: Options): Promise<void> {
  const inputs = Object.entries(LIMITS).map(
    ([name, { size, code }]) =>
      [
        `${scaled(size).toLocaleString('en')} ${name}`,
        linting('recommended', projectOf(code(scaled(size))), ['--max-old-space-size=1024']),
      ] as const,
  );
  const results = await medians(runs, Object.fromEntries(inputs));
  printTable(
    'Hard input, under recommended with a 1 GB heap',
    ['input', 'reports', 'rule time, ms'],
    Object.entries(results).map(([name, { reports, ruleMs }]) => [name, reports, ruleMs]),
  );
}
