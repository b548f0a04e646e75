import { describe, expect, it } from 'vitest';
import { examplesOf } from '../../support/examples';
import { lint } from '../../support/project';

const example = examplesOf('must-use');
const roll = `/** @mustUse keep it */ declare function roll(...all: unknown[]): number; declare const ok: boolean;`;
const job = `/** @mustUse start it */ interface Job { id: number } declare function job(): Job;`;

describe('discarding', () => {
  example(
    'through wrappers',
    `${roll} «roll()»; («roll()»)!; «roll()» as unknown; <unknown>«roll()»; «roll()» satisfies number; await «roll()»;`,
  );
  example(
    'in operands',
    `${roll} ok && «roll()»; roll() || «roll()»; ok ? «roll()» : ok && «roll()»; const a = («roll()», roll());`,
  );
  example('in the head of a loop', `${roll} for («roll()»; roll(); «roll()», «roll()»);`);
  example('as a tagged template and an optional call', `${roll} «roll\`a\`»; «roll?.()»;`);
  example(
    'is not using',
    `${roll} void roll(); roll() ? 1 : 2; const f = () => roll(); [roll()].length; -roll(); void (ok && roll());`,
  );
  example('offers `void`, around an assertion too', {
    code: `${roll} «roll()» as 1; ok && await «roll()»;`,
    suggested: [`${roll} void (roll() as 1); ok && await roll();`, `${roll} roll() as 1; ok && void await roll();`],
    messages: Array<string>(2).fill('The result of `roll` must be used: keep it'),
  });
});

describe('callbacks', () => {
  example(
    'wherever the `void` was written',
    `${roll} interface Listener { (): void } interface Base { done: () => void } interface Options extends Base { step(): void }
    declare function listen(...listeners: Listener[]): void; listen(() => «roll()», ok ? () => «roll()» : () => {});
    declare function start(options: Options): void; start({ done: () => «roll()», step: () => «roll()» });
    declare function effect(run: () => (() => void) | undefined): void; effect(() => () => «roll()»);
    effect(() => { return () => «roll()»; });
    declare function keep<T>(value: T): void; keep<() => void>(() => «roll()»); keep(() => roll());
    declare function bound<T extends () => void>(value: T): void; bound<() => void>(() => «roll()»);
    declare class Box<T> { constructor(ready?: () => void); put(value: T): void }
    new Box<() => void>(() => «roll()»).put(() => «roll()»);
    declare function table(all: Record<string, { run: () => void }>): void; table({ a: { run: () => «roll()» } });
    declare function pair(a: () => number): void; declare function pair(a: () => void, b: 1): void; pair(() => roll());
    function make(): Listener { return () => «roll()»; } async function later(): Promise<Listener> { return () => «roll()»; }
    let assigned: Listener; assigned = () => «roll()»; const list: Listener[] = [() => «roll()»];
    const free = () => roll(); function unwritten() { return () => roll(); }`,
  );
  example('drop their concise result where they are declared to return `void`', {
    code: `${roll} [1].forEach(() => «roll()»);`,
    suggested: [`${roll} [1].forEach(() => void roll());`],
  });
  example(
    'also in operands, properties and annotated variables',
    `${roll} type Handler = () => void; declare function on(handlers: { done?: Handler }): void;
     [1].forEach((n) => (n ? «roll()» : ok && «roll()»)); on({ done: () => «roll()» }); const f: Handler = async () => await «roll()»;`,
  );
  example(
    'not where the caller may look at it',
    `${roll} declare function a(f: () => unknown): void; declare function b(f: () => void | number): void; declare function c<T>(f: () => T): T;
     declare function d(f: any): void; a(() => roll()); b(() => roll()); c<void>(() => roll()); d(() => roll()); (() => roll())();`,
  );
  example(
    'not where a later overload takes it',
    `${roll} declare function it(f: () => void): void; declare function it(f: () => number): void; it(() => roll());`,
  );
  example(
    'a thenable is run by `finally` and by an async function',
    `/** @mustUse */ interface Query extends PromiseLike<void> {} declare function query(): Query;
     Promise.resolve().finally(() => query()); [1].forEach(async () => query()); [1].forEach(() => «query()»);`,
  );
  example(
    'have no result where they are expected to throw',
    `${roll} declare const expect: any, assert: { throws(f: () => void): void }; declare function run(f: () => void): void;
     expect(() => { roll(); }).not.toThrow(); expect(() => { roll(); }).to.throw(); assert.throws(() => roll());
     { const act = () => { roll(); }; expect(act).toThrowError(); } { const act = () => { «roll()»; }; run(act); }
     expect(() => { «roll()»; }).toBeDefined();`,
  );
});

