import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';
import { headlines } from './headlines';

const files = {
  'types.ts': `export {};
    declare global {
      /** @onUnimplemented {Self} is no sink */
      interface Sink { write(line: string): void }
      /** @onUnimplemented {Self} cannot decode {Value} */
      interface Decoder<Value> { decode(text: string): Value }
      /** @onUnimplemented {Self} cannot handle {Event} */
      interface Handles<Event> { handle(event: Event): void }
      /** @onUnimplemented no field of {Values} */
      type Field<Values> = keyof Values & string;
      var sink: Sink, dates: Decoder<Date>, flag: boolean, login: Login;
      interface Login { user: string }
    }`,
};
const example = examplesOf('on-unimplemented', { files, broken: true });

describe('generic overloads', () => {
  example(
    'are compared inside optional and nested literals',
    `declare function f<V>(o: { start: V; mode: 'a'; in?: { by: Decoder<V>[] } }): V; declare function f<V>(o?: { mode?: 'b'; in?: { by: Decoder<V>[] } }): V;
     f({ mode: 'b', in: { by: [dates, «1»] } }); f({ start: 1, mode: 'a', in: { by: [«''»] } }); f({ mode: 'b', in: { by: [dates] } });`,
  );
  example('are compared inside a value that is not written out', {
    code: `declare function f<V>(p: string, o: { by: Decoder<V> }): V; declare function f<V>(p: RegExp, o: { by: Decoder<V> }): V;
           const o = { by: 1 }; f('', «o»); f(/a/, «{ ...o }»);`,
    messages: headlines('number cannot decode unknown', 'number cannot decode V'),
  });
  const router = `interface Context<P> { path: P } type Handler<P, R extends Sink | Promise<Sink> = any> = (c: Context<P>) => R;
    declare const app: {
      get<P extends string, R extends Sink | Promise<Sink> = any>(handler: Handler<P, R>): void;
      get<P extends string, R extends Sink | Promise<Sink> = any>(...all: [Handler<P>, Handler<P, R>]): void;
      get<P extends string, R extends Sink | Promise<Sink> = any>(path: P, handler: Handler<P, R>): void;
      get<P extends string, R extends Sink | Promise<Sink> = any>(path: P, ...all: [Handler<P, R>, ...Handler<P, R>[]]): void;
    };\n`;
  example('are compared with what a callback returns', {
    code: `${router}app.get('/', (c) => «c.path.length»); app.get('/', async (c) => { if (c.path) return sink; return «'a'»; });
           app.get('/', function (c) { return «true»; }, (c) => sink); app.get('/', (c) => sink);`,
    messages: headlines('number is no sink', 'string is no sink', 'boolean is no sink'),
  });
  example('blame a callback that returns nothing, or is declared elsewhere', {
    code: `${router}app.get('/', «(c) => { c.path; }»); const late = async () => 1; app.get('/', «late»); app.get('/', «(c): Date => new Date()»);`,
    messages: headlines('void is no sink', 'number is no sink', 'Date is no sink'),
  });
  example(
    'are compared with the annotated parameters of a callback',
    `/** @onUnimplemented */ type Cb = (a: 1 | 2) => void; declare function f<T>(k: 1, cb: Cb): T; declare function f<T>(k: 2, cb: Cb): T; f(2, «(a: 1) => {}»); f(2, «(a, b) => {}»);`,
  );
  example('take written type arguments', {
    code: `declare function f<V, W = V[]>(a: string, d: Decoder<V>, e?: Decoder<W>): V; declare function f<V, W = V[]>(a: Date, d: Decoder<V>, e?: Decoder<W>): V;
           declare function g<E>(a: 1, h: { by: Handles<E> }): E; declare function g<E>(a: 2, h: { by: Handles<E> }): E; declare const h: Handles<string>;
           f<number>(new Date(), «dates»); f<Date>('', dates); g<Date>(2, { by: «h» }); f<Date, 1>(new Date(), dates, «dates»);`,
    messages: headlines(
      'Decoder<Date> cannot decode number',
      'Handles<string> cannot handle Date',
      'Decoder<Date> cannot decode 1',
    ),
  });
  example('take a type argument from another argument', {
    code: `declare function f<V>(k: 1, v: V, d: Decoder<V>): V; declare function f<V>(k: 2, v: V, d: Decoder<V>): V; f(2, '', «dates»); f(2, '', «1»);`,
    messages: headlines('Decoder<Date> cannot decode string', 'number cannot decode string'),
  });
  example('blame the one argument whose type is computed, where no other can be wrong', {
    code: `declare function f<V>(k: 1, v: V, f: Field<V>): V; declare function f<V>(k: 2, v: V, f: Field<V>): V; f(2, login, «'usr'»); f(1, login, «'usr'»);
           declare function g<V>(k: 1, v: V, w: V, f: Field<V>): V; declare function g<V>(k: 2, v: V, w: V, f: Field<V>): V; g(2, login, 1, 'user');
           declare function h(a: 1): void; declare function h(a: 2): void; h(f(2, login, 'user'));`,
    messages: headlines('no field of Login', 'no field of Login'),
  });
  example(
    'are chosen by the length of a tuple',
    `new Map<string, Sink>([['a', sink], ['b', «1»]]); new Set<Sink>([«1»]); [sink].concat([«1»]); new Map<Sink, 1>([[«'a'», 1]]); new Map<string, Sink>([[1, sink]]);`,
  );
  example(
    'are silent where the closest ones disagree, or one fails for another reason',
    `declare function f<T>(o: { a: Sink; b: T; c: 1 }): T; declare function f<T>(o: { a: 1; b: T; c: 2 }): T; f({ a: 1, b: 1, c: 1 });
     declare function g<T>(a: Decoder<T>): T; declare function g<T>(a: { url: string; v?: T }): T; g({ url: 1 }); g({ url: '', x: 1 }); g({ url: undefined });
     declare function h(a: Sink): void; declare function h(a: 'stdout'): void; h('stdot');`,
  );
  example(
    'are silent on a valid call that is a wrong argument',
    `declare function f<T>(a: Decoder<T>): T; declare function f<T extends string>(a: T): T; declare function g(n: number): void; g(f('a'));`,
  );
});

