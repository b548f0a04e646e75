// `npm run corpus [-- package…]`: runs the command with `strict` and `--fix` over copies of real packages, on each
// compiler. It fails if the command does, or if the compiler has new errors afterwards. Real packages rarely name a
// `replacement`, so in the copy every replacement that is named in prose is first declared as one, which puts the fixes
// to work on real code.
import path from 'node:path';
import { type Compiler, COMPILERS, packageOf } from '../checkout.mjs';
import { runCommand, without } from '../command.mjs';
import { runNode } from '../run.mjs';
import { scratchFolderWith, sourcesIn, writeFiles } from '../scratch.mjs';
import { copyCorpus, CORPUS } from './fetch.mjs';

const PROSE = /@deprecated (?=[^\n]*?\b(?:use|renamed to|replaced (?:by|with)) (?:the )?(?:`\.?|\{@link )([\w.]+))/gi;

// The packages' own comments name other linters' rules.
const STRICT = JSON.stringify({ extends: 'plugin:diagnostic/strict', noInlineConfig: true });
const ARGUMENTS = ['src', '--config', 'strict.json'];

/** Without their places, which a fix moves. */
async function compilerErrors(compiler: Compiler, cwd: string): Promise<string[]> {
  const tsc = path.join(packageOf(compiler), 'bin/tsc');
  const { stdout, stderr } = await runNode([tsc, '--pretty', 'false'], { cwd, statuses: [0, 1, 2] });
  if (stderr) throw new Error(`TypeScript ${compiler} failed:\n${stderr}`);
  return (stdout.match(/^(?:\S.*)?error TS\d+:.*/gm) ?? []).map((line) => line.replace(/\(\d+,\d+\)/, ''));
}

async function check(name: string, compiler: Compiler): Promise<boolean> {
  const copy = copyCorpus(name, path.join(scratchFolderWith(compiler), name));
  const src = path.join(copy, 'src');
  writeFiles(copy, { 'strict.json': STRICT });

  const { results, stderr } = await runCommand(copy, ARGUMENTS);
  const counts: Partial<Record<string, number>> = {};
  for (const rule of results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId ?? 'parse errors')))
    counts[rule] = (counts[rule] ?? 0) + 1;

  const declared = Object.entries(sourcesIn(src)).map(
    ([file, text]) => [file, text.replace(PROSE, '@deprecated(replacement = "$1") ')] as const,
  );
  writeFiles(src, Object.fromEntries(declared));
  const before = await compilerErrors(compiler, copy);
  await runCommand(copy, [...ARGUMENTS, '--fix']);
  const texts = sourcesIn(src);
  const fixed = declared.filter(([file, text]) => texts[file] !== text).length;
  const after = fixed > 0 ? await compilerErrors(compiler, copy) : before;
  const added = without(after, before);

  console.log(
    `${name} on ${compiler}: ${JSON.stringify(counts)}, ${fixed} files fixed, ` +
      `${before.length} compiler errors before and ${after.length} after, ${added.length} of them new`,
  );
  for (const line of [...stderr.split('\n').filter(Boolean), ...added]) console.log(`  ${line}`);
  return added.length === 0;
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : CORPUS)
  for (const compiler of COMPILERS) if (!(await check(name, compiler))) process.exitCode = 1;
