import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';

const COLOUR = `/** @accepts(pattern = "#[0-9a-f]{3}") */\ntype Colour = string;\ndeclare function paint(colour: Colour): void;\n`;
const STYLE = `interface Style {\n/** @accepts(min = 0, max = 1) */\nopacity?: number; width?: number }\n`;
const JSX = `declare global { namespace JSX { interface Element {} interface ElementChildrenAttribute { children: {} } } }\n`;
const example = examplesOf('valid-literals', { rules: { 'valid-tags': 'error' } });
const colours = (name: string, code: string) => {
  example(name, COLOUR + code);
};
const styles = (name: string, code: string) => {
  example(name, STYLE + code);
};

describe('a tagged alias is expected', () => {
  colours(
    'of a variable and what is stored in it',
    `let c: Colour = «'a'»; c = «'b'»; c ||= «'c'»; c += 'd'; c = '#fff';`,
  );
  colours('of defaults', `function f(c: Colour = «'a'», { d = «'b'» }: { d?: Colour } = {}) {}`);
  colours(
    'of fields and setters',
    `class A { c: Colour = «'a'»; #p: Colour = '#000'; set s(c: Colour) { this.#p = «'b'»; } } new A().s = «'c'»;`,
  );
  colours(
    'of results',
    `const f = (): Colour => «'a'»; const g: () => Colour = () => «'b'»; async function h(): Promise<Colour> { return «'c'»; }
     function* i(): Generator<Colour, string> { yield «'d'»; return 'done'; } function j(): Colour { [1].map(() => 'x'); return '#000'; }`,
  );
  colours(
    'of each operand that can be the value',
    `declare const s: string | undefined; paint(s ?? «'a'»); paint(s === 'b' ? («'c'») : s || «'d'»);`,
  );
  colours(
    'by an assertion, which also switches the check off',
    `«'a'» as Colour; paint(«'b'» satisfies Colour); paint(«'c'» as const); paint('d' as string);`,
  );
  colours(
    'in arrays, tuples and records',
    `const a: readonly Colour[][] = [[«'a'», ...[«'b'»]]]; const b: [string, Colour, ...Colour[]] = ['x', «'c'», «'d'»];
     const c: Record<string, Colour> = { k: «'e'», ['l' + 1]: «'f'» }; c.m = «'g'»; c['n'] = «'h'»; const d: Partial<Record<'k', Colour>> = { k: «'i'» };
     const e: { [key: string]: Colour[] } = { k: [«'j'»] };`,
  );
  colours(
    'through type arguments',
    `const list: Colour[] = []; list.push(«'a'»); new Map<string, Colour>().size; new Set<Colour>([«'b'»]);
     const map = new Map<string, Colour>(); map.set('key', «'c'»); interface Box<T> { value: T } const box: Box<Colour> = { value: «'d'» };
     declare function id<T>(value: T): T; id<Colour>(«'e'»); id('f'); declare function narrow<T extends Colour>(value: T): T; narrow(«'g'»);
     type Setter<T> = (value: T) => void; declare const set: Setter<Colour>; set(«'h'»);`,
  );
  colours('not by a default that inference replaces', `declare function id<T = Colour>(value: T): T; id('a');`);
  colours(
    'through other aliases and brands',
    `type Ink = Colour; const a: Ink = «'a'»; type Brand = Colour & { brand: 1 }; «'b'» as Brand; const c: NonNullable<Colour | null> = «'c'»;`,
  );
  colours(
    'not in comparisons, keys or types',
    `declare const c: Colour; c === 'a'; switch (c) { case 'b': } const r: Record<Colour, number> = { c: 1 }; let t: Colour | 'x';`,
  );
  colours(
    'not after a spread that hides the position',
    `declare function f(a?: string, b?: Colour, c?: string): void; declare const two: [string, string]; f(...two, 'x');`,
  );
  example('in JSX', {
    filename: 'main.tsx',
    code: `${COLOUR}${JSX}declare function Dot(props: { fill?: Colour; id?: string }): JSX.Element;
      [<Dot fill=«"a"» id="b" />, <Dot fill={«'c'»} />, <Dot fill="&#35;fff" />, <Dot {...{ id: 'd' }} />];`,
  });
  example('under the name that it is imported by', {
    files: { 'lib.ts': `/** @accepts(min = 1) */\nexport type Count = number;` },
    code: `import type { Count as N } from './lib'; import type * as lib from './lib'; const a: N = «0», b: lib.Count = «0», c: import('./lib').Count = «0»;`,
  });
  example('behind renamed exports, further aliases and inferred receivers', {
    files: {
      'count.ts': `/** @accepts(min = 1) */\ntype Count = number; export type { Count as Size };`,
      'box.ts': `import type { Size as S } from './count'; type Sizes = S[]; export interface Row { [key: string]: S }
   export interface Box { inner: { sizes: Sizes }; row: Row; resize(to: S): Box; measure: () => S } export declare function box(): Box;`,
    },
    code: `import { type Box, box } from './box'; box().resize(«0»).inner.sizes.push(«0»); box().row.a = «0»; const row: Box['row'] = { a: «0» };
  const parts: Partial<Box>[] = [{ inner: { sizes: [«0»] } }, { row: { a: «0» } }, { measure: () => «0» }];`,
  });
  example('in JavaScript', {
    filename: 'main.js',
    code: `/**\n * @typedef {number} Count\n * @accepts(min = 1)\n */\n\n/** @param {Count} n */\nfunction f(n) {}\nf(«0»); f(1);
      /** @accepts(param = "n", max = 1) */\nfunction g(n) {}\ng(«2»);`,
  });
});

