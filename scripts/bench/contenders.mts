// ESLint set up in the ways that the benchmark compares. Each loads only what it needs, so that its memory is its own.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type { ESLint, Linter, Rule } from 'eslint';
import type diagnostic from 'eslint-plugin-diagnostic';

export type Contender =
  'no rule' | 'peer' | 'the compiler' | 'no-deprecated' | 'on-unimplemented' | 'recommended' | 'flat/recommended';

/** A rule that only asks the compiler for its errors, so that they are timed as a rule's work is. */
const check: Rule.RuleModule = {
  create: ({ sourceCode }) => ({
    Program(node): void {
      const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices as ParserServicesWithTypeInformation;
      void program.getSemanticDiagnostics(esTreeNodeToTSNodeMap.get(node as unknown as TSESTree.Program));
    },
  }),
};

/** Loads packages as a config in the folder would. */
export function loaderIn(folder: string): (name: string) => unknown {
  return createRequire(path.join(folder, 'eslint.config.js'));
}

/** All but `flat/recommended` share typescript-eslint's parser and its project service. */
export function configOf(contender: Contender, cwd: string, installation: string): Linter.Config {
  const load = loaderIn(installation);
  const ours = (): typeof diagnostic => load('eslint-plugin-diagnostic') as typeof diagnostic;
  const typed = (plugins: Record<string, ESLint.Plugin>, rules: Linter.RulesRecord): Linter.Config => ({
    files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
    languageOptions: {
      parser: load('@typescript-eslint/parser') as Linter.Parser,
      parserOptions: { projectService: true, tsconfigRootDir: cwd },
    },
    plugins,
    rules,
  });
  switch (contender) {
    case 'no rule':
      return typed({}, {});
    case 'peer':
      return typed(
        { peer: load('@typescript-eslint/eslint-plugin') as ESLint.Plugin },
        { 'peer/no-deprecated': 'error' },
      );
    case 'the compiler':
      return typed({ compiler: { rules: { check } } }, { 'compiler/check': 'error' });
    case 'no-deprecated':
    case 'on-unimplemented':
      return typed({ diagnostic: ours() }, { [`diagnostic/${contender}`]: 'error' });
    case 'recommended':
      return typed({ diagnostic: ours() }, ours().configs.recommended.rules);
    case 'flat/recommended':
      return ours().configs[contender];
  }
}
