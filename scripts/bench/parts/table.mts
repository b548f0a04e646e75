import { COMPILERS } from '../../checkout.mjs';
import { reportsIn, runCommand } from '../../command.mjs';
import { scratchFolderWith, writeFiles } from '../../scratch.mjs';
import { lines, TSCONFIG } from '../inputs.mjs';
import { type Measurement, medians } from '../medians.mjs';
import { type Options, RUNS } from '../options.mjs';
import { printTable, ratio, type Row } from '../print.mjs';

const FILES = 100;
const USES_PER_FILE = 100;
/** There are so many keys to a use, and so many uses to a wrong one. */
const STEP = 10;
const TAG = '/** @accepts(param = "key", table = "./en.json") */';

const SECTIONS = 'account billing cart checkout errors orders profile search settings shipping'.split(' ');
const PARTS = 'button caption description error heading hint label placeholder title tooltip'.split(' ');

function sourcesOf(files: number): Record<string, string> {
  const keys: string[] = [];
  const table: Record<string, Record<string, Record<string, string>>> = {};
  for (let page = 0; keys.length < files * USES_PER_FILE * STEP; page++) {
    for (const section of SECTIONS) {
      (table[section] ??= {})[`page${page}`] = Object.fromEntries(PARTS.map((part) => [part, 'Text']));
      keys.push(...PARTS.map((part) => `${section}.page${page}.${part}`));
    }
  }
  const use = (index: number): string => {
    // A step that shares no factor with the size spreads the uses over all sections and parts.
    const key = keys[(index * 7919) % keys.length] ?? '';
    const slip = Math.floor(index / STEP) % key.length;
    return `t('${index % STEP === 0 ? `${key.slice(0, slip)}z${key.slice(slip + 1)}` : key}');`;
  };
  const sources: Record<string, string> = { 'tsconfig.json': TSCONFIG, 'src/en.json': JSON.stringify(table) };
  for (let file = 0; file < files; file++)
    sources[`src/page${file}.ts`] =
      `import { t } from './i18n';\n${lines(USES_PER_FILE, (i) => use(file * USES_PER_FILE + i))}`;
  return sources;
}

export async function table({ runs = RUNS, scaled }: Options): Promise<void> {
  const sources = sourcesOf(scaled(FILES));
  const uses = scaled(FILES) * USES_PER_FILE;
  const rows: Row[] = [];
  for (const compiler of COMPILERS) {
    const projectWith = (comment: string, expected: number): Measurement<{ wallMs: number }> => {
      const folder = scratchFolderWith(compiler);
      writeFiles(folder, { ...sources, 'src/i18n.ts': `${comment}\nexport declare function t(key: string): string;` });
      return async () => {
        const run = await runCommand(folder, ['src']);
        const { length } = reportsIn(folder, run);
        if (length !== expected) throw new Error(`Expected ${expected} reports on ${compiler}, and got ${length}`);
        return { wallMs: run.wallMs };
      };
    };
    const { plain, tagged } = await medians(runs, { plain: projectWith('', 0), tagged: projectWith(TAG, uses / STEP) });
    rows.push([
      compiler,
      plain.wallMs,
      tagged.wallMs,
      tagged.wallMs - plain.wallMs,
      ratio(tagged.wallMs, plain.wallMs),
    ]);
  }
  printTable(
    `The command on a table of ${uses * STEP} keys with ${uses} uses, ${uses / STEP} of them wrong`,
    ['compiler', 'without the tag, ms', 'with it, ms', 'added, ms', 'ratio'],
    rows,
  );
}
