/** Generates functions, runs each of them many times with random outcomes, and compares what is lost with the reports. */
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { lint } from '../../support/project';

const DECLARATIONS = `
  /** @mustEmit */ interface Report { note(): this; /** @consumes */ emit(): void }
  type Held = Report | undefined;
  declare function make(site: number): Report;
  declare function take(value: unknown): void;
  declare function coin(site: number): boolean;
  declare const a: boolean, b: boolean;`;

let seed = 1;
let sites = 0;

function below(limit: number): number {
  seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
  return Math.floor((seed / 2 ** 32) * limit);
}

function pick<Item>(items: readonly Item[]): Item {
  return items[below(items.length)] as Item;
}

interface Place {
  readonly depth: number;
  readonly variables: string[];
  readonly jumps: readonly string[];
}

const coin = () => `coin(${sites++})`;
const make = () => `make(${sites++})`;

function block({ depth, variables, jumps }: Place, ...further: string[]): string {
  const place = { depth: depth + 1, variables: [...variables], jumps: [...jumps, ...further] };
  return `{ ${Array.from({ length: 1 + below(3) }, () => statement(place)).join(' ')} }`;
}

function statement(place: Place): string {
  const [held, other, name] = [pick(place.variables), pick(place.variables), `v${sites++}`];
  const simple = [
    () => `${held}?.emit();`,
    () => `take(${held});`,
    () => `${held} = ${make()};`,
    () => `${held} = ${other}?.note();`,
    () => `if (${pick(['a', '!a', 'a && b', '!a || !b'])}) ${held}?.emit();`,
    () => `if (${coin()}) ${pick(place.jumps)};`,
    () => `if (${coin()}) { ${held}?.emit(); ${pick(place.jumps)}; }`,
    () => `const ${name} = ${make()}; ${statement(place)} take(() => ${name});`,
    () => {
      place.variables.push(name);
      return `let ${name}: Held = ${make()};`;
    },
  ];
  const nested = [
    () => `if (${coin()} ${pick(['&&', '||'])} ${coin()}) ${block(place)} else ${block(place)}`,
    () => `while (${coin()}) ${block(place, 'break', 'continue')}`,
    () => `${name}: do ${block(place, `break ${name}`, `continue ${name}`)} while (${coin()});`,
    () => `${name}: ${block(place, `break ${name}`)}`,
    () => `switch (+${coin()}) { case 1: ${block(place, 'break')} default: ${block(place, 'break')} }`,
    () => `try ${block(place)} catch ${block(place)}`,
    () => `try ${block(place)} finally ${block(place)}`,
    () => `try ${block(place)} catch ${block(place)} finally ${block(place)}`,
  ];
  return pick(place.depth < 3 && below(3) === 0 ? nested : simple)();
}

interface Run {
  readonly lost: number[];
  readonly hadException: boolean;
}

/** The runs of a function that end normally. Any call may throw, once it has done its work. */
function* runsOf(code: string, count: number): Generator<Run> {
  const start = runInNewContext(`(make, take, coin, a, b) => (${code.replaceAll(': Held', '')})()`) as (
    ...values: unknown[]
  ) => void;
  for (let run = 0; run < count; run++) {
    const open = new Map<unknown, number>();
    let hadException = false;
    const done = <Result>(result: Result): Result => {
      if (run % 2 === 0 || below(8) > 0) return result;
      hadException = true;
      throw new RangeError('by chance');
    };
    const makeOne = (site: number) => {
      const report = done({ note: (): unknown => done(report), emit: (): unknown => done(open.delete(report)) });
      open.set(report, site);
      return report;
    };
    const take = (value: unknown) =>
      done(open.delete(typeof value === 'function' ? (value as () => unknown)() : value));
    try {
      start(makeOne, take, () => done(below(2) === 0), below(2) === 0, below(2) === 0);
      yield { lost: [...open.values()], hadException };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
}

it('reports a value if some run loses it, and no other', () => {
  const top = { depth: 0, variables: ['r'], jumps: ['return'] };
  const functions = Array.from(
    { length: 100 },
    (_, index) => `function f${index}() { let r: Held = ${make()}; ${block(top)} r?.emit(); }`,
  );
  const messages = lint({ 'main.ts': [...functions, DECLARATIONS].join('\n') }, 'main.ts', {
    rules: { 'must-emit': 'error' },
  });
  expect(messages.length).toBeGreaterThan(sites / 100);

  const faults = functions.flatMap((code, index) => {
    const reported = messages
      .filter(({ line }) => line === index + 1)
      .map(({ column }) => parseInt(code.slice(column - 1 + 'make('.length)));
    const [unproven, missed] = [new Set(reported), new Set<number>()];
    let count = 0;
    for (const { lost, hadException } of runsOf(code, 200_000)) {
      for (const site of lost) unproven.delete(site);
      // An exception that passes through `finally` is not followed.
      for (const site of hadException ? [] : lost) if (!reported.includes(site)) missed.add(site);
      if (++count >= 100 && unproven.size === 0) break;
    }
    return unproven.size + missed.size > 0 ? { code, unproven, missed } : [];
  });
  expect(faults).toEqual([]);
});