describe('type arguments', () => {
  example('are compared with a constraint that depends on the others', {
    code: `interface A<K, D extends Decoder<K[]> & { id: 1 }> {} declare function f<K, D extends Decoder<K> | 1>(): void; class B<K, D extends Decoder<K>> {}
           type D = Decoder<1[]> & { id: 1 }; type X = A<string, «D»>; type Y = A<1, D>; type Z = A<1, Decoder<1[]>>; f<string, «D»>(); class C extends B<2, «D»> {}`,
    messages: headlines('D cannot decode string[]', 'D cannot decode string', 'D cannot decode 2'),
  });
  example('come from the receiver, its bases and the call that made it', {
    code: `declare class Form<V = object> { constructor(v: V); focus(f: Field<V>): void; first: Field<V>; on<H extends Handles<V>>(h?: H): H }
           class Sub extends Form<Login> {} declare function use<V>(v: V): { focus(f: Field<V>): void };
           const form = new Form(login); form.focus(«1»); form.first = «1»; new Sub(login).focus(«1»); use(login).focus(«1»); const { focus } = use(login); focus(«1»);
           form.on<«1»>(); form.on(«1»); new Sub(login).on<«Handles<1>»>();`,
    messages: headlines(
      ...Array<string>(5).fill('no field of Login'),
      'number cannot handle Login',
      'number cannot handle Login',
      'Handles<1> cannot handle Login',
    ),
  });
  example('come from the class that inherits a constructor', {
    code: `class Form<V = object> { constructor(f: Field<V>) {} } class A extends Form<Login> {} class B extends Form<Login> { constructor() { super(«1»); } } new A(«1»);`,
    messages: headlines('no field of Login', 'no field of Login'),
  });
  example('come from the type that inherits a property', {
    code: `interface Base<V> { first: Field<V> } interface Options<W> extends Base<W> {} const a: Options<Login> = { first: «1» };`,
    messages: headlines('no field of Login'),
  });
  example(
    'of the wrong number are not explained',
    `declare function f<A extends Sink, B>(a?: A): B; f<1>(); f<1, 1, 1>(1);`,
  );
});

describe('variance', () => {
  example(
    'a type that only takes its argument in is not blamed for it',
    `interface Fn<T> { run: (t: T) => void } type Cb<T> = (t: T) => void;
     interface A<T> { a: (all: Map<1, T>[]) => void } interface B<T> { b: Cb<T> } interface C<T> extends Fn<T> {} interface D<in T> { d: Fn<T>; next: D<T> }
     declare const a: A<Date>, b: B<Date>, c: C<Date>, d: D<Date>; const w: A<Sink> = a, x: B<Sink> = b, y: C<Sink> = c, z: D<Sink> = d;`,
  );
  example(
    'one that hands it to a callback is',
    `interface Fn<T> { run: (t: T) => void } interface A<T> { each(f: Fn<T>): void } interface B<T> { get(): T; set: (t: T) => void }
     declare const a: A<Date>, b: B<Date>, m: Map<1, Date>; const x: A<Sink> = «a», y: B<Sink> = «b», z: ReadonlyMap<1, Sink> = «m»;`,
  );
});

describe('silence', () => {
  example(
    'where only `undefined` is wrong, inside any container',
    `/** @onUnimplemented */ interface A<T> { v: T } type N = number | undefined;
     declare const map: { v: Map<1, N> }, set: { v: Set<N> }, late: { v: Promise<N> }, pair: { v: [1, N] }, all: { v: Record<string, N> }, both: { v: N } & { w: 1 };
     const a: A<Map<1, number>> = map, b: A<ReadonlyMap<1, number>> = map, c: A<Set<number>> = set, d: A<Promise<number>> = late, e: A<[1, number]> = pair,
       f: A<Record<string, number>> = all, g: A<number> & { w: 1 } = both, h: (A<number> & { w: 1 }) | 1 = both;`,
  );
  example(
    'where a nested key is only misspelt',
    `/** @onUnimplemented */ interface A { id: 1; in?: { a?: 1; in?: { b?: 1 } }; all?: { c?: 1 }[] }
     const a: A = { id: 1, in: { x: 1 } }, b: A = { id: 1, in: { in: { x: 1 } } }, c: A = { id: 1, all: [{ x: 1 }] }, d: A[] = [{ id: 1, in: { x: 1 } }];`,
  );
  example(
    'where a literal was meant as one of the literals beside a tagged type',
    "const a: Sink | 'out' = 'otu', b: Sink | 1 | 2 = 3, c: Sink | `/${string}` = 'a', d: Sink | 'out' = «1»;",
  );
});
