import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';

const files = {
  'report.ts': `
    /** @mustEmit show it */
    export declare class Report {
      text: string;
      note(text?: unknown): Report;
      /** @consumes */ emit(): void;
    }
    declare global {
      function make(): Report;
      function maybe(): Report | undefined;
      function later(): Promise<Report>;
      function take(...values: unknown[]): void;
      function risky(): boolean;
      function die(): never;
      var a: boolean, b: boolean, all: string[];
    }`,
};
const inFile = examplesOf('must-emit', { files });
const wrap = (body: string) => `async function* main() {\n${body}\n}`;

/** `lost` is what the note says, where there is one report. */
function example(name: string, body: string, lost?: string) {
  inFile(name, { code: wrap(body), ...(lost && { messages: [new RegExp(`\nnote: ${lost}\n`)] }) });
}

describe('the report', () => {
  inFile('names the reason, the place and the remedy', {
    code: wrap(`«make().note()»;\nconst r = await «later()»;\nif (a) return;\nr.emit();`),
    messages: [
      'This `Report` is never emitted: show it\nhelp: call `.emit()`, or hand it over',
      'This `Report` is not emitted on every path: show it\nnote: it is left behind by the `return` at main.ts:4:8\nhelp: call `.emit()`, or hand it over',
    ],
  });
  example('points at the end of the scope', `{ const r = «make()»;\n}\ntake();`, 'it goes out of scope at main.ts:3:1');
  example('points at the write', `let r = «make()»;\nr = make(); r.emit();`, 'it is overwritten at main.ts:3:1');
  example(
    'points at the `continue`',
    `for (const x of all) { const r = «make()»;\nif (a) continue; r.emit(); }`,
    'it is left behind by the `continue` at main.ts:3:8',
  );
  example(
    'points at the `catch`',
    `try { const r = «make()»; risky(); r.emit(); }\ncatch {}`,
    'an exception skips the emitting code and is caught at main.ts:3:1',
  );
});

describe('loses the value', () => {
  example(
    'by only reading it',
    `«make()».text; void «make()»; if («maybe()») take(); const { text } = «make()»; const r = «make()»; take(\`\${r}\`, r.text, typeof r);`,
  );
  example('in one arm', `const r = a ? «make()» : «make()»; b ? r.emit() : take();`);
  example('in a loop that may not run', `const r = «make()»; for (const x of all) r.emit();`);
  example(
    'by a labelled break',
    `outer: while (a) { const r = «make()»; while (b) { if (risky()) break outer; } r.emit(); }`,
  );
  example('before a closure takes it', `const r = «make()»; if (a) return; take(() => r.emit());`);
  example(
    'in a `finally` that does not always emit',
    `const r = «make()»; try { return; } finally { if (a) r.emit(); }`,
  );
  example('under a condition that is tested twice', `const r = «make()»; if (a) r.note(); if (a) return; r.emit();`);
  example(
    'beside a flag that guards no emit',
    `let first = true; for (const x of all) { const r = «make()»; if (first) r.note(x); first = false; }`,
  );
  example(
    'that `finally` makes during a `return`',
    `let r; try { if (a) return; } finally { r = «make()»; } r.emit();`,
  );
  example('behind a `?.` of something else', `const r = «make()»; all.at(0)?.includes(String(r));`);
  example('by a namesake', `const r = «make()»; take({ r: 1 }.r, (r: number) => r);`);
  inFile(
    'at the top of a module',
    `const r = «make()»; export const kept = make(); const listed = make(); export { listed };`,
  );
});

