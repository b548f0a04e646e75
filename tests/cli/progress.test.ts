import { afterEach, expect, it, vi } from 'vitest';
import { progressOn } from '../../lib/cli/progress';

function writesOf(isTTY: boolean, times: number[]): string[] {
  vi.stubEnv('TERM', 'xterm');
  const writes: string[] = [];
  let now = 0;
  const progress = progressOn(
    { isTTY, columns: 80, write: (text) => writes.push(text.replace('\r\u001B[2K', '|')) },
    () => now,
  );
  for (now of times) progress.update(`at ${now}`);
  progress.clear();
  return writes;
}

afterEach(() => {
  vi.unstubAllEnvs();
});

it('overwrites one line on a terminal, a few times a second, and clears it', () => {
  expect(writesOf(true, [0, 100, 600, 650, 700])).toEqual(['|at 0', '|at 600', '|at 700', '|']);
});

it('writes nothing in a pipe', () => {
  expect(writesOf(false, [0, 5000])).toEqual([]);
});
