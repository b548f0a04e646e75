import { copyCorpus, fetchCorpus } from '../../corpus/fetch.mjs';
import { scratchFolder, writeFiles } from '../../scratch.mjs';
import { linting } from '../in-eslint.mjs';
import { medians } from '../medians.mjs';
import { type Options, RUNS } from '../options.mjs';
import { printTable, ratio } from '../print.mjs';

function copyWithTag(name: string, modifier: string): string {
  const copy = copyCorpus(name, scratchFolder());
  writeFiles(copy, { 'src/tagged.ts': `/** @onUnimplemented */ ${modifier} interface Tagged { a: 1 }` });
  return copy;
}

export async function tagged({ runs = RUNS, packages = ['zod'] }: Options): Promise<void> {
  for (const name of packages) {
    const results = await medians(runs, {
      'the compiler alone': linting('the compiler', fetchCorpus(name)),
      // Without `export` the file is a script, whose types are global.
      'in reach of every file': linting('on-unimplemented', copyWithTag(name, '')),
      'in a module that no other imports': linting('on-unimplemented', copyWithTag(name, 'export')),
    });
    const peer = results['the compiler alone'];
    printTable(
      `on-unimplemented on ${name}, beside the compiler's check of the same files`,
      ['where the tag is', 'time, ms', "ratio to the compiler's check"],
      Object.entries(results).map(([where, { ruleMs }]) => [where, ruleMs, ratio(ruleMs, peer.ruleMs)]),
    );
  }
}
