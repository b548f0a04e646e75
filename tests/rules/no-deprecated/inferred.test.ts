import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';

const LIB = `
  export interface Toast { (text: string): void; /** @deprecated */ (code: number): void }
  export type Job = (toast: Toast) => void;
  export declare function useToast(): Toast;
  export declare function loadToast(): Promise<Toast>;
  export declare function usePair(): [number, Toast];
  export declare function run(job: Job): void;
  export declare const queue: { each(name: string, job: (count: number, toast: Toast) => void): void };
  export interface Hooks { ready?(toast: Toast): void; done?: Job }
  export declare const toasts: Map<string, Toast>;
  export declare function box<T>(value: T): { current: T };
  export default function make(): Toast { return useToast(); }
  export const shared = useToast();
  export const inferred = () => { return useToast(); };

  export interface Theme { accent?: string; /** @deprecated */ glow?: string }
  export declare const theme: Theme;
  export type Speed = 'fast' | /** @deprecated */ 'turbo';`;

const example = examplesOf('no-deprecated', { files: { 'lib.ts': LIB } });
const using = (names: string, code: string) => `import { ${names} } from './lib';\n${code}`;

describe('a signature that arrives through an inferred type', () => {
  example('from a factory', using('useToast', `const t = useToast(); t(''); «t»(1); const u = t; «u»(1);`));
  example('from a renamed factory', using('useToast as use', `function f() { const t = use(); «t»(1); }`));
  example('from a default export', `import any from './lib'; const t = any(); «t»(1);`);
  example('from a namespace', `import * as lib from './lib'; const t = lib.useToast(); «t»(1);`);
  example('from another file', using('inferred, shared', `«shared»(1); const t = inferred(); «t»(1);`));
  example(
    'from a promise',
    using('loadToast', `const t = await loadToast(); «t»(1); loadToast().then((u) => «u»(1));`),
  );
  example('from a tuple', using('usePair', `const [, t] = usePair(); «t»(1);`));
  example(
    'from a collection',
    using('toasts', `const t = toasts.get(''); «t»?.(1); for (const u of toasts.values()) «u»(1);`),
  );
  example('from a generic holder', using('box, shared', `const ref = box(shared); ref.«current»(1);`));
  example('in a field', using('useToast', `class A { t = useToast(); m() { this.«t»(1); } }`));
  example(
    'as the parameter of a callback',
    using('queue, run', `run((a) => { a(''); «a»(1); }); queue.each('', function (_, b) { «b»(1); });`),
  );
  example(
    'as the parameter of a function that has a declared type',
    using(
      'type Hooks, type Job',
      `const j: Job = (a) => «a»(1); const h: Hooks = { ready(b) { «b»(1); }, done: (c) => «c»(1) };`,
    ),
  );
  example('as the parameter of a render prop', {
    filename: 'main.tsx',
    code: using('type Job', `declare function A(props: { on: Job }): null; <A on={(t) => «t»(1)} />;`),
  });
  example(
    'from a type that is written in place',
    `declare function f(g: (h: { (): void; /** @deprecated */ (n: 1): void }) => void): { (): void; /** @deprecated */ (n: 1): void };
    const r = f((k) => «k»(1)); r(); «r»(1);`,
  );
  example('through default exports that are passed on', {
    files: {
      'a.ts': `export { default } from './lib';`,
      'b.ts': `import { default as make } from './a'; export default make;`,
    },
    code: `import any from './b'; const t = any(); «t»(1);`,
  });
  example(
    'from a function that is itself handed out',
    `function f(): void; /** @deprecated */ function f(n: 1): void; function f() {} const copy = f;
    const get = () => f, other = () => copy; const a = get(), b = other(); «a»(1); «b»(1); a();`,
  );
  example('but not on a namesake', using('useToast', `const t = useToast(); (t: (n: 1) => void) => t(1);`));
});

describe('a computed key of a literal type', () => {
  for (const [declared, key] of [
    [`declare function k(): 'glow';`, 'k()'],
    [`const f = () => 'glow' as const; const k = f();`, 'k'],
    ['declare function k<K extends string>(key: K): K;', `k('glow')`],
    [`declare function k(): Promise<{ key: 'glow' }>;`, '(await k()).key'],
    [`const keys = ['accent', 'glow'] as const;`, 'keys[1]'],
    [`const { k } = { k: 'glow' } as const;`, 'k'],
    [`declare const k: string;`, `k as 'glow'`],
    [`for (const k of ['glow'] as const)`, 'k'],
    [`declare const k: 'accent' | 'glow'; theme[k]; if (k !== 'accent')`, 'k'],
  ] as const) {
    example(`after ${declared}`, using('theme', `${declared} theme[«${key}»];`));
  }
});

describe('a key that passes through a generic function', () => {
  for (const code of [
    `const a: Theme = Object.freeze({ «glow»: '' });`,
    `const a: { inner: Theme } = Object.freeze({ inner: { «glow»: '' } });`,
    `const a: readonly Theme[] = Object.freeze([Object.seal({ «glow»: '' })]);`,
    `const a: Theme[] = [1].map(() => ({ «glow»: '' }));`,
    `function f(): Promise<Theme> { return Promise.resolve({ «glow»: '' }); }`,
    `declare function f(theme: Theme): void; f(Object.freeze({ «glow»: '' }));`,
    `const a = Object.freeze({ glow: '' });`,
    `declare function f<T>(value: T): Theme; const a: Theme = f({ glow: '' });`,
  ]) {
    example(code, using('type Theme', code));
  }
});

describe('a comparison with a deprecated literal', () => {
  for (const code of [
    `(s?: Speed) => [s === «'turbo'», «'turbo'» != s, s === 'fast'];`,
    `(s: Speed) => { switch (s) { case 'fast': case «'turbo'»: } };`,
    `({ s }: { s?: Speed }, o: { s: Speed }) => s === «'turbo'» && o.s === «'turbo'»;`,
    `declare function f(): Speed; const s = f(); s === «'turbo'»; f() === «'turbo'»;`,
    `(all: Speed[]) => all.some((s) => s === «'turbo'»);`,
    `(a: string, b: Speed | 'turbo', c: 'turbo' | 'slow') => [a === 'turbo', b === 'turbo', c === 'turbo'];`,
  ]) {
    example(code, using('type Speed', code));
  }
});

describe('unusual names', () => {
  example('reports a namespaced JSX attribute', {
    filename: 'main.tsx',
    code: `declare function A(props: { /** @deprecated */ 'x:y'?: 1; 'x:z'?: 1 }): null; <A «x:y»={1} x:z={1} />;`,
  });
  for (const name of ['secret', '#secret']) {
    example(`allows a private name as ${name}`, {
      options: { allow: [name] },
      code: 'class A { /** @deprecated */ #secret = 1; m() { return this.#secret; } }',
    });
  }
});
