import { describe } from 'vitest';
import { examplesOf } from '../../../support/examples';

const example = examplesOf('must-use');

describe('effect', () => {
  example('descriptions of work', {
    since: '5.4',
    code: `import { Deferred, Effect, Exit, FiberId, Layer, Option, Ref, Stream, pipe } from 'effect';
      const one = Effect.succeed(1);
      void Effect.gen(function* () { «Effect.log('a')»; yield* Effect.log('a'); yield* Effect.fork(one); });
      «pipe(one, Effect.map((n) => n))»; «Stream.make(1)»; «Layer.effectDiscard(one)»;
      Effect.runFork(one); Effect.runSyncExit(one); await Effect.runPromiseExit(one); Exit.succeed(1); Option.some(1);
      Ref.unsafeMake(1); Deferred.unsafeMake(FiberId.none);`,
  });
});

describe('rxjs', () => {
  const rxjs = `import { EMPTY, first, from, Observable, of, shareReplay, Subject, tap } from 'rxjs';
    declare function request(): Observable<number>; declare function work(): number; declare const ok: boolean;`;

  example(
    'observables',
    `import { BehaviorSubject, map, of, Subject } from 'rxjs'; const s = new Subject<number>();
     «of(1)»; «s.pipe(map((n) => n))»; of(1).subscribe(); new BehaviorSubject(1); s.next(1);`,
  );
  example(
    "from a method of a callback's parameter",
    `import { Observable, of } from 'rxjs'; interface Box<T> { get(): T; clear(): void }
     declare function each<T>(value: T, run: (box: Box<T>, source: Observable<T>) => void): void;
     each(of(1), (box, source) => { «box.get()»; box.clear(); «source.pipe()»; source.subscribe(); });
     each(1, (box) => { box.get(); }); [of(1)].forEach((source) => { «source.pipe()»; });`,
  );
  example(
    "an author's tag wins over a preset",
    `import { type Observable, of } from 'rxjs'; /** @canIgnore */ function start(): Observable<number> { return of(1); } start();`,
  );
  example('says that `await` does not subscribe', {
    code: `${rxjs} declare function later(): Promise<Observable<1>>; await «request()»; await «later()»;`,
    messages: [
      /^This `Observable` must be used, and it is not a promise, so `await` has no effect: /,
      /must be used: /,
    ],
  });
  example(
    'not from a function that has done its work',
    `${rxjs} class Tabs { private done = new Subject<number>(); private done$ = this.done.asObservable();
       a() { work(); return ok ? of(1) : EMPTY; }
       b(): Observable<number> { if (ok) return of(work()); work(); return this.done.pipe(first()); }
       c() { work(); return this.done$; }
       d() { const closed = this.b(); return closed; }
       e() { const shared = request().pipe(shareReplay()); shared.subscribe(); return shared; }
       f() { return from(Promise.resolve(work())); }
     } const tabs = new Tabs(); tabs.a(); tabs.b(); tabs.c(); tabs.d(); tabs.e(); tabs.f();`,
  );
  example(
    'from a function that leaves work to the subscriber, or does none',
    `${rxjs} const subject = new Subject<1>();
     function a() { work(); return ok ? of(1) : request(); } function b() { work(); return of(1).pipe(tap(work)); }
     function c() { let result = of(1); if (ok) result = request(); return result; } const d = () => subject.asObservable();
     «a()»; «b()»; «c()»; «d()»;`,
  );
  example('not from NGXS, which dispatches at once', {
    since: '5.4',
    code: `import { dispatch, type StateContext, type Store } from '@ngxs/store'; declare const store: Store, context: StateContext<1>;
      class Leave { static readonly type = 'leave'; } const leave = () => store.dispatch(new Leave());
      store.dispatch(new Leave()); context.dispatch(new Leave()); dispatch(Leave)(); leave(); [1].map(() => leave()); «store.select(() => 1)»;`,
  });
});

describe('redux', () => {
  const example = examplesOf('must-use', {
    since: '5.4',
    files: {
      'store.ts': `import { configureStore, createAction, createAsyncThunk, createSlice, type PayloadAction } from '@reduxjs/toolkit';
        export const slice = createSlice({ name: 'n', initialState: 0, reducers: { reset: () => 0, add: (n, by: PayloadAction<number>) => n + by.payload } });
        export const { reset, add: increase } = slice.actions;
        export const renamed = createAction('renamed', (payload: string) => ({ payload }));
        export const load = createAsyncThunk.withTypes()('load', async () => 1);
        export const all = { ...slice.actions, load };
        export const store = configureStore({ reducer: slice.reducer });`,
    },
  });
  const imports = `import { all, increase, load, renamed, reset, slice, store } from './store';`;

  example(
    'actions and thunks that are not dispatched',
    `${imports} import * as actions from './store';
     «reset()»; «increase(1)»; «slice.actions.add(1)»; «renamed('a')»; «actions.reset()»; «load()»; await «load()»; «all.add(1)»; «all.load()»;`,
  );
  example(
    'not what is dispatched, nor a creator that may be bound',
    `${imports} import { bindActionCreators } from '@reduxjs/toolkit';
     store.dispatch(reset()); await store.dispatch(load()); slice.reducer(0, reset()); reset.match({});
     const bound = bindActionCreators({ reset, load }, store.dispatch); bound.reset(); bound.load();
     const { add } = bindActionCreators(slice.actions, store.dispatch); add(1);
     function view(props: typeof all, { load: start } = all) { props.reset(); start(); }`,
  );
});

describe('playwright', () => {
  const page = `import type { Page } from 'playwright-core'; declare const page: Page;`;

  example('a locator, even awaited', {
    since: '5.2',
    code: `${page} const menu = () => page.locator('nav'); «page.locator('a').first()»; await «page.getByText('a')»; «menu()»;`,
    messages: [/^This `Locator` must be used: /, /not a promise/, /Locator/],
  });
  example('not an action, nor a helper that has acted', {
    since: '5.2',
    code: `${page} async function open() { await page.click('a'); return page.locator('nav'); }
      await page.getByText('a').click(); await page.locator('a').waitFor(); await open();`,
  });
});