describe('another member of a union', () => {
  colours(
    'may take the value',
    `let a: Colour | 'none' = 'none'; a = «'nope'»; let b: Colour | string = 'x'; let c: Colour | \`var(\${string})\` = 'var(x)'; c = «'x'»; let d: Colour | (string & {}) = 'x';`,
  );
  colours(
    'of another kind takes nothing',
    `let a: Colour | number | undefined | Colour[] | (() => void) = «'x'»; a = 5; a = [«'y'»];`,
  );
  colours(
    'may have its own tag',
    `/** @accepts(pattern = "[a-z]+") */\ntype Name = string; let a: Colour | Name = 'red'; a = '#fff'; a = «'RED'»;`,
  );
  colours('may take the element', `const a: Colour[] | string[] = ['x']; const b: Colour[] | number[] = [«'x'»];`);
  colours(
    'counts unless a discriminant rules it out',
    `type Fill = { kind: 'flat'; value: Colour } | { kind: 'image'; value: string };
     const fills: Fill[] = [{ kind: 'flat', value: «'x'» }, { kind: 'image', value: 'x' }];
     const open: { value: Colour } | Record<string, string> = { value: 'x' };`,
  );
  example(
    'is spared by a tag on the whole',
    `/** @accepts(param = "size", pattern = "\\\\d+px", min = 1) */\ndeclare function f(size: string | number | 'auto'): void; f('auto'); f('1px'); f(«'1'»); f(«0»);`,
  );
});

