import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';
import { headlines } from './headlines';

const files = {
  'sink.ts': `/** @onUnimplemented {Self} is no sink */ export interface Sink { write(line: string): void }`,
  'global.ts': `declare global { type Sink = import('./sink').Sink; var sink: Sink, flag: boolean; } export {};`,
};
const example = examplesOf('on-unimplemented', { files, broken: true });

describe('spreads', () => {
  example(
    'of a tuple, and the arguments after one',
    `declare function f(a: string, b: Sink, c?: Sink): void; declare const bad: [string, 1], good: readonly [string, Sink], other: [1, Sink];
     f(...«bad»); f(...good, «1»); f(...other); f('', ...[sink, «1»]);`,
  );
  example(
    'of a list',
    `declare function f(...all: Sink[]): void; declare const all: Set<1>; f(sink, ...«all»); f(...[sink], «1»);`,
  );
});

example(
  'a getter in a literal',
  `const a: { to: Sink }[] = [{ get to() { if (flag) return sink; return «1»; } }, { get «to»(): number { return 1; } }, { get to() { return sink; } }, { get to() { return «1»; }, set to(v) {} }];`,
);

describe('abstract members', () => {
  const job = `/** @onUnimplemented {Self} is no job of {T} */ abstract class Job<T> { abstract run(t: T): void; abstract id: 1 }\n`;
  example('that a class leaves out', {
    code: `${job}class A extends «Job»<1> {} abstract class Half extends Job<2> { id = 1 as const } class B extends «Half» {} const C = class extends «Half» {};`,
    messages: [
      'A is no job of 1\nhelp: `A` is missing `run` and `id`',
      'B is no job of 2\nhelp: `B` is missing `run`',
      /is no job of 2/,
    ],
  });
  example(
    'of another class are not explained',
    `${job}abstract class More extends Job<1> { abstract more(): void } class A extends More { run() {} id = 1 as const }`,
  );
});

describe('JSX', () => {
  const jsx = examplesOf('on-unimplemented', { files, broken: true, filename: 'main.tsx' });
  const namespace = (more = '') =>
    `declare global { namespace JSX { interface Element extends Sink {} interface ElementChildrenAttribute { children: {} } interface IntrinsicAttributes { key?: 1 } ${more} } }\n`;
  const image = `${namespace()}/** @onUnimplemented {Self} is no {This} */ interface Image { src: string; alt: string }\n`;

  jsx('props as a whole', {
    code: `${image}declare function A(p: Image): JSX.Element; <«A» src="a" />; <«A» src="a" alt={1}></A>; <«A» />;`,
    messages: [
      '{ src: string; } is no Image\nhelp: `{ src: string; }` is missing `alt`',
      '{ src: string; alt: number; } is no Image\nhelp: check `alt`',
      /^\{\} is no Image/,
    ],
  });
  jsx(
    'only the part of the props that fails',
    `${image}interface Wide extends Image { width: 1 } declare function A(p: Wide): JSX.Element; declare function B(p: Image & { id: 1 }): JSX.Element; declare const alt: string | undefined;
     <«A» width={1} src="" />; <A src="" alt="" />; <«B» id={1} />; <B src="" alt="" />; <B id={1} src="" alt="" extra />; <B id={1} src="" alt={alt} />;`,
  );
  jsx(
    'a spread, unless something later overrides it',
    `${namespace()}declare function A(p: { to: Sink; id: 1 }): JSX.Element; declare const bad: { to: 1 }, good: { to: Sink };
     <A id={1} {...«bad»} />; <A {...{ id: 1, to: «1» }} />; <A id={1} {...good} {...«bad»} />; <A {...bad} to={sink} />; <A {...bad} {...good} id={2} />;`,
  );
  jsx(
    'the overload that the props come closest to',
    `${namespace()}declare function A<T>(p: { as: T; to: Sink; k: 'a' }): JSX.Element; declare function A(p: { to: string; k: 'b'; id: 1 }): JSX.Element;
     <A k="b" to="file" id={2} />; <A k="a" key={1} as={1} to=«"file"» />;`,
  );
  jsx('a component that gives no element', {
    code: `${namespace()}declare function A(): number; declare const ui: { B(): Date }; <«A» />; <«ui.B»></ui.B>;`,
    messages: headlines('number is no sink', 'Date is no sink'),
  });
  jsx('a component that is no `ElementType`', {
    since: '5.1',
    code: `${namespace('type ElementType = string | ((p: any) => Sink) | (new (p: any) => { render(): Sink });')}
           declare function A(): number; declare class B { render(): Date } declare function C(p: { id: 1 }): Sink; <«A» />; <«B» />; <C />;`,
    messages: headlines('number is no sink', 'Date is no sink'),
  });
});

describe('JavaScript', () => {
  example('`@satisfies`', {
    filename: 'main.js',
    code: `// @ts-check
      export const a = /** @satisfies {Sink} */ («1»), b = /** @satisfies {{ to: Sink[] }} */ ({ to: [«1»] });
      /** @satisfies {Sink} */
      export const c = «'a'»;`,
  });
  example('`@type`, `@param` and `@returns`', {
    filename: 'main.js',
    code: `// @ts-check
      /** @type {Sink} */ const a = «1»;
      /** @param {Sink} to @returns {Sink} */ function f(to) { return «1»; } f(«1»);`,
  });
});
