// Generated programs of one file.

export interface Input {
  readonly size: number;
  readonly code: (size: number) => string;
}

export function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, i) => line(i)).join('\n');
}

function longComment(length: number): string {
  return `/** @deprecated ${'a `b` @c {@link d}\n * '.repeat(length / 22)} */ const a = 1;\na;`;
}

const REPORT = `/** @mustEmit */ interface R { note(): this; /** @consumes */ emit(): void } declare function make(): R; declare const a: boolean[];`;

export const GROWTH: Readonly<Record<string, Input>> = {
  'deprecated uses with a fix': {
    size: 1000,
    code: (n) => `function b() {}\n/** @deprecated(replacement = "b") */ function a() {}\n${lines(n, () => 'a();')}`,
  },
  'discarded results': {
    size: 1000,
    code: (n) => `/** @mustUse */ declare function a(): 1;\n${lines(n, () => 'a();')}`,
  },
  'type errors': {
    size: 1000,
    code: (n) =>
      `/** @onUnimplemented */ interface A { a: 1 } declare function f(a: A): void;\n${lines(n, (i) => `f(${i});`)}`,
  },
  tags: {
    size: 1000,
    code: (n) =>
      lines(n, (i) => `/** @deprecated use \`b\`\n@mustUse @allow(must-use) */ declare function a${i}(): 1;\na${i}();`),
  },
  'branches in a function': {
    size: 200,
    code: (n) =>
      `${REPORT}\nfunction f() { const r = make();\n${lines(n, (i) => `if (a[${i}]) r.note();`)}\nr.emit(); }`,
  },
  'owed values in a function, each emitted under an `if`': {
    size: 100,
    code: (n) =>
      `${REPORT}\nfunction f() {\n${lines(n, (i) => `const r${i} = make();`)}\n${lines(n, (i) => `if (a[${i}]) r${i}.emit();`)}\n}`,
  },
  'characters in a comment': { size: 100_000, code: longComment },
};

export const LIMITS: Readonly<Record<string, Input>> = {
  'characters in a comment': { size: 1_000_000, code: longComment },
  'characters in a string in a tag': {
    size: 1_000_000,
    code: (n) => `/** @onUnimplemented(message = "${'{Self} a'.repeat(n / 8)}") */ type A = 1;\nconst a: A = '';`,
  },
  'levels of nested arguments': {
    size: 100_000,
    code: (n) => `/** @onUnimplemented${'(on'.repeat(n)} */ type A = 1;\nconst a: A = '';`,
  },
  letters: { size: 100_000, code: (n) => `findMissing([${"'a', 'c', ".repeat(n / 2)}]);` },
  'elements that are no letters': { size: 100_000, code: (n) => `findMissing(['a', ${'1, '.repeat(n)}]);` },
};

export const TSCONFIG: string = JSON.stringify({ compilerOptions: { strict: true, lib: ['es2022'], types: [] } });