describe('is fine', () => {
  example(
    'when handed over',
    `yield make(); take([make()], { r: make() }); later().then(take); const p = later(); await p.then(take); throw make();`,
  );
  example(
    'through aliases',
    `let r = make(); const s = r.note(); r = make(); s.emit(); let t; t = r = r.note(); t.emit();`,
  );
  example(
    'after awaiting a variable',
    `const p = later(); const r = await p; r.emit(); (await later()).note().emit();`,
  );
  example(
    'with a closure that is made first',
    `let r: ReturnType<typeof maybe>; const flush = () => r?.emit(); r = make(); flush();`,
  );
  example(
    'when filled in lazily',
    `let r: ReturnType<typeof maybe>; for (const x of all) { r ??= make(); r.note(x); } r?.emit();`,
  );
  example(
    'when made at most once',
    `let r: ReturnType<typeof maybe>; for (const x of all) if (!r) r = make(); if (r) r.emit();`,
  );
  example('in loops over values', `let r; while ((r = maybe())) r.emit(); do { r = maybe(); } while (!r); r.emit();`);
  example(
    'under any test for presence',
    `const r = maybe(); const has = r !== undefined; if (!(has && typeof r === 'object') || r == null) return; r.emit();`,
  );
  example(
    'under conditions that agree',
    `const r = make(); if (a) r.emit(); take(); if (!a) r.emit(); let s: ReturnType<typeof maybe>; if (b) s = make(); if (b) s!.emit();`,
  );
  example(
    'with a flag that records the emit',
    `let done = false; const r = make(); if (a) { r.emit(); done = true; } if (!done) r.emit();`,
  );
  example(
    'under a conjunction or a complement',
    `let r: ReturnType<typeof maybe>; if (a && b) r = make(); if (a) r?.emit(); const s = make(); if (all.length > 0) s.emit(); if (all.length <= 0) s.emit();`,
  );
  example(
    'under a test through `?.`',
    `const r = maybe(); if (r?.text === undefined) return; r.emit(); const s = maybe(); switch (true) { case s === undefined: return; default: s?.emit(); }`,
  );
  example(
    'as the first of two that is present',
    `const r = maybe(); const s = r ? undefined : maybe(); (r ?? s)?.emit();`,
  );
  example(
    'with an exhaustive chain of `typeof` or `instanceof`',
    `const k = all[0] as string | number | Date; const r = make(); if (typeof k === 'string') r.emit(); else if (typeof k === 'number') r.emit(); else if (k instanceof Date) r.emit();`,
  );
  example(
    'when a rejection is returned',
    `const r = make(); if (a) return Promise.reject(new Error()); if (b) return (Promise.reject(1)); r.emit();`,
  );
  example('under a disjunction and its opposite', `const r = make(); if (a || b) r.emit(); if (!(a || b)) r.emit();`);
  example(
    'when generic code only passes a value on',
    `async function f(q: ReturnType<typeof make>, run: <T>(f: () => T) => T) { (await Promise.resolve(q)).note(); run(() => q).note(); }`,
  );
  example(
    'when the function that returns it has emitted it',
    `function send() { const r = make(); r.emit(); return r; } send();`,
  );
  example(
    'with an exhaustive chain',
    `const k = all[0] as 'x' | 'y'; const r = make(); if (k === 'x') r.emit(); else if (k === 'y') r.emit();`,
  );
  example(
    'with an exhaustive `typeof`',
    `const k = all[0] as string | number; const r = make(); switch (typeof k) { case 'string': r.emit(); break; case 'number': r.emit(); }`,
  );
  example(
    'when a jump runs `finally`',
    `for (const x of all) { const r = make(); try { if (a) continue; if (b) break; } finally { r.emit(); } }`,
  );
  example(
    'when only an exception skips the emit',
    `const r = make(); try { risky(); r.emit(); return; } finally { take(); }`,
  );
  example('when an inner `finally` emits', `const r = make(); try { try { risky(); } finally { r.emit(); } } catch {}`);
  example(
    'when the `catch` rethrows',
    `try { const r = make(); risky(); r.emit(); } catch (e) { if (a) { take(); } throw e; }`,
  );
  example('when the path never ends', `const r = make(); if (a) return die(); if (b) for (;;); r.emit();`);
  inFile(
    'when it is a thenable that is awaited',
    `/** @mustEmit */ interface Query extends PromiseLike<1> {} declare function query(): Query; await query(); «query()»;`,
  );
  inFile('with `using`', { since: '5.2', broken: true, code: wrap(`using r = make(); await using s = make();`) });
  inFile(
    'when the value belongs to somebody else',
    `import { Report } from './report';
     class Log { private last = make(); private open: Report[] = [];
       current() { return this.last; }
       add() { const r = make(); this.open.push(r); return r; } }
     declare const log: Log, stack: Report[], pool: Pool<Report>;
     interface Pool<T> { peek(): T }
     log.current().note(); log.add().note(); stack.at(-1)?.note(); pool.peek().note();
     function fresh() { const r = make(); return r.note(); } «fresh()»;`,
  );
  inFile(
    'under a test that tells it from another type',
    `import { Report } from './report'; declare function f(): Report | string; function g() { const r = f(); if (typeof r === 'string') return; r.emit(); } function h() { const r = f(); if (r instanceof Report) r.emit(); } function i() { const r = «f()»; }`,
  );
});

inFile('the option `types` names a type and its consuming methods', {
  options: { types: [{ from: 'package', package: 'tracer', name: 'Span', consumes: ['end'], message: 'end it' }] },
  files: {
    'node_modules/tracer/index.d.ts': `export interface Span { end(): void; tag(): this } export declare function start(): Span;`,
  },
  code: `import { start } from 'tracer'; start().tag().end(); «start().tag()»;`,
  messages: ['This `Span` is never emitted: end it\nhelp: call `.end()`, or hand it over'],
});
