// `npm run bench [-- part…]`: the parts are corpora, tagged, editor, growth and limits. By default, all of them.
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { BENCHMARKED, fetchCorpus } from '../corpus/fetch.mjs';
import { GROWTH, LIMITS } from './inputs.mjs';

const RUNS = 3;
const EDITS = 200;
const worker = fileURLToPath(new URL('measure.mjs', import.meta.url));

/** Each measurement has a process of its own, so that none inherits another's warm checker or its memory. */
function measure(args, flags = []) {
  const env = { ...process.env, TSESTREE_SINGLE_RUN: 'false' };
  return JSON.parse(
    execFileSync(process.execPath, [...flags, worker, ...args], { env, stdio: ['ignore', 'pipe', 'inherit'] }),
  );
}

/** The median of each figure. The contenders take turns, so that a slow minute hits all of them. */
function medians(jobs, flags) {
  const rounds = Array.from({ length: RUNS }, () => jobs.map((args) => measure(args, flags)));
  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
  return jobs.map((_, job) =>
    Object.fromEntries(Object.keys(rounds[0][job]).map((key) => [key, median(rounds.map((round) => round[job][key]))])),
  );
}

function table(title, head, rows) {
  const cell = (value) => (typeof value === 'number' ? String(Math.round(value)) : value);
  console.log(
    [`\n${title}\n`, ...[head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`)].join(
      '\n',
    ),
  );
}

const ratio = (a, b) => `${(a / b).toFixed(2)}×`;

const PARTS = {
  corpora() {
    const contenders = ['no rule', 'peer', 'no-deprecated', 'recommended'];
    const all = BENCHMARKED.map((name) => ({
      name,
      results: medians(contenders.map((each) => ['lint', each, fetchCorpus(name)])),
    }));
    table(
      'Whole packages',
      ['package', 'contender', 'reports', 'rule time, ms', 'wall time, ms', 'peak memory, MB'],
      all.flatMap(({ name, results }) =>
        results.map((each, i) => [name, contenders[i], each.reports, each.ruleMs, each.wallMs, each.memoryMb]),
      ),
    );
    table(
      "As a ratio to the peer's one rule",
      ['package', 'no-deprecated is faster by', 'recommended costs', 'memory of recommended'],
      all.map(({ name, results: [, peer, one, every] }) => [
        name,
        ratio(peer.ruleMs, one.ruleMs),
        ratio(every.ruleMs, peer.ruleMs),
        ratio(every.memoryMb, peer.memoryMb),
      ]),
    );
  },
  tagged() {
    const directory = fetchCorpus('zod');
    const [compiler, everywhere, apart] = medians([
      ['check', directory],
      ['tagged', directory, 'everywhere'],
      ['tagged', directory, 'apart'],
    ]);
    table(
      "on-unimplemented on zod, beside the compiler's check of the same files",
      ['where the tag is', 'time, ms', "ratio to the compiler's check"],
      [
        ['the compiler alone', compiler.ruleMs, ''],
        ['in reach of every file', everywhere.ruleMs, ratio(everywhere.ruleMs, compiler.ruleMs)],
        ['in a module that no other imports', apart.ruleMs, ratio(apart.ruleMs, compiler.ruleMs)],
      ],
    );
  },
  editor() {
    const contenders = ['peer', 'no-deprecated', 'recommended'];
    const results = contenders.map((each) =>
      measure(['edit', each, fetchCorpus('effect'), String(EDITS)], ['--expose-gc']),
    );
    table(
      'One file of effect, linted again after each one-line edit (medians over the edits)',
      [
        'contender',
        'edits',
        'rule time, ms',
        'wall time, ms',
        'ratio to the peer',
        'heap after 20 edits, MB',
        'heap at the end, MB',
      ],
      results.map((each, i) => [
        contenders[i],
        each.edits,
        each.ruleMs,
        each.wallMs,
        ratio(each.wallMs, results[0].wallMs),
        each.earlyHeapMb,
        each.lateHeapMb,
      ]),
    );
  },
  growth() {
    const rows = Object.entries(GROWTH).map(([name, { size }]) => {
      const [small, large] = medians([size, size * 10].map((each) => ['generated', name, String(each)]));
      return [name, size, small.ruleMs, large.ruleMs, ratio(large.ruleMs, small.ruleMs)];
    });
    table(
      'Ten times the input, under recommended',
      ['input', 'n', 'rule time at n, ms', 'at 10 n, ms', 'growth'],
      rows,
    );
  },
  limits() {
    const results = medians(
      Object.keys(LIMITS).map((name) => ['generated', name]),
      ['--max-old-space-size=1024'],
    );
    table(
      'Hard input, under recommended with a 1 GB heap',
      ['input', 'reports', 'rule time, ms'],
      Object.keys(LIMITS).map((name, i) => [name, results[i].reports, results[i].ruleMs]),
    );
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`No part "${unknown}": choose from ${Object.keys(PARTS).join(', ')}`);
console.log(
  `${os.cpus().length} × ${os.cpus()[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`,
);
for (const part of wanted) PARTS[part]();