describe('a tagged property', () => {
  styles(
    'is checked in literals and assignments',
    `const opacity = 2; const s: Style = { «opacity», width: 2 }; s['opacity'] = «3»; s.opacity! *= 4; const other = { opacity: 5 };`,
  );
  styles(
    'is kept by mapped types that keep its values',
    `const a: Required<Pick<Style, 'opacity'>> = { opacity: «2» }; const b: Omit<Style, 'width'> & { x?: 1 } = { opacity: «2» };`,
  );
  styles(
    'is lost by those that hold something else',
    `type Counts<T> = { [K in keyof T]: number }; const a: Counts<Style> = { opacity: 2 }; a.opacity = 3;
     const b: Partial<Counts<Style>> = { opacity: 2 }; interface C extends Counts<Style> {} const c: C = { opacity: 2 };`,
  );
  styles(
    'is inherited',
    `class A implements Style { opacity = «2»; } new A().opacity = «3»; interface B extends Style { opacity: number } const b: B = { opacity: «4» };`,
  );
  styles('is found behind a type parameter', `declare function f<T extends Style>(style: T): T; f({ opacity: «2» });`);
  styles(
    'is found in what a callback returns',
    `declare function f(make: () => { style: Style }): void; f(() => ({ style: { opacity: «2» } }));`,
  );
  example(
    'may be a parameter',
    `class A { constructor(/** @accepts(min = 0) */ public n = «-1») {} } new A(«-2»).n = «-3»;`,
  );
  example(
    'passes its tag on to elements and values',
    `interface A {\n/** @accepts(min = 0) */\nall: number[] | Record<string, number> } const a: A[] = [{ all: [«-1»] }, { all: { k: «-2» } }];`,
  );
});

describe('a tagged parameter', () => {
  const TAG = '/** @accepts(param = "n", min = 1) */\n';
  example(
    'of anything that is called',
    `${TAG}const arrow = (n: number) => n; arrow(«0»); class A {\n${TAG}constructor(n: number) {}\n${TAG}static s(this: void, n: number) {}\n${TAG}m(n: number = «0») { this.m(«0»); } }
     class B extends A { constructor() { super(«0»); } } class C extends A {} new C(«0»).m(«0»); A.s(«0»);
     ${TAG}type F = (n: number) => void; interface I {\n${TAG}(n: number): void;\n${TAG}p?: (n: number) => void } declare const f: F, i: I; f(«0»); i(«0»); i.p?.(«0»);`,
  );
  example(
    'of a property with a named type',
    `type F = (n: number) => void; interface I {\n${TAG}f: F; g: F } declare const i: I; const { f: h } = i; i.f(«0»); h(«0»); i.g(0);`,
  );
  example(
    'under another name, unless that is shadowed',
    `${TAG}declare function f(n: number): void; const g = f; g(«0»); { const g = (n: number) => n; g(0); }`,
  );
  example(
    'that is a rest parameter or a label',
    `${TAG}declare function f(a: number, ...n: number[]): void; f(0, «0», ...[1], «0»);\n${TAG}declare function g(...all: [a: number, n: number]): void; g(0, «0»);`,
  );
  example(
    'beside another',
    `/**\n * @accepts(param = "a", min = 1)\n * @accepts(param = "b", max = -1.5)\n */\ndeclare function f(a: number, b: number): void; f(«0», «-1»); f(1, -2);`,
  );
  example(
    'of one overload',
    `${TAG}declare function f(kind: 'port', n: number): void; declare function f(kind: 'offset', n: number): void; f('port', «0»); f('offset', 0);`,
  );
  example(
    'of the implementation of overloads',
    `function f(a: number): void; function f(a: number, b: 1): void;\n${TAG}function f(n: number) {} f(«0»); f(«0», 1);`,
  );
  example(
    'of an implemented method',
    `interface I {\n${TAG}m(n: number): void } class A implements I { m(count: number) {} } new A().m(«0»);`,
  );
  example(
    'of a method of a result',
    `${TAG}type F = (n: number) => void; declare function make(): { f: F;\n${TAG}m(n: number): void }; make().f(«0»); make().m(«0»);`,
  );
  example(
    'of the member that narrowing leaves',
    `class A { a = 1;\n${TAG}m(n: number) {} } class B { b = 1; m(n: number) {} } declare const x: A | B; if (x instanceof A) x.m(«0»); else x.m(0);`,
  );
});

