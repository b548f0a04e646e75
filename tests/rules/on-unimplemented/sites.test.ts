import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';
import { headlines } from './headlines';

const files = {
  'sink.ts': `export {};
    declare global {
      /** @onUnimplemented(message = "{Self} is no sink") */
      interface Sink { write(line: string): void }
      /** @onUnimplemented(message = "{Self} is no duration") */
      type Millis = number;
      function attach(sink: Sink): void;
      var sink: Sink, flag: boolean;
    }`,
};
const example = examplesOf('on-unimplemented', { files, broken: true });

describe('sites', () => {
  example(
    'arguments of every kind of call',
    `declare const o: { m?(a: 1, ...all: Sink[]): void }; o.m?.(1, sink, «2»); o.m!(1, ...[«1»]); class A { constructor(s: Sink) {} } new A(«1»); class B extends A { constructor() { super(«1»); } }`,
  );
  example(
    'the values of a tagged template, and a rest tuple',
    'declare function t(s: unknown, ...v: Sink[]): void; t`${sink} ${«1»}`; declare function f(...a: [string, Millis]): void; f("", «""»); f(1, 1);',
  );
  example('the default of a type parameter', `interface A<T extends Sink = «Date»> {}`);
  example(
    'a class that comes to one interface twice',
    `interface More extends Sink {} class A implements More, «Sink» {}`,
  );
  example('a value whose own `satisfies` holds', `attach(«{} satisfies object»);`);
  example(
    'type arguments',
    `class A<T extends Sink> {} let a: A<«Date»>; class B extends A<«1»> {} new A<«string[]»>();`,
  );
  example(
    'initialisers, assignments and defaults',
    `let a: Sink = «1»; a = «''»; a ??= «2»; ({ a }).a = «3»; function f(p: Sink = «4», { q = «5» }: { q?: Sink }) {} class C { c: Sink = «6» }`,
  );
  example(
    'returns',
    `function a(): Sink { return flag ? «1» : sink; } async function b(): Promise<Sink> { return «1»; } const c = { get d(): Sink { return («2»); } };`,
  );
  example('yields', `function* a(): Generator<Sink> { yield «1»; } function* b(): Iterable<Millis> { yield «''»; }`);
  example('`satisfies`, also inside a literal', `«1» satisfies Sink; ({ a: [«1»] }) satisfies { a: Sink[] };`);
  example(
    'a class, once for each interface',
    `class A implements «Sink» { write = 1; } class B implements «Sink» {} const C = class implements «Sink» {};`,
  );
  example(
    'a function or a class as the value',
    `attach(«() => {}»); attach(«function named() {}»); attach(«class {}»); attach(«async () => {\n}»);`,
  );
  example('JSX props and children', {
    filename: 'main.tsx',
    code: `declare global { namespace JSX { interface ElementChildrenAttribute { children: {} } } }
           declare function Log(props: { to?: Sink; wait?: Millis; children?: Sink }): null;
           <Log to=«"file"» wait={«true»} />; <Log>{«1»}</Log>; <Log «to» />;`,
  });
});

describe('descent', () => {
  example(
    'into nested literals, one report for each',
    `declare function f(o: { a: { all: Sink[] }; pair: [1, Sink]; byName: Record<string, Millis> }): void; f({ a: { all: [sink, «1», «2»] }, pair: [1, «3»], byName: { x: «''» } });`,
  );
  example(
    'into callbacks',
    `declare function f(make: (n: 1) => Sink): void; f((n) => { if (n) return «1»; return sink; }); const g: () => Promise<Sink> = async () => «1»; const h: { m(): Sink } = { m() { return «1»; } };`,
  );
  example(
    'into the member of a union that a discriminant picks',
    `const a: { k: 'a'; v: Sink } | { k: 'b'; v: string } = { k: 'a', v: «''» }; const b: { k: 'a'; v: Sink } | { k: 'b'; v: string } = { k: 'b', v: 1 };`,
  );
  example(
    'into the overload that has the right shape',
    `declare function f(a: Sink): void; declare function f(a: Sink[]): void; declare function f(a: { path: string }): void; f([sink, «1»]); f({ path: 1 });`,
  );
  example(
    'into a recursive union',
    `/** @onUnimplemented */ type Json = number | Json[] | { [k: string]: Json }; const a: Json = { a: [1, { b: «''» }] };`,
  );
  example('not past a suppressed error', `const a: Sink[] = [\n// @ts-expect-error\n1,\n«2»];`);
  example('through the types of a value', {
    code: `declare const config: { out: { to: number } }, all: Set<string>, make: () => Promise<boolean>;
           const a: { out: { to: Sink } } = «config»; const b: Iterable<Sink> = «all»; const c: () => Promise<Sink> = «make»;`,
    messages: headlines('number is no sink', 'string is no sink', 'boolean is no sink'),
  });
});

