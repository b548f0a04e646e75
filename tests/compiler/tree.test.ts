/** The analyses are written against the tree of the checkout's compiler, so every other has to give the same. */
import fs from 'node:fs';
import path from 'node:path';
import classic from 'typescript';
import { expect, it } from 'vitest';
import { ts } from '../../lib/compiler';
import '../support/compiler';

const SAMPLES = {
  'modules.ts': `#!/usr/bin/env node
    import a, { type B, c as d } from 'a'; import * as e from 'e'; import type F from 'f'; import 'g';
    import h = require('h'); import type I = e.i.j; export import k = e.k;
    export * from 'a'; export * as l from 'l'; export type { B }; export { d as default, type F }; export = a;
    declare module 'm' { export default function (): void } declare global { var n: 1 }
    namespace o.p.global { export const enum Q { R = 1 << 2, 's t' } } export as namespace u;`,
  'classes.ts': `@sealed export default abstract class A<const T extends object = {}> extends b.B<T> implements c.d.C<T>, D {
      static #a = 1; declare readonly b?: T; c!: string; accessor d = 2; [key: string]: unknown; static { this.#a++; };
      constructor(private e: number, @inject() public f?: string) { super(); new.target; }
      protected abstract g?<U>(this: A, ...rest: U[]): void; override async *[Symbol.iterator]() { yield* super.h(); }
      get i(): 1 { return #a in this } set i(value) {}
    }
    interface E<in out T> extends f.G<T>, H { (a): b; new (a): b; c?(): void; get d(): 1; readonly 'e'?: 1 }
    const F = class extends mixin(A) {};`,
  'types.ts': `type A<T> = T extends readonly [a: infer U extends string, b?: 1, ...c: -1[]] ? keyof T[0] : [1?, ...2[]];
    type B = { -readonly [K in C as \`a\${K}b\${1}\`]+?: (typeof a.b<1>)[] } | (| null & undefined) | 10n | true | this;
    type D = import('a').b.C<1> | typeof import('a') | (abstract new () => void) | (<T>(a?: T) => a is 1);
    declare function e(a: unknown): asserts a is string; declare const f: unique symbol; let g!: object;`,
  'expressions.ts': `const { a, b: [, c = 1, , ...d], ['e']: f, ...g } = { a, b() {}, get c() { return 1 }, 1: 2, ...h, };
    [a, , { b = 1 }] = [, ...c,]; a?.b!.c?.[1]?.(2, ...d); new A; new a.B<1>(); tag<1>\`a\${b}\\n\${c}d\`; \`é\`;
    x = <T>y as const satisfies Z; a<1>; a ??= b ? (-c) ** 2 : (!d, typeof e, void f, delete g.h, ~i++, --j);
    async <T,>(a, b?) => await import('a'); import.meta.url; (function* () { yield })(); /a[/]b/gu.test('\\u0041');
    0x1_f + 1e3 + .5 + 1n; a >>>= b >> c >= d; /* 😀 */ größe.\\u0061b; /** {@link a} */ a /* b */ . /**/ c // d
    .e;`,
  'statements.ts': `a: for (let i = 0, j; ; i++) { continue a } for (const k in l) break; for await (m of n);
    do {} while (0); while (1) debugger; if (a) {} else if (b) ; else throw c; with (a) {}
    switch (a) { case 1: default: { return } } try {} catch { } finally {} try {} catch ({ a }: any) {} var z`,
  'markup.tsx': `<a.B<1> c d="e&amp;" f={1} g=<i /> {...h} data-i="">
      text {/* none */} {...j} <></> <this.k />
    </a.B>;`,
  'comments.js': `/** @typedef {{ a: 1 }} A */ /** @callback B @param {1} a */
    /** @template T @param {T} a @param {1} [b] @returns {T} @this {A} */ function f(a, b) { return /** @type {T} */ (a); }
    /** @type {A} */ const c = /** @satisfies {A} */ ({ a: 1 });
    /** @extends {D<1>} @implements {A} */ class C extends D {
      /** @private @readonly */ a = 1;
      /** @protected */ constructor() { super(); this.b = 1; }
    }
    /** @overload @param {1} a @returns {1} */ /** @param {1} a */ function g(a) {}
    module.exports = { f }; exports.c = c; const { h } = require('h');`,
};

const REAL = [
  'rxjs/src/internal/Observable.ts',
  'zod/src/v3/ZodError.ts',
  'hono/dist/types/utils/types.d.ts',
  'picomatch/lib/picomatch.js',
];

