// `npm run corpus [-- package…]`: runs `strict` and `--fix` over copies of real packages. It fails if a rule crashes, or
// if the compiler has more errors afterwards. Real packages rarely name a `replacement`, so in the copy every
// replacement that is named in prose is first declared as one, which puts the fixes to work on real code.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { eslintFor } from './contenders.mjs';
import { fetchCorpus, PACKAGES } from './fetch.mjs';

const PROSE = /@deprecated (?=[^\n]*?\b(?:use|renamed to|replaced (?:by|with)) (?:the )?(?:`\.?|\{@link )([\w.]+))/gi;

function compilerErrors(directory) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(path.join(directory, 'tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  return [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()].map(
    ({ file, code, messageText }) =>
      `${path.relative(directory, file.fileName)} TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}

async function check(name) {
  const original = fetchCorpus(name);
  const copy = path.join(original, 'fixed');
  fs.rmSync(copy, { recursive: true, force: true });
  for (const entry of ['src', 'tsconfig.json'])
    fs.cpSync(path.join(original, entry), path.join(copy, entry), { recursive: true });
  const reports = (await eslintFor('strict', original).lintFiles('src')).flatMap(({ messages }) => messages);
  for (const file of ts.sys.readDirectory(path.join(copy, 'src'))) {
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(PROSE, '@deprecated(replacement = "$1") '));
  }
  const before = compilerErrors(copy);
  const fixed = (await eslintFor('strict', copy, { fix: true }).lintFiles('src')).filter(({ output }) => output);
  await ESLint.outputFixes(fixed);
  const added = (fixed.length > 0 ? compilerErrors(copy) : []).filter(
    (error) => !before.includes(error) || !before.splice(before.indexOf(error), 1),
  );
  const counts = {};
  for (const { ruleId } of reports) counts[ruleId ?? 'parse errors'] = (counts[ruleId ?? 'parse errors'] ?? 0) + 1;
  console.log(`${name}: ${JSON.stringify(counts)}, ${fixed.length} files fixed, ${added.length} new compiler errors`);
  for (const error of added) console.log(`  ${error}`);
  return added.length === 0;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PACKAGES);
process.env.TSESTREE_SINGLE_RUN = 'false';
// The parser keeps every project that it has opened, so each package gets a process of its own.
const passes = async (name) =>
  names.length === 1
    ? check(name)
    : spawnSync(process.execPath, [fileURLToPath(import.meta.url), name], { stdio: 'inherit' }).status === 0;
for (const name of names) if (!(await passes(name))) process.exitCode = 1;
