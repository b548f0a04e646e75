import fs from 'node:fs';
import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { ESLint, Linter } from 'eslint';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { layoutOf } from '../scripts/layout-rule.mjs';

afterEach(() => {
  vi.unstubAllEnvs();
});

it("the project's lint fails when a rule forgets `.emit()` and imports from above", async () => {
  // In a single run the parser would read the file from disk, and not the edited text.
  vi.stubEnv('TSESTREE_SINGLE_RUN', 'false');
  const filePath = 'lib/rules/must-use.ts';
  const text = `import '../plugin/rule';\n${fs.readFileSync(filePath, 'utf8').replace('.emit()', '')}`;
  const [result] = await new ESLint().lintText(text, { filePath });
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual(['project/layout', 'diagnostic/must-emit']);
});

describe('the layout', () => {
  const config: Linter.Config = {
    files: ['**/*.ts'],
    languageOptions: { parser, parserOptions: { tsconfigRootDir: process.cwd() } },
    plugins: { project: { rules: { layout: layoutOf(path.resolve('lib')) } } as unknown as ESLint.Plugin },
    rules: { 'project/layout': 'error' },
  };
  const faultsOf = (file: string, code: string) =>
    new Linter().verify(code, config, path.resolve('lib', file)).map(({ messageId, message }) => messageId ?? message);

  const LAYERS =
    'cli formatter index configs plugin rules analysis diagnostic program compiler tags find-missing'.split(' ');

  it.each(LAYERS)('lets %s import only down', (layer) => {
    const allowed = LAYERS.filter((other) => faultsOf(`${layer}.ts`, `import './${other}';`).length === 0);
    expect(allowed).toEqual(LAYERS.slice(LAYERS.indexOf(layer)));
  });

  it.each([
    ['analysis/must-use/excuses/a.ts', "import '../policy';"],
    ['rules/a.ts', "import '../analysis/must-use/a'; import '../analysis/must-emit/a';"],
    ['compiler/a.ts', "import type * as a from 'typescript'; import './classic'; import './native/tree';"],
    ['cli/a.ts', "import '../compiler/choose'; import '../compiler/projects/paths';"],
    ['cli/a.ts', "import type { ESLint } from 'eslint'; type A = import('eslint').Linter;"],
    ['formatter/a.ts', "export type { Linter } from 'eslint';"],
    ['index.ts', "import type { Node } from 'estree';"],
    ['configs/a.ts', "import '@typescript-eslint/scope-manager';"],
    ['plugin/a.ts', "import type { TSESLint } from '@typescript-eslint/utils';"],
    ['plugin/rule.ts', 'context.report({});'],
    ['tags/a.ts', "import 'fastest-levenshtein';"],
  ])('allows in %s: %s', (file, code) => {
    expect(faultsOf(file, code)).toEqual([]);
  });

  it.each([
    ['upward', 'program/a.ts', "import type { A } from '../rules/a';"],
    ['upward', 'program/a.ts', "export * from '..';"],
    ['upward', 'program/a.ts', "export { a } from '../rules/a';"],
    ['upward', 'program/a.ts', "void import('../rules/a');"],
    ['upward', 'program/a.ts', "require('../rules/a');"],
    ['upward', 'program/a.ts', "import a = require('../rules/a');"],
    ['upward', 'program/a.ts', "import '../../scripts/a';"],
    ['sideways', 'analysis/must-use/a.ts', "import '../must-emit/a';"],
    ['implementation', 'program/a.ts', "import '../compiler/classic';"],
    ['implementation', 'plugin/a.ts', "import type { A } from '../compiler/native/tree';"],
    ['package', 'program/a.ts', "import ts from 'typescript';"],
    ['package', 'plugin/a.ts', "import type ts from 'typescript';"],
    ['package', 'cli/a.ts', "type A = import('typescript').Node;"],
    ['package', 'cli/a.ts', "import 'typescript/sync';"],
    ['package', 'cli/a.ts', "import type { A } from 'typescript-7/ast/index.js';"],
    ['package', 'rules/a.ts', "import type { TSESTree } from '@typescript-eslint/utils';"],
    ['package', 'cli/a.ts', "import type { Node } from 'estree';"],
    ['package', 'diagnostic/a.ts', "import type { Linter } from 'eslint';"],
    ['package', 'find-missing/a.ts', "import 'node:fs';"],
    ['typesOnly', 'cli/a.ts', "import { ESLint } from 'eslint';"],
    ['typesOnly', 'formatter/a.ts', "require('eslint/use-at-your-own-risk');"],
    ['report', 'plugin/used.ts', 'context.report({});'],
    ['unknownLayer', 'utils/a.ts', 'export {};'],
  ])('reports `%s` in %s: %s', (fault, file, code) => {
    expect(faultsOf(file, code)).toEqual([fault]);
  });
});
