import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';

const example = examplesOf('on-unimplemented', { broken: true });
const sink = `/** @onUnimplemented no */ interface Sink { write(): void }\n`;

describe('a help is offered only if it helps', () => {
  example('a step whose result fails the rest of the requirement', {
    code: `${sink}class A implements Sink { write() {} } class B { private constructor() {} write() {} } declare const late: Promise<Sink>, maybe: () => Sink | undefined;
           const a: (Sink & { flush(): void })[] = [«A», «late»], b: Sink[] = [«B»]; const c: Sink = «maybe»;`,
    suggested: [],
    messages: [/^no\nhelp: [^\n]*missing `write`$/, /^no\nhelp: [^\n]*missing `write`$/, /missing/, /missing/],
  });
  const kit = (at: string, version: string) => ({
    [`${at}/kit/package.json`]: JSON.stringify({ name: 'kit', version }),
    [`${at}/kit/index.d.ts`]: `/** @onUnimplemented no */ export declare class Key { private id } export declare class Big extends Key {} export declare class Lock { open(): void }`,
  });
  example('two copies, where one copy would do', {
    files: {
      ...kit('node_modules', '2.0.0'),
      ...kit('node_modules/old/node_modules', '1.0.0'),
      'node_modules/old/index.d.ts': `export * from 'kit';`,
    },
    code: `import { Key } from 'kit'; import { Big, Lock } from 'old'; const k: Key[] = [«new Big()», «new Lock()»];`,
    messages: [/installed twice/, /^no\nhelp: `Lock` is missing `id`/],
  });
  example('classes that ask not to be recommended', {
    code: `${sink}/** @doNotRecommend */ class A implements Sink { write() {} } class B extends A {}
           /** @deprecated */ class C extends A {}
           /** @internal */ class D extends A {}
           /** Not \`@internal\`. */ class E extends A {} const a: Sink = «1»;`,
    messages: [/implemented by `B` and `E`$/],
  });
  example('none, where the author says so', {
    options: { types: [{ from: 'file', name: 'B', message: 'b', helps: 'none' }] },
    code: `/** @onUnimplemented(message = "a", on(Self = "number", helps = "none")) */ interface A { a: 1 } interface B { b: 1 } const a: A[] = [«1», «''»], b: B = «1»;`,
    messages: ['a', 'a\nhelp: `string` is missing `a`', 'b'],
  });
});

describe('members', () => {
  example('two types of one name are told apart', {
    files: {
      'store.ts': `interface Id { value: number } interface Tag { name: '' } /** @onUnimplemented no */ export interface Row { id: Id; tag?: Tag }`,
    },
    code: `import type { Row } from './store'; interface Id { value: string } interface Tag { x: 1 } declare const row: { id: Id; tag?: Tag }; const a: Row = «row»;`,
    messages: ['no\nhelp: `id.value` is `string`, but must be `number`\nhelp: `tag` is missing `name`'],
  });
  example('one that is hidden is named', {
    code: `${sink}class A { protected write() {} } /** @onUnimplemented no */ class Key { private id = 1 } const a: Sink = «new A()», b: Key = «{ id: 1 }»;`,
    messages: [
      'no\nhelp: `write` is protected, but must be public',
      "no\nhelp: `id` is private, so only its own class and that class's heirs have it",
    ],
  });
});

example('a literal keeps its value where that is what is wrong', {
  code: "/** @onUnimplemented(message = '{Self}', helps = 'none') */ type A = `/${string}` | Uppercase<string> | 1n | false | RegExp; const a: A[] = [«'a'», «2n», «true», «1»];",
  messages: ['"a"', '2n', 'true', 'number'],
});
