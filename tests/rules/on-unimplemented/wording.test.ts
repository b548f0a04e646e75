import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';

const example = examplesOf('on-unimplemented', { broken: true });

/** A tagged alias of a primitive, about which the rule has no helps of its own to add. */
const tagged = (tag: string, code: string) =>
  `/** @onUnimplemented${tag} */ type N<T = 1> = number; declare function f(n: N<'t'>): void;\n${code}`;
const says = (name: string, tag: string, code: string, ...messages: (string | RegExp)[]) => {
  example(name, { code: tagged(tag, code), messages });
};

describe('templates', () => {
  says('a default message', '', `f(«''»);`, '`string` does not implement `N`');
  says(
    'label and notes',
    `(note = "n {T}", label = "l {This}", message = "m", note = "{{{Self}}} {Other} $& {{ name }}")`,
    `f(«''»);`,
    'm\nlabel: l N\nnote: n "t"\nnote: {string} {Other} $& { name }',
  );
  says(
    'the item around the site',
    ' {ItemContext}',
    `f(«''»); class A { m() { f(«''»); } constructor() { f(«''»); } } async () => f(«''»);`,
    'a module',
    'a method',
    'a constructor',
    'an async function',
  );
  says(
    'a long type is cut at a member',
    ' {Self}',
    `f(«{ alpha: 1, beta: { gamma: 1, delta: 1, epsilon: 1, zeta: 1, eta: 1 } }»);`,
    '{ alpha: number; beta: { gamma: number; delta: number; … } }',
  );
  says('text without quotes', ' {T:text} {Self:text} {This:text} {T:other}', `f(«'a'»);`, 't a N {T:other}');
  says('an unclosed string still speaks', `(message = "no {Self})`, `f(«''»);`, 'no string');
  says('prose in parentheses still speaks', `(no {Self} here)`, `f(«''»);`, 'no string here');
  says('a missing comma loses nothing', `(message = "m" note = "n")`, `f(«''»);`, 'm\nnote: n');
});

describe('filters', () => {
  const on = (filter: string) => `(on(${filter}, message = "yes"), message = "no")`;

  says(
    'Self, widened, exact or without type arguments',
    on(`any(Self = "boolean", Self = "'a'", Self = "Map")`),
    `f(«true»); f(«'a'»); f(«'b'»); f(«new Map<1, 2>()»);`,
    'yes',
    'yes',
    'no',
    'yes',
  );
  says('a type parameter', on(`T = "string"`), `f(«''»); const n: N = «''»;`, 'yes', 'no');
  says(
    'all and not',
    on(`all(not(local), site = "argument"), callee = "f"`),
    `class A {} f(«new A()»); f(«new Date()»); const n: N = «new Date()»;`,
    'no',
    'yes',
    'no',
  );
  says(
    'direct',
    on('direct'),
    `declare const all: string[]; const a: N[] = «all»; const b: N[] = [«''»];`,
    'no',
    'yes',
  );
  says('a tag whose cases all miss is silent', `(on(Self = "string", note = "n"))`, `f(«''»); f(true);`, /\nnote: n$/);
  example('a silent tag leaves the word to the type around it', {
    code: `/** @onUnimplemented(on(local, message = "inner")) */ interface A { a: 1 } /** @onUnimplemented outer */ interface B extends A {} const b: B = «1»;`,
    messages: [/^outer/],
  });
  for (const [locale, message] of Object.entries({ de: 'yes', 'DE-at': 'yes', de_CH: 'yes', den: 'no', fr: 'no' }))
    example(`the locale ${locale}`, {
      settings: { diagnostic: { locale } },
      code: tagged(on('locale = "de"'), `f(«''»);`),
      messages: [message],
    });
  says('no locale', on('not(locale = "de")'), `f(«''»);`, 'yes');
  example('a type parameter that has the name of a filter', {
    code: `/** @onUnimplemented${on('Locale = "1", Name = "2"')} */ type A<Locale, Name> = number; const a: A<1, 2> = «''»;`,
    messages: ['yes'],
  });
  says('a filter that means nothing never matches', on('not(locl)'), `f(«''»);`, 'no');
});

describe('other sources', () => {
  example('a tag on the offending type speaks for a target without one', {
    code: `/** @onUnimplementedFor(type = "string", message = "unwrap the {T}") */ class Box<T> { v?: T } class Sub extends Box<1> {}
           const a: string = «new Box<Date>()»; const b: number = new Box();`,
    messages: ['unwrap the Date'],
  });
  example('an option has the same placeholders', {
    options: {
      types: [{ from: 'file', name: 'Id', message: '{Self} is no {This}', label: 'here', notes: ['a', 'b'] }],
    },
    code: `type Id = number; const a: Id = «''»;`,
    messages: ['string is no Id\nlabel: here\nnote: a\nnote: b'],
  });
});

describe('helps', () => {
  const sink = `/** @onUnimplemented no */ interface Sink { write(line: string): void; size: number }`;

  example('members and implementers', {
    code: `${sink} abstract class Base implements Sink { write() {} size = 1 } class A extends Base {} class B extends A {} const s: Sink = «{ size: '' }»;`,
    messages: [
      'no\nhelp: `{ size: string; }` is missing `write`\nhelp: `size` is `string`, but must be `number`\nhelp: `Sink` is implemented by `A` and `B`',
    ],
  });
  const steps = `${sink} declare const open: () => Promise<Sink>, make: () => Sink; class Out { write() {} size = 1 }\n`;
  example('a forgotten await, call or new', {
    code: `${steps}const a: Sink[] = [«open()», «make», «Out»]; const b: { make: Sink } = { «make» };`,
    suggested: [
      `${steps}const a: Sink[] = [await open(), make, Out]; const b: { make: Sink } = { make };`,
      `${steps}const a: Sink[] = [open(), make(), Out]; const b: { make: Sink } = { make };`,
      `${steps}const a: Sink[] = [open(), make, new Out()]; const b: { make: Sink } = { make };`,
      `${steps}const a: Sink[] = [open(), make, Out]; const b: { make: Sink } = { make: make() };`,
    ],
  });
  example('no `await` where it would not compile', {
    code: `${steps}const a = (): Sink => «open()»;`,
    suggested: [],
    messages: [/await open\(\)`, in an `async` function$/],
  });
  const access = `/** @onUnimplemented {Self} */ type Access = 'read' | 'write';`;
  example('the nearest literals, or else all', {
    code: `${access} const a: Access[] = [«"wirte"», «'x'»];`,
    messages: ['"wirte"\nhelp: did you mean `"write"`?', '"x"\nhelp: use `"read"` or `"write"`'],
    suggested: [`${access} const a: Access[] = ["write", 'x'];`],
  });
  const kit = (at: string, version: string) => ({
    [`${at}/kit/package.json`]: JSON.stringify({ name: 'kit', version }),
    [`${at}/kit/index.d.ts`]: `/** @onUnimplemented no */ export declare class Key { private id }`,
  });
  example('two installed versions', {
    files: {
      ...kit('node_modules', '2.0.0'),
      ...kit('node_modules/old/node_modules', '1.0.0'),
      'node_modules/old/index.d.ts': `export { Key as Old } from 'kit';`,
    },
    code: `import { Key } from 'kit'; import { Old } from 'old'; const k: Key = «new Old()»;`,
    messages: [/^no\nhelp: `kit` is installed twice/],
  });
});
