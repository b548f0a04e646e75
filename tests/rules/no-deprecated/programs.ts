/** Small programs that use deprecated things in ordinary ways, and print what they see. */
import fc from 'fast-check';
import type { Files } from '../../support/project';

const to = (text: string) => `/** @deprecated(replacement = "${text}") */`;

/** Each old name behaves like its replacement for a caller, and for nobody else. */
export const LIBRARY = `
export function twice(n: number): number { return n * 2; }
${to('twice')} export function double(n: number): number { return n * 2; }
export function span(start: number, end?: number): string { return start + '..' + (end ?? ''); }
${to('span(start, end)')} export function upTo(end: number, start: number): string { return span(start, end); }
${to('span(start, end)')} export function range(start: number, end?: number): string { return span(start, end); }
${to('n * n')} export function square(n: number): number { return n * n; }
${to('a - b')} export function minus(a: number, b: number): number { return a - b; }
${to('on ? n : on')} export function when(on: number, n: number): number { return on ? n : on; }
${to('twice(a) + b')} export function step(a: number, b: number): number { return twice(a) + b; }
${to('-a')} export function negate(a: number, ignored?: number): number { return -a; }
export const LIMIT: number = 3;
${to('LIMIT')} export const MAX: number = 3;
export interface Options { size?: number; ${to('size')} width?: number; mode?: Mode; level?: Level }
export type Mode = 'fast' | 'slow' | ${to('fast')} 'quick';
export enum Level { Low, High, ${to('High')} Top }

export function apply(options: Options): string {
  return [options.size ?? options.width, options.mode === 'slow', options.level === Level.Low].join();
}
export class Counter {
  private value = 0;
  get count(): number { return this.value; }
  set count(n: number) { this.value = n; }
  ${to('count')} get total(): number { return this.value; }
  ${to('count')} set total(n: number) { this.value = n; }
  add(n: number): number { return (this.value += n); }
  ${to('add')} bump(n: number): number { return (this.value += n); }
  ${to('this.add(-n)')} drop(n: number): number { return (this.value -= n); }
}
${to('Counter')} export class Tally extends Counter {}
export const shared: Counter = new Counter();
`;

const NAMES = 'apply Counter double Level LIMIT MAX minus negate range shared square step Tally twice upTo when'.split(
  ' ',
);

const STATE = `
import * as lib from 'LIBRARY';
export let ticks = 0;
export function tick(): number { print('tick', ++ticks); return ticks; }
export const listeners = new Set<unknown>();
export const kept: { options: lib.Options; made: object; counter: lib.Counter } = { options: {}, made: {}, counter: new lib.Counter() };
export const hooks: (() => void)[] = [];
`;

/** `@` stands before a name of the library, and `#` for a number. */
const NUMBERS = [
  '@double(#)',
  '@square(#)',
  '@minus(#, #)',
  '@when(#, #)',
  '@step(#, #)',
  '@negate(#)',
  '@negate(#, #)',
  '# + #',
  '# * #',
  '(# || #)',
  '@shared.bump(#)',
  '@shared.drop(#)',
  'kept.counter.bump(#)',
  '@upTo(#, #).length',
];
const LEAVES = ['tick()', 'ticks', 'local', 'local++', '@MAX', '@shared.total', '@shared.count', '@LIMIT'];

const STATEMENTS = [
  'print(#)',
  'print(@upTo(#, #), @range(#))',
  '@minus(#, #).toFixed()',
  '@shared.total = #',
  'print(@apply({ width: # }))',
  `print(@apply({ mode: 'quick', level: @Level.Top }))`,
  'print([#].map(@double))',
  'listeners.add(@double)',
  'kept.made = new @Tally()',
  'print(((twice: number) => @double(twice))(#))',
  'hooks.push(() => print(#))',
  'hooks.forEach((hook) => hook())',
];

