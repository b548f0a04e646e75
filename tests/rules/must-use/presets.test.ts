import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';

const example = examplesOf('must-use');

describe('diagnostics', () => {
  example('an error that is made and not thrown', {
    code: `«new TypeError('a')»;`,
    messages: ['This `TypeError` must be used: making an error has no effect, so throw it'],
    suggested: [`throw new TypeError('a');`, `void new TypeError('a');`],
  });
  example(
    'an error from a factory',
    `declare function createError(): Error; const refuse = () => new Error(); «Error('a')»; «createError()»; «refuse()»;`,
  );
  example(
    'not an error that a function has dealt with',
    `declare function log(e: unknown): Error; function fail() { const e = new Error(); log(e); return e; } log(1); fail();`,
  );
  example(
    'not an error that its factory keeps',
    `const all: Error[] = []; function createError() { const e = new Error(); all.push(e); return e; } createError();`,
  );
  example(
    'not an error whose author says so',
    `/** @canIgnore */ class SelfReporting extends Error {} new SelfReporting();`,
  );
  example(
    'typescript',
    `import ts from 'typescript'; declare const p: ts.Program; «p.getSemanticDiagnostics()»; p.emit();`,
  );
  example(
    'not diagnostics that a function has published',
    `import type ts from 'typescript'; declare const all: ts.Diagnostic[], send: (a: unknown) => void; function check() { send(all); return all; } const find = () => all; check(); «find()»;`,
  );
  example(
    'vscode',
    `/// <reference types="vscode" />\nimport * as vscode from 'vscode'; declare const r: vscode.Range; «new vscode.Diagnostic(r, 'a')»; vscode.languages.createDiagnosticCollection();`,
  );
  example(
    'the language server protocol',
    `import { Diagnostic, Range } from 'vscode-languageserver-types'; «Diagnostic.create(Range.create(0, 0, 0, 0), 'a')»; Diagnostic.is(1);`,
  );
});

describe('builtins', () => {
  example('suggests keeping the result where it can be assigned', {
    code: `let a = ''; const b = ''; «a.trim().slice(1)»; «b.trim()»;`,
    messages: [/^The result of `slice` must be used: it returns a new string/, /trim/],
    suggested: [
      `let a = ''; const b = ''; a = a.trim().slice(1); b.trim();`,
      `let a = ''; const b = ''; void a.trim().slice(1); b.trim();`,
      `let a = ''; const b = ''; a.trim().slice(1); void b.trim();`,
    ],
  });
  example(
    'pure methods',
    `declare const a: number[]; «a.filter((n) => n > 1)»; «a.map((n) => n * 2)»; «a.includes(1)»; «(1).toFixed()»; «new Date().getTime()»;`,
  );
  example(
    'not calls that are made for their effect',
    `declare const a: number[]; declare function show(n: number): void; let sum = 0;
     a.every((n) => n); a.find((n) => n); a.push(1); a.map(show); a.map((n) => (sum += n)); new Date().setDate(1);
     try { new Date(NaN).toISOString(); } catch {}
     ({ trim: () => '' }).trim();`,
  );
  example(
    'not a callback that acts, nor an override',
    `const out: number[] = []; function keep(n: number) { out.push(n); return n; } [1].map((n) => out.push(n)); [1].map(keep); class L extends Array<1> { concat() { return this; } } new L().concat();`,
  );
  example('Temporal', {
    since: '6.0',
    compilerOptions: { lib: ['lib.esnext.d.ts'] },
    code: `const day = Temporal.PlainDate.from('2020-01-01'); «day.add({ days: 1 })»; Temporal.PlainDate.from('check');`,
  });
});

describe('libraries', () => {
  example(
    'neverthrow',
    `import { err, ok, okAsync, type Result } from 'neverthrow'; declare function f(): Result<1, 2>; declare function take(r: unknown): void;
     «f()»; «ok(1)»; «err(1)»; «okAsync(1)»; await «okAsync(1)»; «f().map((n) => n)»;
     take(f()); const r = f(); r.match(take, take); r.unwrapOr(1); await okAsync(1).match(take, take);`,
  );
  example('effect', {
    since: '5.4',
    code: `import { Deferred, Effect, Exit, FiberId, Layer, Option, Ref, Stream, pipe } from 'effect';
      const one = Effect.succeed(1);
      void Effect.gen(function* () { «Effect.log('a')»; yield* Effect.log('a'); yield* Effect.fork(one); });
      «pipe(one, Effect.map((n) => n))»; «Stream.make(1)»; «Layer.effectDiscard(one)»;
      Effect.runFork(one); Effect.runSyncExit(one); await Effect.runPromiseExit(one); Exit.succeed(1); Option.some(1);
      Ref.unsafeMake(1); Deferred.unsafeMake(FiberId.none);`,
  });
  example(
    'fp-ts',
    `import * as E from 'fp-ts/Either'; import * as O from 'fp-ts/Option'; import * as T from 'fp-ts/Task';
     import * as TE from 'fp-ts/TaskEither'; import { log } from 'fp-ts/Console'; import { pipe } from 'fp-ts/function';
     «E.right(1)»; «O.some(1)»; «T.of(1)»; «TE.right(1)»; «log(1)»; await «TE.right(1)()»;
     log(1)(); await T.of(1)(); pipe(E.right(1), E.match(String, String));`,
  );
  example(
    'immutable',
    `import { List, Map, Record } from 'immutable'; const m = Map<string, number>(); const list = List([1]);
     «m.set('a', 1)»; «list.push(1)»; «Record({ a: 1 })().set('a', 2)»; «m.asMutable().asImmutable().set('a', 1)»;
     function fill(draft: typeof m) { draft.set('a', 1); }
     const done = [m.withMutations((draft) => { draft.set('a', 1).set('b', 2); «list.push(1)»; }), m.withMutations(fill), m.withMutations((draft) => { help(draft); })];
     function help(draft: typeof m) { draft.clear(); } function other(later: typeof m) { «later.clear()»; };
     const open = m.asMutable(); open.set('a', 1); let later = m; later = later.asMutable(); later.delete('a');
     m.forEach(() => {}); new globalThis.Map().set(1, 1);`,
  );
  example(
    'rxjs',
    `import { BehaviorSubject, map, of, Subject } from 'rxjs'; const s = new Subject<number>();
     «of(1)»; «s.pipe(map((n) => n))»; of(1).subscribe(); new BehaviorSubject(1); s.next(1);`,
  );
  example(
    'luxon',
    `import { DateTime, Duration } from 'luxon'; const now = DateTime.now(); «now.plus({ days: 1 })»; «now.set({ hour: 1 })»; «Duration.fromMillis(1).negate()»; DateTime.fromISO('check');`,
  );
  example(
    'dayjs',
    `import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc'; dayjs.extend(utc); dayjs.locale('en'); «dayjs().add(1, 'day')»; «dayjs().utc()»;`,
  );
  example(
    "an author's tag wins over a preset",
    `import { type Observable, of } from 'rxjs'; /** @canIgnore */ function start(): Observable<number> { return of(1); } start();`,
  );
});
