// Takes one measurement for index.mjs and prints it as JSON.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { eslintFor, ruleTime } from '../corpus/contenders.mjs';
import { GROWTH, LIMITS } from './inputs.mjs';

const EDITED = 'src/internal/cache.ts';

async function lint(contender, directory, options) {
  const start = performance.now();
  const results = await eslintFor(contender, directory, options).lintFiles('src');
  const fatal = results.flatMap(({ messages }) => messages).find((message) => message.fatal);
  if (fatal) throw new Error(fatal.message);
  return {
    reports: results.reduce((sum, { messages }) => sum + messages.length, 0),
    ruleMs: ruleTime(results),
    wallMs: performance.now() - start,
    memoryMb: process.resourceUsage().maxRSS / 1024,
  };
}

async function inTemporaryFolder(run) {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'diagnostic-bench-')));
  try {
    return await run(directory);
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}

const MEASUREMENTS = {
  lint,
  check: (directory) => lint('the compiler', directory),
  tagged: (directory, where) =>
    inTemporaryFolder((copy) => {
      for (const name of ['src', 'tsconfig.json'])
        fs.cpSync(path.join(directory, name), path.join(copy, name), { recursive: true });
      // Without `export` the file is a script, whose types are global.
      fs.writeFileSync(
        path.join(copy, 'src/tagged.ts'),
        `/** @onUnimplemented */ ${where === 'apart' ? 'export' : ''} interface Tagged { a: 1 }`,
      );
      return lint('on-unimplemented', copy);
    }),
  generated: (name, size) =>
    inTemporaryFolder((directory) => {
      fs.mkdirSync(path.join(directory, 'src'));
      fs.writeFileSync(
        path.join(directory, 'tsconfig.json'),
        JSON.stringify({ compilerOptions: { strict: true, lib: ['es2022'], types: [] } }),
      );
      fs.writeFileSync(
        path.join(directory, 'src/main.ts'),
        `export {};\n${(GROWTH[name] ?? LIMITS[name]).code(Number(size))}`,
      );
      return lint('recommended', directory);
    }),
  async edit(contender, directory, count) {
    const eslint = eslintFor(contender, directory);
    const filePath = path.join(directory, EDITED);
    const text = fs.readFileSync(filePath, 'utf8');
    const heapMb = () => {
      globalThis.gc();
      return process.memoryUsage().heapUsed / 2 ** 20;
    };
    const [rule, wall] = [[], []];
    let earlyHeapMb;
    await eslint.lintText(text, { filePath });
    for (let edit = 1; edit <= Number(count); edit++) {
      const start = performance.now();
      rule.push(ruleTime(await eslint.lintText(`${text}export const edit = ${edit};\n`, { filePath })));
      wall.push(performance.now() - start);
      if (edit === 20) earlyHeapMb = heapMb();
    }
    const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
    return { edits: Number(count), ruleMs: median(rule), wallMs: median(wall), earlyHeapMb, lateHeapMb: heapMb() };
  },
};

const [kind, ...args] = process.argv.slice(2);
console.log(JSON.stringify(await MEASUREMENTS[kind](...args)));
