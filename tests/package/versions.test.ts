// The oldest ESLint and TypeScript, with and without typescript-eslint's parser.
import { describe, expect, it } from 'vitest';
import { itServesBasicUse } from './suites/basic-use';
import { itServesAnEditor } from './suites/editor';
import { itObeysEslintsFlags } from './suites/eslint-flags';
import { itWorksBesideTypescriptEslint, TYPESCRIPT_ESLINT } from './suites/typescript-eslint';
import { tarball } from './support/distribution';
import { installation, type Setup } from './support/installation';
import { reportsOf } from './support/reports';
import { REPORTS } from './support/shop';

const plugin = tarball();

describe('ESLint 8.57 with an .eslintrc, TypeScript 5.0 and the parser', () => {
  const packages = ['@typescript-eslint/parser@8'];
  const installed = installation(plugin, { eslint: '8.57', config: 'eslintrc', typescript: '5.0', packages });
  const { folder, eslint } = installed;

  itServesBasicUse(installed);
  itObeysEslintsFlags(installed);

  it('has types under an .eslintrc that names a parser of its own', async () => {
    const config = { parser: '@typescript-eslint/parser', extends: ['plugin:diagnostic/recommended'] };
    folder.write({ '.eslintrc': JSON.stringify(config) });
    expect(reportsOf(folder, await eslint('.', '--format', 'json'))).toEqual(REPORTS);
  });

  describe('in the editor', () => {
    itServesAnEditor(installed);
  });
});

describe('ESLint 9 with TypeScript 6.0 and typescript-eslint', () => {
  const packages = TYPESCRIPT_ESLINT;
  const installed = installation(plugin, { eslint: '9', config: 'flat', typescript: '6.0', packages });
  itServesBasicUse(installed);
  itObeysEslintsFlags(installed);
  itWorksBesideTypescriptEslint(installed);
});

describe.each<Setup>([
  { eslint: '8.57', config: 'flat', typescript: '6.0' },
  { eslint: '9', config: 'eslintrc', typescript: '6.0' },
  { eslint: '10', config: 'flat', typescript: '5.0' },
])('ESLint $eslint, $config config, TypeScript $typescript, and no parser installed', (setup) => {
  itServesBasicUse(installation(plugin, setup));
});
