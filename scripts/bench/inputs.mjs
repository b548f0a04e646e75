// Generated programs of one file.

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const REPORT = `/** @mustEmit */ interface R { note(): this; /** @consumes */ emit(): void } declare function make(): R; declare const a: boolean[];`;

export const GROWTH = {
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
  'characters in a comment': {
    size: 100_000,
    code: (n) => `/** @deprecated ${'a `b` @c {@link d}\n * '.repeat(n / 22)} */ const a = 1;\na;`,
  },
};

export const LIMITS = {
  'a 1 MB comment': { code: () => GROWTH['characters in a comment'].code(1e6) },
  'a 1 MB string in a tag': {
    code: () => `/** @onUnimplemented(message = "${'{Self} a'.repeat(125_000)}") */ type A = 1;\nconst a: A = '';`,
  },
  'arguments nested 100,000 deep': {
    code: () => `/** @onUnimplemented${'(on'.repeat(100_000)} */ type A = 1;\nconst a: A = '';`,
  },
  '100,000 letters': { code: () => `findMissing([${"'a', 'c', ".repeat(50_000)}]);` },
  '100,000 elements that are no letters': { code: () => `findMissing(['a', ${'1, '.repeat(100_000)}]);` },
};
