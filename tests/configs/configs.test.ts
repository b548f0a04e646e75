import { createRequire } from 'node:module';
import * as parser from '@typescript-eslint/parser';
import { ESLint, type Linter } from 'eslint';
import { expect, it } from 'vitest';
import type Plugin from '../../lib';
import { folderWith, tsconfigWith } from '../support/folder';

const plugin = createRequire(__filename)('../../dist') as typeof Plugin;

async function reportsWith(...after: ((root: string) => Linter.Config)[]): Promise<string[]> {
  const root = folderWith({
    'tsconfig.json': tsconfigWith({ include: ['in.ts'] }),
    'in.ts': `''.trim();`,
    'out.ts': `''.trim(); findMissing(['a']);`,
  });
  const overrideConfig = [plugin.configs['flat/recommended'], ...after.map((config) => config(root))];
  const results = await new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).lintFiles('.');
  return results.map(({ messages }) => messages.map(({ messageId, message }) => messageId ?? message).join());
}

it('lists every rule in every config', () => {
  const names = Object.keys(plugin.rules).map((rule) => `diagnostic/${rule}`);
  for (const { rules = {} } of Object.values<{ rules?: object }>({ ...plugin.configs }))
    expect(Object.keys(rules).sort()).toEqual(names.sort());
});

it('makes only no-deprecated and valid-tags stricter in strict', () => {
  const { recommended, strict } = plugin.configs;
  expect(strict.rules).toEqual({
    ...recommended.rules,
    'diagnostic/no-deprecated': 'error',
    'diagnostic/valid-tags': 'error',
  });
  expect(plugin.configs['flat/strict'].rules).toEqual(strict.rules);
});

it('turns types on, and lints a file outside the tsconfig without them', async () => {
  expect(await reportsWith()).toEqual(['result', 'tooShort']);
});

it("keeps a user's own `project`", async () => {
  expect(
    await reportsWith((root) => ({
      languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: root } },
    })),
  ).toEqual(['result', 'tooShort']);
});

it('opens the project itself under a parser that gives no types', async () => {
  expect(await reportsWith(() => ({ languageOptions: { parser } }))).toEqual(['result', 'tooShort']);
});

it('says nothing where types were turned off on purpose', async () => {
  expect(await reportsWith(() => ({ languageOptions: { parser, parserOptions: { projectService: false } } }))).toEqual([
    '',
    'tooShort',
  ]);
});
