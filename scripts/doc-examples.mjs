// Runs the examples in the README and docs/, and writes their real output into the pages. With --check, it only compares.
//
// An example starts at `<!-- example -->`, which may hold rule options as JSON. Its code blocks have titles: a file name
// is an input, and `output`, `tsc` and `<file> after --fix` are results. Without a `tsc` block, it has to compile.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import diagnostic from 'eslint-plugin-diagnostic';
import format from 'eslint-plugin-diagnostic/dist/formatter.js';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const BLOCK = /^```(\w+) title="([^"]+)"\n([^]*?)^```$/gm;
const OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'preserve',
  moduleDetection: 'force',
  lib: ['es2022'],
  types: [],
};

function compilerOutput(directory) {
  const { fileNames, options } = ts.parseJsonConfigFileContent({ compilerOptions: OPTIONS }, ts.sys, directory);
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => directory, getNewLine: () => '\n' };
  return ts.formatDiagnostics(ts.createProgram(fileNames, options).getSemanticDiagnostics(), host);
}

async function run(example, directory) {
  const blocks = [...example.matchAll(BLOCK)];
  const options = JSON.parse(/^<!-- example (.*?) ?-->/.exec(example)[1] || '{}');
  fs.mkdirSync(path.join(directory, 'node_modules'), { recursive: true });
  fs.symlinkSync(ROOT, path.join(directory, 'node_modules/eslint-plugin-diagnostic'), 'junction');
  fs.writeFileSync(path.join(directory, 'tsconfig.json'), JSON.stringify({ compilerOptions: OPTIONS }));
  for (const [, , title, code] of blocks)
    if (title.endsWith('.ts')) fs.writeFileSync(path.join(directory, title), code);

  process.chdir(directory);
  const rules = Object.fromEntries(Object.entries(options).map(([rule, value]) => [rule, ['error', value]]));
  const overrideConfig = [diagnostic.configs['flat/recommended'], { rules }];
  const lint = (fix) => new ESLint({ cwd: directory, overrideConfigFile: true, overrideConfig, fix }).lintFiles('*.ts');
  const results = {
    tsc: compilerOutput(directory),
    output: `${format(await lint(false), { color: false }).replace(/\n\n.*$/, '') || 'no reports'}\n`,
  };
  if (results.tsc && !blocks.some(([, , title]) => title === 'tsc'))
    throw new Error(`An example does not compile:\n${results.tsc}`);
  for (const { filePath, output } of await lint(true)) results[`${path.basename(filePath)} after --fix`] = output;
  return example.replace(BLOCK, (block, language, title) =>
    title.endsWith('.ts') ? block : `\`\`\`${language} title="${title}"\n${results[title]}\`\`\``,
  );
}

process.env.TSESTREE_SINGLE_RUN = 'false';
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'diagnostic-docs-')));
const pages = [
  'README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((name) => path.join('docs', name)),
];
let count = 0;
try {
  for (const page of pages.filter((name) => name.endsWith('.md'))) {
    const text = fs.readFileSync(path.join(ROOT, page), 'utf8');
    let updated = '';
    for (const part of text.split(/^(?=<!-- example )/m)) {
      updated += part.startsWith('<!-- example ') ? await run(part, path.join(scratch, String(++count))) : part;
    }
    if (updated === text) continue;
    if (process.argv.includes('--check')) {
      console.error(`${page} does not show what its examples print: run \`npm run generate\``);
      process.exitCode = 1;
    } else fs.writeFileSync(path.join(ROOT, page), updated);
  }
} finally {
  process.chdir(ROOT);
  fs.rmSync(scratch, { recursive: true });
}
console.log(`${count} examples ran`);
