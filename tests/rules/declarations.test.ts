/** The rules read imports and declarations to spare the checker. These are the places where that could mislead. */
import { describe } from 'vitest';
import { examplesOf } from '../support/examples';
import { COMMONJS } from '../support/project';

describe('an imported name', () => {
  const example = examplesOf('no-deprecated', {
    files: {
      'lib.ts': `/** @deprecated */ export function old() {} /** @deprecated */ export type Old = 1;
        /** @deprecated */ export interface parseInt { a: 1 } /** @deprecated */ export const Partial = 1;`,
    },
  });

  example(
    'is hidden by a variable, a parameter or a function',
    `import { old } from './lib'; import * as lib from './lib'; «old»(); lib.«old»();
     { const old = () => {}; old(); } { function old() {} old(); }
     function f(old: () => void, lib: { old(): void }) { old(); lib.old(); }`,
  );
  example(
    'is hidden by a type parameter or an inner type',
    `import type { Old } from './lib'; let a: «Old»;
     function f<Old>(b: Old) {} { interface Old {} let c: Old; } type G<T> = T extends (infer Old)[] ? Old : never;`,
  );
  example(
    'leaves the meaning that it lacks to a global',
    `import { type parseInt, Partial } from './lib'; parseInt('1'); let a: «parseInt», b: Partial<{}>; «Partial»;`,
  );
  example('is not a variable that is only spelt like a deprecated one', {
    code: `/** @deprecated */ const limit = 1; «limit»; function f(limit: number) { return limit; }`,
  });
  example('means another module from another folder', {
    files: {
      'app/lib.ts': 'export function old() {}',
      'before.ts': `import { old } from './lib'; old();`,
      'app/other.ts': `import { old } from '../lib'; old();`,
    },
    filename: 'app/main.ts',
    code: `import { old } from './lib'; import * as outer from '../lib'; old(); outer.«old»();`,
  });

  const dual = {
    'node_modules/dual/package.json': JSON.stringify({ exports: { import: './a.d.mts', require: './b.d.cts' } }),
    'node_modules/dual/a.d.mts': 'export function run(): void;',
    'node_modules/dual/b.d.cts': '/** @deprecated */ export function run(): void;',
  };
  const run = `import { run } from 'dual'; run();`;
  for (const [filename, other, code] of [
    ['main.mts', 'other.cts', run],
    ['main.cts', 'other.mts', run.replace('run(', '«run»(')],
  ]) {
    example(`means in ${filename} what its extension resolves to`, {
      files: { ...dual, [other]: run },
      compilerOptions: COMMONJS,
      filename,
      code,
    });
  }
});

describe('a variable of the same name', () => {
  const example = examplesOf('no-deprecated');

  example(
    'does not hide a type that is inherited from',
    `/** @deprecated */ export interface Shape {} export const Shape = {};
     export interface Square extends «Shape» {} export class Circle implements «Shape» {} Shape;`,
  );
  example(
    'is hidden by a member of another block of a namespace or an enum',
    `const size = 1; namespace N { /** @deprecated */ export const size = 2; } namespace N { «size»; (size: 1) => size; }
     enum E { /** @deprecated */ size = 1 } enum E { other = «size» } size;`,
  );
  example('is one with that of another script', {
    compilerOptions: { moduleDetection: 'legacy' },
    files: { 'globals.ts': '/** @deprecated */ declare var shared: number;' },
    code: 'declare var shared: number; «shared»;',
  });
  example("may be a module's global object", {
    compilerOptions: { moduleDetection: 'legacy' },
    files: { 'kit.d.ts': '/** @deprecated */ export function old(): void; export as namespace Kit;' },
    code: '[Kit][0].«old»();',
  });
});

describe('an overload that another file adds', () => {
  const example = examplesOf('no-deprecated');
  const adding = (name) =>
    `import '${name}'; declare module '${name}' { /** @deprecated */ function pour(n: number): void }`;
  const pour = 'export declare function pour(s: string): void;';

  example('counts in the file of the function', {
    files: { 'more.ts': adding('./main') },
    code: `${pour} «pour»(1); pour('');`,
  });
  example('counts where it was added through a barrel', {
    files: { 'lib.ts': pour, 'barrel.ts': `export * from './lib';`, 'more.ts': adding('./barrel') },
    code: `import { pour } from './lib'; «pour»(1); pour('');`,
  });
});

describe('a declared type is not the last word', () => {
  const example = examplesOf('must-use');
  const roll = `/** @mustUse */ declare function roll(): number;`;

  example(
    'on a callee that a guard has narrowed',
    `${roll} declare const run: (f: () => number, a: 1) => void; declare function drops(f: unknown): f is (f: () => void) => void;
     if (drops(run)) run(() => «roll()»);`,
  );
  example(
    'on a type parameter with a constraint',
    `${roll} interface Takes { (f: () => number, a: 1): void } interface Drops { (f: () => void): void }
     type Maker<T extends Takes> = <A>() => T; declare const make: Maker<Drops>; const made = make<1>(); made(() => «roll()»);
     interface Box<T extends Takes> { run: T } declare const run: Box<Drops>['run']; run(() => «roll()»);`,
  );
  example('on a member whose type is one', {
    files: {
      'lib.ts': `export interface Box<F extends () => void> { get: F } export declare function box<F extends () => void>(f: F): Box<F>;`,
    },
    code: `import { of } from 'rxjs'; import { box } from './lib'; «box(() => of(1)).get()»;`,
  });
  example('on a module that is required by a template', {
    files: { 'lib.ts': `${roll} export { roll };` },
    compilerOptions: COMMONJS,
    filename: 'main.js',
    code: '«require(`./lib`).roll()»;',
  });
});

describe('the overloads of a constant', () => {
  const dual = `declare function dual<Last, First>(body: unknown): Last & First;`;

  examplesOf('no-deprecated')('come from the type arguments of the call that makes it', {
    files: {
      'lib.ts': `${dual}
        export const pad = dual<{ /** @deprecated */ (n: number): void }, (s: string, n: number) => void>(0);
        export const same = pad; export const live = dual<(n: number) => void, (s: string) => void>(0);`,
    },
    code: `import { pad, same } from './lib'; import * as other from './lib';
      «pad»(1); pad('', 1); «same»(1); other.«pad»(1); { const pad = other.live; pad(1); }`,
  });

  const example = examplesOf('must-use');
  const roll = `/** @mustUse */ declare function roll(): number;`;
  example(
    'tell which callbacks have their result dropped',
    `${roll} ${dual}
     const each = dual<(f: () => void) => void, (all: 1[], f: () => void) => void>(0); each(() => «roll()»); each([], () => «roll()»);
     const pick = dual<(f: () => number) => void, (all: 1[], f: () => number) => void>(0); pick(() => roll());
     const alias = each; alias(() => «roll()»);`,
  );
  example(
    "are left to the checker where the maker's overloads differ",
    `${roll} declare function make<T>(a: 1): (f: () => T) => void; declare function make<T>(a: 2): (f: () => void) => void;
     const one = make<number>(1), two = make<number>(2); one(() => roll()); two(() => «roll()»);`,
  );
  example('may be defined in a circle', {
    code: `${roll} const a = b, b = a; a(() => roll());`,
    broken: true,
  });
  example(
    'of what a callback is assigned to',
    `${roll} declare const box: { done?: () => void; step(): void; get: () => number; any: any };
     box.done = () => «roll()»; box.step = () => «roll()»; box.get = () => roll(); box.any = () => roll();
     declare let table: { run(): void; read(): number }; table = { run: () => «roll()», read: () => roll() };`,
  );
});
