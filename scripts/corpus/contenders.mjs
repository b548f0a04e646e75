// ESLint set up in the ways that the scripts compare. All share one parser and its options.
import { createRequire } from 'node:module';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';

const require = createRequire(import.meta.url);
const ours = () => require('eslint-plugin-diagnostic');
const oneOfOurs = (rule) => () => ({ plugins: { diagnostic: ours() }, rules: { [`diagnostic/${rule}`]: 'error' } });
const configOfOurs = (name) => () => ({ plugins: { diagnostic: ours() }, rules: ours().configs[name].rules });

/** A rule that only asks the compiler for its errors, so that they are timed as a rule's work is. */
const check = {
  create: ({ sourceCode: { parserServices } }) => ({
    Program: (node) => parserServices.program.getSemanticDiagnostics(parserServices.esTreeNodeToTSNodeMap.get(node)),
  }),
};

// Each loads only its own plugin, so that its memory is its own.
const CONTENDERS = {
  'no rule': () => ({}),
  peer: () => ({
    plugins: { peer: require('@typescript-eslint/eslint-plugin') },
    rules: { 'peer/no-deprecated': 'error' },
  }),
  'the compiler': () => ({ plugins: { compiler: { rules: { check } } }, rules: { 'compiler/check': 'error' } }),
  'no-deprecated': oneOfOurs('no-deprecated'),
  'on-unimplemented': oneOfOurs('on-unimplemented'),
  recommended: configOfOurs('recommended'),
  strict: configOfOurs('strict'),
};

export function eslintFor(contender, cwd, options = {}) {
  return new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
      languageOptions: { parser, parserOptions: { projectService: true, tsconfigRootDir: cwd } },
      ...CONTENDERS[contender](),
    },
    // The packages' own comments name rules that are not loaded here.
    allowInlineConfig: false,
    stats: true,
    ...options,
  });
}

/** Milliseconds by rule, as ESLint's `stats` measure them. */
export function ruleTimes(results) {
  const times = {};
  for (const { rules = {} } of results.flatMap(({ stats }) => stats.times.passes)) {
    for (const [rule, { total }] of Object.entries(rules)) times[rule] = (times[rule] ?? 0) + total;
  }
  return times;
}

export function ruleTime(results) {
  return Object.values(ruleTimes(results)).reduce((sum, time) => sum + time, 0);
}