describe('functions', () => {
  example('through `call` and `apply`', {
    code: `${roll} «roll.call(null, 1)»; «roll.apply(null, [1])»; roll.bind(null); ({ call: () => 1 }).call();`,
    messages: Array<string>(2).fill('The result of `roll` must be used: keep it'),
  });
  example('through `call` without strict types', {
    compilerOptions: { strictBindCallApply: false },
    code: `${roll} ${job} «roll.call(null)»; «job.apply(null)»;`,
  });
  example(
    'through `call`, by overload',
    `interface A { /** @mustUse */ level(): number; level(n: number): number } declare const a: A, list: [number];
     «a.level.call<A, any, unknown>(a)»; a.level.call(a, 1); a.level.apply(a, list);`,
  );
  example('under another name', {
    files: { 'lib.ts': `/** @mustUse */ export const a = () => 1;` },
    code: `import { a as b } from './lib'; «b()»; const c = b; «c()»;`,
  });
  example(
    'as properties and constructors',
    `declare const o: { /** @mustUse */ a: () => 1 }; «o.a()»; «o['a']()»; class A { /** @mustUse */ constructor() {} } «new A()»; class B extends A { constructor() { super(); } }`,
  );
  example(
    'by overload, also when inherited',
    `interface A { /** @mustUse */ level(): number; level(n: number): number }
     class B implements A { level(n?: number) { return 1; } } «new B().level()»; new B().level(1);`,
  );
  example(
    'until an override opts out',
    `class A { /** @mustUse */ m() { return 1; } } class B extends A { /** @canIgnore */ m() { return 2; } } class C extends B { m() { return 3; } } new C().m();`,
  );
  example('only if every member of a union asks', `declare const o: { /** @mustUse */ f(): 1 } | { f(): 2 }; o.f();`);
  example(
    'unless nothing comes back',
    `/** @mustUse */ declare function run<T>(f: () => T): T; run(() => {}); await run(async () => {}); «run(async () => {})»;`,
  );
});

