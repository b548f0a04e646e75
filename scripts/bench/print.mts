export type Row = readonly (string | number)[];

/** Prints a table as Markdown, with whole numbers. */
export function printTable(title: string, head: Row, rows: readonly Row[]): void {
  const cell = (value: string | number): string =>
    typeof value === 'string' ? value : Number.isNaN(value) ? 'n/a' : String(Math.round(value));
  console.log(`\n${title}\n`);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.map(cell).join(' | ')} |`);
}

export function ratio(value: number, peer: number): string {
  return `${(value / peer).toFixed(2)}×`;
}
