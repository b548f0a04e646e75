/** What is known about a whole program is kept across edits, and must never hide a report that an edit brings. */
import { expect, it } from 'vitest';
import { mark, unmark } from '../support/examples';
import { type Files, lint } from '../support/project';

const SETUP = {
  rules: { 'no-deprecated': 'error', 'must-use': 'error' } as const,
  compilerOptions: { lib: ['es2022', 'dom'] },
};

/** Lints `main.ts` before and after an edit. The first edit of a file starts afresh, so each gets harmless ones first. */
function afterEdit(before: Files, edit: Files) {
  for (const harmless of ['', ' ', '  ']) {
    const edited = Object.fromEntries(Object.keys(edit).map((name) => [name, before[name] + harmless]));
    expect(lint({ ...before, ...edited }, 'main.ts', SETUP)).toEqual([]);
  }
  const marked = edit['main.ts'] ?? before['main.ts'];
  const after = { ...before, ...edit, 'main.ts': unmark(marked) };
  return mark(after['main.ts'], lint(after, 'main.ts', SETUP));
}

const old = '/** @deprecated */ export function old() {}';

it('sees a type of the DOM that a body starts to use', () => {
  const code = 'export function run() { return document.«fgColor»; }';
  expect(afterEdit({ 'main.ts': 'export function run() {}' }, { 'main.ts': code })).toBe(code);
});

it("sees a module's object that a body starts to pass on", () => {
  const head = `import * as lib from './lib'; declare function same<T>(value: T): T;`;
  const code = `${head} export function run() { same(lib).«old»(); }`;
  expect(afterEdit({ 'lib.ts': old, 'main.ts': `${head} export function run() {}` }, { 'main.ts': code })).toBe(code);
});

it('sees a name that a barrel starts to export', () => {
  const main = `import * as lib from './barrel'; declare function same<T>(value: T): T; same(lib).old();`;
  const files = { 'lib.ts': old, 'barrel.ts': 'export const other = 1;', 'main.ts': main };
  expect(afterEdit(files, { 'barrel.ts': `export * from './lib';` })).toContain('.«old»()');
});

const toast =
  'export interface Toast { (): void; /** @deprecated */ (code: 1): void } export declare function use(): Toast;';

it('sees a signature that a body starts to pass on', () => {
  const code = `import { use } from './lib'; export function run() { const show = use(); «show»(1); }`;
  const files = { 'lib.ts': toast, 'main.ts': `import { use } from './lib'; export function run() {}` };
  expect(afterEdit(files, { 'main.ts': code })).toBe(code);
});

it('sees a signature that is deprecated in another file, and reaches this one through a third', () => {
  const files = {
    'lib.ts': toast.replace('@deprecated', ''),
    'hook.ts': `import { use } from './lib'; export const hook = () => use();`,
    'main.ts': `import { hook } from './hook'; const show = hook(); show(1);`,
  };
  expect(afterEdit(files, { 'lib.ts': toast })).toContain('«show»(1)');
});

it('sees a tag that a body starts to import', () => {
  const code = `export async function run() { «(await import('./lib')).roll()»; }`;
  const files = {
    'lib.ts': '/** @mustUse */ export declare function roll(): number;',
    'main.ts': 'export async function run() {}',
  };
  expect(afterEdit(files, { 'main.ts': code })).toBe(code);
});