describe('types', () => {
  example('inside unions, arrays, tuples and promises', {
    code: `${job} declare function a(): Job | null; declare function b(): Promise<readonly [1, Job[]]>; «a()»; await «b()»;`,
    messages: ['This `Job` must be used: start it', 'The `Job` in this result must be used: start it'],
  });
  example(
    'not inside other objects',
    `${job} declare function a(): { job: Job }; declare function b(): () => Job; a(); b();`,
  );
  example(
    'in intersections and constraints',
    `${job} declare function a(): Job & { b: 1 }; «a()»; function f<T extends Job>(make: () => T) { «make()»; }`,
  );
  example(
    'as aliases that the checker erases',
    `/** @mustUse */ type Code = number; declare function a(): Promise<Code[]> | undefined; await «a()»;`,
  );
  example(
    'as a union that was widened',
    `/** @mustUse */ type R = { ok: 1 } | { ok: 0 }; declare function a(): R; const b = (n: 1 | 0) => (n ? a() : null); «b(1)»;`,
  );
  example(
    'behind `Readonly` and the type arguments of a receiver',
    `${job} /** @mustUse */ type Code = number; interface Api<T> { run(): T } declare const api: Api<Code>, a: () => Readonly<Job>; «api.run()»; «a()»;`,
  );
  example(
    'unless a promise that is kept still holds the value',
    `${job} declare function later(): Promise<Job>; const kept = later(); let last: Job; kept.catch(() => {}); await Promise.all([kept]); later().then((j) => (last = j)); «later().catch(() => {})»;`,
  );
  example(
    'behind `Omit` and `Pick`, under any alias',
    `${job} type Bare = Omit<Job, 'id'>; type Without<T, K extends string> = Omit<T, K>; /** @canIgnore */ type Free = Pick<Job, 'id'>;
     declare const a: () => Pick<Job, 'id'>, b: () => Bare, c: () => Without<Bare, 'x'> & { x: 1 }, d: () => Free, e: () => Omit<{ job: Job }, 'x'>;
     «a()»; «b()»; «c()»; d(); e();`,
  );
  example('as members of an enum', {
    code: `/** @mustUse */ enum Status { Done, Failed, Unknown } const a = () => Status.Failed as const; declare function b(): Status.Done | Status.Failed; «a()»; «b()»;`,
    messages: Array<string>(2).fill('This `Status` must be used'),
  });
  example(
    'through `call`, unless the value was there before',
    `${job} /** @mustUse */ class A { a(): this { return this; } } declare const old: A, all: Job[];
     «job.call(null)»; old.a.call(old); all.pop.call(all);`,
  );
  example(
    'not a thenable that a promise has run',
    `/** @mustUse */ interface Query extends PromiseLike<void> {} declare function run(): Promise<Query>; run();`,
  );
  example('but not the class itself', `/** @mustUse */ class A {} declare function mixin(): typeof A; mixin();`);
  example(
    'unless an alias opts out',
    `${job} /** @canIgnore */ type Running = Job; declare function a(): Running; a();`,
  );
  example(
    'unless the value was there before',
    `${job} declare const all: Job[], byId: Map<1, Job>, one: Job; declare function check<T>(value: T): T;
     all.shift(); all.sort(); byId.get(1); byId.set(1, one); check(one); «check(job())»;`,
  );
  example(
    'through a fluent chain only on a new value',
    `/** @mustUse */ class A { a(): this { return this; } b<T>(this: T): T { return this; } }
     declare const old: A, all: A[]; old.a().b(); all.at(0)?.a(); «new A().a().b()»;`,
  );
  example(
    'recursive and very deep ones end silently',
    `type Deep = Deep[] | Promise<Deep>; type Grow<T> = Grow<[T]>[] | T; declare function a(): Deep; declare function b(): Grow<1>; a(); b();`,
  );
  example('circular inheritance ends silently', {
    code: `${job} interface A extends B {} interface B extends A {} class C extends C {} declare function a(): A; a(); new C();`,
    broken: true,
  });
});

describe('options', () => {
  const kit = `export interface Box {} export declare function box(): Box; export declare class Scale { weigh(): number; tare(): number }`;
  const options = {
    types: [{ from: 'package', package: '@acme/kit', name: 'Box', message: 'post it' }],
    functions: ['Scale.weigh'],
  };
  const code = (path: string) =>
    `import { box, Scale } from '${path}'; «box()»; «new Scale().weigh()»; new Scale().tare();`;
  const pnpm = 'node_modules/.pnpm/@acme+kit@1.0.0/node_modules/@acme/kit/index';

  example('match a package under pnpm', {
    options,
    files: { [`${pnpm}.d.ts`]: kit },
    code: code(`./${pnpm}`),
    messages: ['This `Box` must be used: post it', /weigh/],
  });
  example('match types from @types', {
    options,
    files: { 'node_modules/@types/acme__kit/index.d.ts': kit },
    code: code('@acme/kit'),
  });
  example('match an ambient module', {
    options,
    files: { 'node_modules/a/a.d.ts': `declare module '@acme/kit' { ${kit.replaceAll('declare ', '')} }` },
    code: `/// <reference path="node_modules/a/a.d.ts" />\n${code('@acme/kit')}`,
  });
  example('match a file', {
    options: { functions: [{ from: 'file', path: 'lib.ts', name: 'box' }] },
    files: { 'lib.ts': kit },
    code: `import * as lib from './lib'; «lib.box()»; function box() { return 1; } box();`,
  });
  example('turn presets off', { options: { presets: ['diagnostics'] }, code: `''.trim(); «new Error()»;` });

  it.each([
    { presets: ['underscore'] },
    { types: [{ from: 'package', name: 'A' }] },
    { functions: [{ from: 'lib', name: 'a', mesage: '' }] },
  ])('refuse %j', (bad) => {
    expect(() => lint({ 'a.ts': '' }, 'a.ts', { rules: { 'must-use': ['error', bad] } })).toThrow(
      /diagnostic\/must-use/,
    );
  });
});