describe('values', () => {
  example('constants of a literal type are checked where they are used', {
    files: { 'lib.ts': `export const FAR = 'far';` },
    code: `${COLOUR}import { FAR } from './lib'; const NEAR = 'near'; const ALL = { a: 'a' } as const; enum E { A = 'a' } const LIST = ['#fff', 'x'] as const;
      paint(«FAR»); paint(«NEAR»); paint(«ALL.a»); paint(«ALL['a']»); paint(«E.A»); const list: readonly Colour[] = «LIST»;`,
  });
  colours(
    'what is computed from literals is checked as a whole',
    `const F = 'ff'; paint('#' + F + 'f'); paint(«\`#\${F}\`»); paint('#FFF'.toLowerCase());`,
  );
  colours(
    'anything else is unknown',
    `let a = 'a'; const b: string = 'b'; const o = { c: 'c' }; paint(a); paint(b); paint(o.c); (d: string) => d === 'd' && paint(d);`,
  );
  example(
    'a pattern matches the whole string',
    `/** @accepts(pattern = "a|b") */\ntype A = string; const a: A[] = ['a', «'ab'», «'a\\n'», «''»];`,
  );
});

describe('messages', () => {
  example('say what is accepted', {
    code: `${COLOUR}${STYLE}paint(«'a\\nb'»); const s: Style = { opacity: «1e3» };\n/** @accepts(min = 1_000) */\ntype N = number; const n: N = «0x10»;`,
    messages: [
      "`'a\\nb'` does not match the pattern `#[0-9a-f]{3}`",
      '`1000` is out of range: use a number from 0 to 1',
      '`16` is out of range: use a number of at least 1000',
    ],
  });
  example("are the author's, where there are any", {
    code: `/** @accepts(pattern = "a", message = "{Value} is not {{a}}", note = "one", note = "drop {Value}") */\ntype A = string; const a: A = «'{{advice}}'»;`,
    messages: ["'{{advice}}' is not {a}\nnote: one\nnote: drop '{{advice}}'"],
  });
});

describe('the option `functions`', () => {
  const files = {
    'lib.ts': `export declare class Timer { constructor(ms: number); wait(ms: number): void }\nexport declare const nap: (ms: number) => void;`,
  };
  const code = `import { nap, Timer } from './lib';`;
  example('names functions, methods and classes', {
    files,
    options: {
      functions: [{ from: 'file', path: 'lib.ts', name: ['Timer', 'Timer.wait', 'nap'], param: 'ms', min: 0 }],
    },
    code: `${code} new Timer(«-1»).wait(«-1»); nap(«-1»); { const nap = (ms: number) => ms; nap(-1); }`,
  });
  example('names the type of a function, whatever holds it', {
    files: {
      'lib.ts': `export interface Translate { <const Key extends string>(...args: [key: Key | Key[], options?: object] | [key: string, fallback: string]): string }
        export type Say = (key: string) => void;
        export declare function use(): { t: Translate; say: Say; other(key: string): void };`,
    },
    options: { functions: [{ from: 'file', name: ['Translate', 'Say'], param: 'key', pattern: '[a-z]+' }] },
    code: `import { use } from './lib'; const { t } = use(); t('a', 'B'); t(«'B'», {}); t(['a', «'B'»]);
      use().t(«'B'»); use().say(«'B'»); use().other('B');`,
  });
  for (const [entry, message] of [
    [{ min: 0 }, /has no `param`/],
    [{ param: 'time', min: 0 }, /`time` is no parameter/],
    [{ param: 'ms' }, /has no `pattern`/],
    [{ param: 'ms', min: 0, pattern: '(' }, /`\(` is no valid pattern/],
    [{ param: 'ms', min: 0, table: 'absent.json' }, /`absent.json` does not exist/],
  ] as const) {
    example(`tells the user once about ${JSON.stringify(entry)}`, {
      files,
      options: { functions: [{ from: 'file', name: 'nap', ...entry }] },
      code: `«»${code} nap(-1); nap(-2);`,
      messages: [message],
    });
  }
});
