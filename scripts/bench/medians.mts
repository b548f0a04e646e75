export type Figures = Record<string, number>;

export type Measurement<Result> = () => Promise<Result>;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The median of each figure, by contender. The contenders take turns, so that a slow minute hits all of them. */
export async function medians<Name extends string, Result extends Figures>(
  runs: number,
  contenders: Readonly<Record<Name, Measurement<Result>>>,
): Promise<Record<Name, Result>> {
  const all = Object.entries<Measurement<Result>>(contenders).map(([name, measure]) => ({
    name,
    measure,
    results: new Array<Result>(),
  }));
  for (let run = 0; run < runs; run++) for (const { measure, results } of all) results.push(await measure());
  const middleOf = (results: readonly Result[]): Figures =>
    Object.fromEntries(
      Object.keys(results[0] ?? {}).map((key) => [key, median(results.map((each) => each[key] ?? NaN))]),
    );
  return Object.fromEntries(all.map(({ name, results }) => [name, middleOf(results)])) as Record<Name, Result>;
}
