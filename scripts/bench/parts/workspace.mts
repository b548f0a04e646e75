import path from 'node:path';
import { type Compiler, COMPILERS } from '../../checkout.mjs';
import { checkSame, reportsIn, runCommand } from '../../command.mjs';
import { copyCorpus, CORPUS } from '../../corpus/fetch.mjs';
import { scratchFolderWith, sourcesIn } from '../../scratch.mjs';
import { type Measurement, medians } from '../medians.mjs';
import type { Options } from '../options.mjs';
import { printTable, ratio } from '../print.mjs';

const SIZES = [10, 20, 40];
const HEAP = ['--max-old-space-size=2048'];

type Figures = Record<'packages' | 'lines' | 'reports' | 'wallMs' | 'memoryMb' | 'differing', number>;

interface Member {
  readonly folder: string;
  readonly lines: number;
  /** The reports of a run on this package alone. */
  readonly expected: readonly string[];
}

/** The packages repeat in order. Their copies are equal, so each is run alone only once. */
async function membersOf(root: string, names: readonly string[], count: number): Promise<Member[]> {
  const members: Member[] = [];
  for (let index = 0; index < count; index++) {
    const folder = copyCorpus(names[index % names.length] ?? '', path.join(root, `package-${index}`));
    const earlier = members[index % names.length];
    members.push(earlier ? { ...earlier, folder } : await alone(root, folder));
  }
  return members;
}

async function alone(root: string, folder: string): Promise<Member> {
  const texts = Object.values(sourcesIn(path.join(folder, 'src')));
  return {
    folder,
    lines: texts.reduce((sum, text) => sum + text.trimEnd().split('\n').length, 0),
    expected: reportsIn(folder, await runCommand(root, [folder], HEAP)),
  };
}

function together(root: string, members: readonly Member[], compiler: Compiler): Measurement<Figures> {
  return async () => {
    const run = await runCommand(
      root,
      members.map(({ folder }) => folder),
      HEAP,
    );
    const isSame = ({ folder, expected }: Member): boolean =>
      checkSame(
        `${path.basename(folder)} on ${compiler}, alone (-) and together (+)`,
        expected,
        reportsIn(folder, run),
      );
    return {
      packages: members.length,
      lines: members.reduce((sum, { lines }) => sum + lines, 0),
      reports: reportsIn(root, run).length,
      wallMs: run.wallMs,
      memoryMb: run.memoryMb,
      differing: members.filter((member) => !isSame(member)).length,
    };
  };
}

/** One run is the default, since a run is long enough to even out a slow moment. */
export async function workspace({ runs = 1, packages = CORPUS, scaled }: Options): Promise<void> {
  const sizes = SIZES.map(scaled);
  for (const compiler of COMPILERS) {
    const root = scratchFolderWith(compiler);
    const members = await membersOf(root, packages, Math.max(...sizes));
    const contenders = sizes.map((size) => [size, together(root, members.slice(0, size), compiler)] as const);
    const results = Object.values(await medians(runs, Object.fromEntries(contenders)));
    const [smallest = NaN] = results.map(({ wallMs, packages: count }) => wallMs / count);
    printTable(
      `The command on a workspace, on ${compiler} with a 2 GB heap (memory includes the compiler's own process)`,
      [
        'packages',
        'lines',
        'reports',
        'wall time, ms',
        'a package, to the first row',
        'peak memory, MB',
        'same reports as alone',
      ],
      results.map(({ packages: count, lines, reports, wallMs, memoryMb, differing }) => [
        count,
        lines,
        reports,
        wallMs,
        ratio(wallMs / count, smallest),
        memoryMb,
        differing === 0 ? 'yes' : 'no',
      ]),
    );
  }
}
