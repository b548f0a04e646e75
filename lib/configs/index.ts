import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { meta, parseForESLint } from './parser';

export type ConfigName = 'recommended' | 'strict';

/** The shape of an `.eslintrc` config. ESLint 10 has no use for one, and its types may drop theirs. */
export interface LegacyConfig {
  plugins: string[];
  parser: string;
  parserOptions: { sourceType: 'module' };
  rules: Linter.RulesRecord;
  overrides: { files: string[] }[];
}

export type Configs = Record<ConfigName, LegacyConfig> & Record<`flat/${ConfigName}`, Linter.Config>;

const SEVERITIES: Readonly<Record<string, Readonly<Record<ConfigName, 'warn' | 'error'>>>> = {
  'on-unimplemented': { recommended: 'error', strict: 'error' },
  'must-use': { recommended: 'error', strict: 'error' },
  'must-emit': { recommended: 'error', strict: 'error' },
  'no-deprecated': { recommended: 'warn', strict: 'error' },
  'find-missing': { recommended: 'error', strict: 'error' },
  'valid-literals': { recommended: 'error', strict: 'error' },
  'valid-tags': { recommended: 'warn', strict: 'error' },
  deny: { recommended: 'error', strict: 'error' },
  warn: { recommended: 'warn', strict: 'warn' },
  // It never reports. As an error it also runs under `--quiet`.
  used: { recommended: 'error', strict: 'error' },
};

export const SOURCE_EXTENSIONS: readonly string[] = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'];

export function configsOf(plugin: ESLint.Plugin): Configs {
  const rules = (config: ConfigName): Linter.RulesRecord =>
    Object.fromEntries(Object.entries(SEVERITIES).map(([rule, severity]) => [`diagnostic/${rule}`, severity[config]]));
  const legacy = (config: ConfigName): LegacyConfig => ({
    plugins: ['diagnostic'],
    parser: path.join(__dirname, 'parser.js'),
    parserOptions: { sourceType: 'module' },
    rules: rules(config),
    // An override makes `eslint .` pick up these extensions without `--ext`.
    overrides: [{ files: SOURCE_EXTENSIONS.map((extension) => `*.${extension}`) }],
  });
  const flat = (config: ConfigName): Linter.Config => ({
    name: `diagnostic/${config}`,
    files: SOURCE_EXTENSIONS.map((extension) => `**/*.${extension}`),
    plugins: { diagnostic: plugin },
    languageOptions: { parser: { meta, parseForESLint } },
    rules: rules(config),
  });
  return {
    recommended: legacy('recommended'),
    strict: legacy('strict'),
    'flat/recommended': flat('recommended'),
    'flat/strict': flat('strict'),
  };
}
