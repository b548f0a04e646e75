import * as parser from '@typescript-eslint/parser';
import { type ESLint, Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { mark, unmark } from '../support/examples';
import { plugin } from '../support/project';

const JAVASCRIPT = `
  /** @used */ import a, { b } from 'x';
  /** @used by the loader */ const { c, d: [e] } = {};
  /** @used */ function f(«f») { const «g» = 1; }
  /** @used */ class H {}
  export function i(/** @used */ j) {}
  // @used
  const «k» = '@used';`;

it.each([
  ['no-unused-vars', JAVASCRIPT, {}],
  ['ts/no-unused-vars', `${JAVASCRIPT}\n/** @used */ type L = 1; /** @used */ enum M {} interface «N» {}`, { parser }],
])('satisfies %s', (rule, code, languageOptions) => {
  const plugins = { diagnostic: plugin, ts: tseslint.plugin as ESLint.Plugin };
  const messages = new Linter().verify(unmark(code), {
    plugins,
    languageOptions,
    rules: { [rule]: 'error', 'diagnostic/used': 'error' },
  });
  expect(mark(unmark(code), messages)).toBe(code);
});
