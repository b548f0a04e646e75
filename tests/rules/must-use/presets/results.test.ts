import { describe } from 'vitest';
import { examplesOf } from '../../../support/examples';

const example = examplesOf('must-use');

const results = `import { err, ok, okAsync, type Result, ResultAsync } from 'neverthrow'; declare function log(a: unknown): void;
  declare function parse(): Result<1, 'bad'>; declare function save(): ResultAsync<1, 'bad'>;`;

describe('neverthrow', () => {
  example(
    'results that are dropped',
    `import { err, ok, okAsync, type Result } from 'neverthrow'; declare function f(): Result<1, 2>; declare function take(r: unknown): void;
     «f()»; «ok(1)»; «err(1)»; «okAsync(1)»; await «okAsync(1)»; «f().map((n) => n)»;
     take(f()); const r = f(); r.match(take, take); r.unwrapOr(1); await okAsync(1).match(take, take);`,
  );
  example(
    'not a result that cannot fail',
    `${results} declare function ping(): ResultAsync<1, never>; const count = () => ok(1);
     ping(); await ping(); count(); await Promise.all([ping(), ping()]); save().orElse(() => okAsync(1)); await «Promise.all([ping(), save()])»;`,
  );
  example(
    'not an error that `mapErr` has dealt with',
    `${results} declare function quiet(): Result<1, void>; const logged = () => save().mapErr(log);
     parse().mapErr(log); await save().mapErr(async (e) => { log(e); }).map(String); logged();
     «parse().mapErr(String)»; «parse().mapErr(log).andThen(parse)»; «quiet()»;`,
  );
  example('calls a result by its name', { code: `${results} «err(1)»;`, messages: [/^This `Result` must/] });
  for (const filename of ['a.test.ts', 'a.spec.tsx', '__tests__/a.ts']) {
    example(`only unfinished work in ${filename}`, {
      filename,
      code: `${results} parse(); await save(); «save()»; «[1].map(save)»;`,
    });
  }
  example('all work in a file that is no test', { filename: 'a.tests/latest.ts', code: `${results} «parse()»;` });
});

describe('fp-ts', () => {
  example(
    'results and tasks',
    `import * as E from 'fp-ts/Either'; import * as O from 'fp-ts/Option'; import * as T from 'fp-ts/Task';
     import * as TE from 'fp-ts/TaskEither'; import { log } from 'fp-ts/Console'; import { pipe } from 'fp-ts/function';
     «E.right(1)»; «O.some(1)»; «T.of(1)»; «TE.right(1)»; «log(1)»; await «TE.left(1)()»; await TE.right(1)();
     log(1)(); await T.of(1)(); pipe(E.right(1), E.match(String, String));`,
  );
  example('calls a result by its name', {
    code: `import type { Left, Right } from 'fp-ts/Either'; declare function f(): Promise<Right<1> | Left<2>>; await «f()»;`,
    messages: [/^This `Either` must/],
  });
  example('only unfinished work in a test', {
    filename: 'a.spec.ts',
    code: `import * as TE from 'fp-ts/TaskEither'; await TE.left(1)(); «TE.left(1)()»; await «TE.left(1)»;`,
  });
});
