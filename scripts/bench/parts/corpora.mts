import { fetchCorpus } from '../../corpus/fetch.mjs';
import { linting } from '../in-eslint.mjs';
import { medians } from '../medians.mjs';
import { BENCHMARKED, type Options, RUNS } from '../options.mjs';
import { printTable, ratio, type Row } from '../print.mjs';

export async function corpora({ runs = RUNS, packages = BENCHMARKED }: Options): Promise<void> {
  const figures: Row[] = [];
  const ratios: Row[] = [];
  for (const name of packages) {
    const directory = fetchCorpus(name);
    const results = await medians(runs, {
      'no rule': linting('no rule', directory),
      peer: linting('peer', directory),
      'no-deprecated': linting('no-deprecated', directory),
      recommended: linting('recommended', directory),
    });
    for (const [contender, { reports, ruleMs, wallMs, memoryMb }] of Object.entries(results))
      figures.push([name, contender, reports, ruleMs, wallMs, memoryMb]);
    const { peer, 'no-deprecated': one, recommended } = results;
    ratios.push([
      name,
      ratio(peer.ruleMs, one.ruleMs),
      ratio(recommended.ruleMs, peer.ruleMs),
      ratio(recommended.memoryMb, peer.memoryMb),
    ]);
  }
  printTable(
    'Whole packages inside ESLint',
    ['package', 'contender', 'reports', 'rule time, ms', 'wall time, ms', 'peak memory, MB'],
    figures,
  );
  printTable(
    "As a ratio to the peer's one rule",
    ['package', 'no-deprecated is faster by', 'recommended costs', 'memory of recommended'],
    ratios,
  );
}