/** The fields that hold nodes or plain values. */
const FIELDS = `name propertyName expression initializer type typeArguments typeParameters parameters body modifiers
  questionToken questionDotToken dotDotDotToken asteriskToken awaitModifier argumentExpression arguments left right
  operatorToken operand condition whenTrue whenFalse thenStatement elseStatement statement statements elements properties
  members heritageClauses types typeName exprName qualifier constraint default importClause namedBindings moduleSpecifier
  exportClause objectAssignmentInitializer tag template head templateSpans literal tagName attributes children label
  declarationList declarations caseBlock clauses tryBlock catchClause finallyBlock variableDeclaration block incrementor
  elementType objectType indexType checkType extendsType trueType falseType typeParameter nameType argument`.split(
  /\s+/,
);

function linesOf(api, file) {
  const kinds = new Map(
    Object.keys(classic.SyntaxKind)
      .filter((name) => isNaN(Number(name)) && !/^(?:First|Last|Count|Assert(?:Cl|En))/.test(name))
      .map((name) => [api.SyntaxKind[name], name]),
  );
  const placeOf = (node) => `${kinds.get(node.kind)} ${node.pos}-${node.end}`;
  const flagsOf = (names, flags, set) => names.filter((name) => set & flags[name]);
  // In JavaScript, the native compiler fills these in from the JSDoc.
  const isFromComment = (name) =>
    file.fileName.endsWith('.js') && ['type', 'typeArguments', 'questionToken'].includes(name);
  const lines = [];
  const visit = (node, parent) => {
    const fields = FIELDS.filter((name) => node[name] && (node[name].length ?? 1) > 0 && !isFromComment(name)).map(
      (name) => `${name}=${[node[name]].flat().map(placeOf)}`,
    );
    lines.push(
      [
        placeOf(node),
        node.getStart(),
        node.parent === parent,
        JSON.stringify(api.isSourceFile(node) ? undefined : node.text),
        ...[node.operator, node.token].map((each) => each && kinds.get(each)),
        ...['isTypeOnly', 'isExportEquals', 'isTypeOf'].filter((name) => node[name]),
        ...flagsOf(['Let', 'Const', 'OptionalChain', 'GlobalAugmentation'], api.NodeFlags, node.flags),
        ...flagsOf(MODIFIERS, api.ModifierFlags, api.canHaveModifiers(node) ? api.getCombinedModifierFlags(node) : 0),
        ...fields,
      ].join(' '),
    );
    node.forEachChild((child) => void visit(child, node));
  };
  visit(file, undefined);
  return lines;
}

const MODIFIERS = ['Export', 'Default', 'Ambient', 'Abstract', 'Static', 'Private', 'Protected', 'Readonly', 'Async'];

function expectSameTree(name, text) {
  const reference = classic.createSourceFile(name, text, classic.ScriptTarget.Latest, true);
  expect(reference.parseDiagnostics.map(({ messageText }) => messageText)).toEqual([]);
  const [lines, wanted] = [linesOf(ts, ts.parse(`/${name}`, text)), linesOf(classic, reference)];
  expect(wanted.length).toBeGreaterThan(30);
  const differing = wanted.flatMap((line, index) => (line === lines[index] ? [] : [[line, lines[index]]]));
  expect([differing.slice(0, 5), lines.length]).toEqual([[], wanted.length]);
}

it.for(Object.keys(SAMPLES))('has the kinds, places and fields of %s', (name) => {
  expectSameTree(name, SAMPLES[name]);
});

it.for(REAL)('has those of %s', (name) => {
  expectSameTree(path.basename(name), fs.readFileSync(path.join(__dirname, '../../node_modules', name), 'utf8'));
});

it.for(Object.keys(SAMPLES))('has an index of just the nodes that a walk of %s meets', (name) => {
  const file = ts.parse(`/${name}`, SAMPLES[name]);
  const index = ts.indexNodes(file);
  const placesOf = (nodes) => nodes.map(({ kind, pos, end, parent }) => [kind, pos, end, parent?.kind]);
  // Before the walk, so that no node has been told its parent.
  const byKind = Array.from({ length: ts.SyntaxKind.Count }, (_, kind) => placesOf(kind ? index.ofKind(kind) : []));
  const nodes = [];
  const visit = (node) => void (nodes.push(node), node.forEachChild(visit));
  visit(file);
  expect(byKind).toEqual(byKind.map((_, kind) => placesOf(nodes.filter((node) => node.kind === kind))));
  const spelt = nodes.filter(
    (node) => ts.isMemberName(node) || ts.isStringLiteralLike(node) || ts.isNumericLiteral(node),
  );
  expect(new Set(index.words.keys())).toEqual(new Set(spelt.map(({ text }) => text)));
  for (const word of index.words.keys())
    expect(placesOf(index.spelt(word))).toEqual(placesOf(spelt.filter(({ text }) => text === word)));
});

it('counts lines and places syntax errors in UTF-16 code units', () => {
  const file = ts.parse('/a.ts', `'😀';\r\n'é'; const = 1;`);
  expect(file.getLineAndCharacterOfPosition(12)).toEqual({ line: 1, character: 5 });
  expect(ts.parseErrorsOf(file)[0]).toMatchObject({ code: 1134, start: 18 });
});