/** Code that implements, overrides, stores or tests a name, and so can tell the two apart. */
const OBSERVERS = [
  'kept.counter = new (class extends @Counter { override bump(n: number) { return n + 100; } })()',
  'kept.counter = new (class extends @Counter { override add(n: number): number { return this.bump(n) + 1; } })()',
  'kept.counter = new (class extends @Counter { override get total() { return 7; } })()',
  'kept.counter.bump = () => 9',
  'Object.assign(@shared, { add: () => 5 })',
  `Object.defineProperty(@shared, 'total', { value: 11, writable: true })`,
  'print(kept.counter.total)',
  'print(listeners.has(@double), ((twice: number) => listeners.has(@double))(0))',
  'print([...listeners].some((each) => each === @double))',
  'print(kept.made instanceof @Tally)',
  'kept.options = { width: # }',
  `kept.options = { mode: 'quick', level: @Level.Top }`,
  'print(kept.options.size ?? kept.options.width)',
  `print('width' in kept.options, Object.keys(kept.options))`,
  `print(kept.options.mode === 'quick', kept.options.level === @Level.Top)`,
  'print(@apply({ size: 1, ...(local ? { width: 2 } : {}) }))',
  'print(@apply({ ...kept.options, width: 4 }))',
  '{ const { width, ...others } = kept.options; print(width, others) }',
  '// eslint-disable-next-line\nprint(listeners.delete(@double))',
  `{ ${to('fresh')} const old = (n: number) => n + 1; print(old(#)); const fresh = (n: number) => n + 1; print(old(1)) }`,
  `{ ${to('fresh')} function old() { return 1; } function help(): number { return old(); } function fresh() { return help(); } print(old()) }`,
];

function filled(templates: readonly string[], part: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc
    .tuple(fc.constantFrom(...templates), fc.array(part, { minLength: 3, maxLength: 3 }))
    .map(([template, parts]) =>
      template.split('#').reduce((text, next, index) => `${text}${parts[index - 1] ?? ''}${next}`),
    );
}

const leaf = fc.constantFrom(...LEAVES);
const simple = fc.oneof(leaf, filled(NUMBERS, leaf));
const number = fc.oneof(simple, filled(NUMBERS, simple));
const statement = fc.oneof(
  { weight: 4, arbitrary: filled(STATEMENTS, number) },
  { weight: 1, arbitrary: filled(OBSERVERS, leaf) },
);

const file = fc
  .record({
    statements: fc.array(statement, { minLength: 4, maxLength: 9 }),
    style: fc.constantFrom('named', 'namespace', 'renamed'),
    end: fc.constantFrom(';', ''),
  })
  .map(({ statements, style, end }) => {
    const body = statements.map((each) => `${each}${end}\n`).join('');
    const used = NAMES.filter((name) => body.includes(`@${name}`));
    const prefix = { named: '', namespace: 'lib.', renamed: 'my' }[style];
    const names =
      style === 'namespace'
        ? '* as lib'
        : `{ ${used.map((name) => (prefix ? `${name} as my${name}` : name)).join(', ')} }`;
    const code = body.replace(/@(?!deprecated)/g, prefix);
    return `import ${names} from 'LIBRARY'${end}\nimport { hooks, kept, listeners, tick, ticks } from './state'${end}\nlet local = 1${end}\n${code}`;
  });

export interface Program {
  readonly files: Files;
  /** The order in which the files are fixed. */
  readonly order: readonly string[];
}

/** `a.ts` runs, then `b.ts`. They import the library by `specifier`. */
export function programs(specifier: string): fc.Arbitrary<Program> {
  return fc
    .record({ a: file, b: file, order: fc.shuffledSubarray(['a.ts', 'b.ts'], { minLength: 2 }) })
    .map(({ a, b, order }) => {
      const texts = Object.entries({ 'state.ts': STATE, 'a.ts': a, 'b.ts': b });
      return {
        files: Object.fromEntries(texts.map(([name, text]) => [name, text.replace('LIBRARY', specifier)])),
        order,
      };
    });
}
