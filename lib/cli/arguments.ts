import { parseArgs } from 'node:util';

export interface Arguments {
  readonly paths: readonly string[];
  readonly fix: boolean;
  readonly format: string | undefined;
  readonly maxWarnings: number;
  readonly help: boolean;
  readonly version: boolean;
}

export const HELP = `Usage: eslint-plugin-diagnostic [paths] [options]

Lints files and folders (by default, the current folder) with the recommended rules.
It needs no ESLint config and reads none. Types come from each file's tsconfig.json.

Options:
      --fix               apply the fixes that are certainly right
  -f, --format <name>     use an ESLint formatter, such as json or stylish
      --max-warnings <n>  fail when there are more than n warnings
  -h, --help              show this text
  -v, --version           show the version

Exit status: 0 for no errors, 1 for errors or too many warnings, 2 when it could not run.`;

const OPTIONS = {
  fix: { type: 'boolean' },
  format: { type: 'string', short: 'f' },
  'max-warnings': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function parseArguments(args: readonly string[]): Arguments {
  // The strict mode's own errors run over several lines, and refuse `--max-warnings -1`.
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: OPTIONS,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const type = Object.entries(OPTIONS).find(([name]) => name === token.name)?.[1].type;
    if (!type) throw new Error(`unknown option ${token.rawName}: see --help`);
    if ((type === 'string') !== (token.value !== undefined))
      throw new Error(`${token.rawName} ${type === 'string' ? 'needs a' : 'takes no'} value`);
  }
  const limit = String(values['max-warnings'] ?? -1);
  if (!/^(?:\d+|-1)$/.test(limit)) throw new Error(`--max-warnings needs a whole number, not "${limit}"`);
  return {
    paths: positionals.length > 0 ? positionals : ['.'],
    fix: values.fix === true,
    format: typeof values.format === 'string' ? values.format : undefined,
    maxWarnings: limit === '-1' ? Infinity : Number(limit),
    help: values.help === true,
    version: values.version === true,
  };
}