describe('blame', () => {
  example('names only the members of a union that fail', {
    code: `declare const a: Sink | string | undefined; attach(«a»);`,
    messages: headlines('string is no sink'),
  });
  example('prefers a base that fails to the type that extends it', {
    code: `/** @onUnimplemented no file */ interface File2 extends Sink { path: string } declare function f(a: File2): void; f(«{ path: '' }»); f(«sink»);`,
    messages: headlines('{ path: string; } is no sink', 'no file'),
  });
  example('passes type arguments up to a generic base', {
    code: `/** @onUnimplemented {This} of {T} */ interface Base<T> { get(): T } interface Sub<U> extends Base<U[]> { u: U }
           declare const v: { get(): number[]; u: string }, w: { get(): string[]; u: 1 }; const a: Sub<string> = «v»; const b: Sub<string> = w;`,
    messages: headlines('Base of string[]'),
  });
  example(
    'finds erased aliases when optional, nested or passed as arguments',
    `interface Box<T> { v: T } type Wait = Millis; declare function f(a?: Wait, b?: Box<Millis>, ...c: Millis[]): void; f(«''»); f(1, { v: «''» }); f(1, { v: 1 }, «''»);`,
  );
  example(
    'finds erased aliases through a receiver or a write',
    `declare const all: Millis[], byName: Record<string, Millis>; const map = new Map<1, Millis>(); all.push(«''»); map.set(1, «''»); byName['a'] = «''»; const a: { v: Millis }['v'] = «''»;`,
  );
  example(
    'finds a type behind a record, a constructor or `Readonly`',
    `declare const all: Record<string, Date>; const a: Record<string, Sink> = «all»; const b: new () => Sink = «class {}»; const c: Readonly<Sink> = «1»;`,
  );
  example('prefers the union of literals that a string was meant for', {
    code: `/** @onUnimplemented no mode */ type Mode = 'a' | 'b'; const a: Sink | Mode = «'c'»;`,
    messages: headlines('no mode'),
  });
  example('finds an element of a tuple', `declare const pair: [string, Date]; const a: [string, Sink] = «pair»;`);
  example('finds a brand', {
    code: `/** @onUnimplemented parse the {Self} first */ type Id = string & { brand: 1 }; const a: Id = «'a'»;`,
    messages: ['parse the string first'],
  });
  example(
    'finds a constraint among generic overloads',
    `declare function f<T extends Sink>(a: T): T; declare function f<T>(a: T[]): T; f(«1»);`,
  );
  example(
    'ends on recursive types',
    `interface Tree<T> { kids: Tree<Tree<T>>[]; v: T } declare const t: Tree<number>; const a: Tree<Sink> = «t»;`,
  );
});

describe('silence', () => {
  example(
    'where only `null` or `undefined` is wrong',
    `declare const a: Sink | null, b: (Sink | undefined)[]; attach(a); attach(undefined); const c: Sink[] = b;`,
  );
  example(
    'where only a nested `undefined` is wrong',
    `/** @onUnimplemented */ interface A<T> { v: T; get?(): T } declare const u: string | undefined, other: A<string | undefined>; const a: A<string>[] = [{ v: u }, other, { v: '', get: () => u }];`,
  );
  example(
    'where the value fits the alias, but not something narrower',
    `declare class Box<T extends Millis> { set(v: T): void } new Box<1>().set(2); const a: { v: Millis } & { v: 1 } = { v: 2 };`,
  );
  example(
    'where a type only takes its argument in',
    `interface Taker<T> { take: (t: T) => void } declare const a: Taker<Date>; const b: Taker<Sink> = a;`,
  );
  example(
    'where overloads disagree on the wrong argument',
    `declare function f(a: Sink, b: number): void; declare function f(a: string, b: string): void; f('', 1);`,
  );
  example(
    'where inference, and not the constraint, is what fails',
    `declare function two<T extends Sink>(a: T, b: T): void; declare const x: Sink & { x: 1 }, y: Sink & { y: 1 }; two(x, y);`,
  );
  example(
    'where a mapped type changed what was written',
    `const a: { [K in keyof { wait: Millis }]: boolean } = { wait: 'a' }; type Flags<T> = { [K in keyof T]: boolean }; const b: Flags<{ wait: Millis }> = { wait: 'a' };`,
  );
  example(
    'where a key is only misspelt',
    `/** @onUnimplemented */ interface Options { size?: 1 } const a: Options = { siez: 1 };`,
  );
  example(
    'where a value is not the type parameter, though it fits the constraint',
    `function f<T extends Sink>(): T { return sink; }`,
  );
  example('in JavaScript that the compiler does not check', { filename: 'main.js', code: `attach(1);` });
  example('but not in JavaScript that it does', { filename: 'main.js', code: `// @ts-check\nattach(«1»);` });
});
