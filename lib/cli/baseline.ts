import fs from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { countOf } from '../formatter/format';
import type { Arguments } from './arguments';
import { checkRuleId } from './config/rule-entry';
import { Suppressions } from './suppressions';

const FILE_NAME = 'eslint-suppressions.json';

type Results = readonly ESLint.LintResult[];

/** Reads the baseline at once, so that a broken one ends the run before any file is changed. */
export function baselineFor(options: Arguments): (results: Results) => { results: Results; notices: string[] } {
  const { suppressAll, suppressRules, prune, typeCheck, suppressionsLocation: given } = options;
  for (const id of suppressRules) if (!/^typescript\/\d+$/.test(id)) checkRuleId(id, `--suppress-rule ${id}`);
  const records = suppressAll || suppressRules.length > 0;
  const isFolder =
    given !== undefined && (/[\\/]$/.test(given) || fs.statSync(given, { throwIfNoEntry: false })?.isDirectory());
  const file = isFolder ? path.join(given, FILE_NAME) : (given ?? FILE_NAME);
  if (given !== undefined && !records && !fs.existsSync(file))
    throw new Error(`no such file: ${file}; \`--suppress-all\` makes it`);
  const baseline = Suppressions.read(file, process.cwd());
  const isOurs = (id: string): boolean => id.startsWith('diagnostic/') || (typeCheck && id.startsWith('typescript/'));
  return (results) => {
    if (records) baseline.record(results, suppressAll ? undefined : suppressRules);
    if (prune) baseline.prune(results, isOurs);
    if (records || (prune && fs.existsSync(file))) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      baseline.write();
    }
    const unused = baseline.unused(results, isOurs);
    return {
      results: baseline.apply(results),
      notices:
        unused > 0
          ? [`${file} allows ${countOf(unused, 'report')} more than there are: run with --prune-suppressions`]
          : [],
    };
  };
}
