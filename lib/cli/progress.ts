const QUIET_MS = 500;
const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\u001B[2K';

export interface Progress {
  update(text: string): void;
  clear(): void;
}

type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): unknown };

/**
 * One line that overwrites itself on a terminal, and nothing in a pipe. The first text shows at once, because loading
 * the types blocks for seconds; later ones only once the run has turned out to be long.
 */
export function progressOn(stream: Stream, now: () => number = Date.now): Progress {
  let next: number | undefined;
  const isTerminal = stream.isTTY && process.env.TERM !== 'dumb';
  return {
    update(text) {
      if (!isTerminal || now() < (next ?? 0)) return;
      next = now() + (next === undefined ? QUIET_MS : INTERVAL_MS);
      stream.write(CLEAR_LINE + text.slice(0, Math.max(20, stream.columns - 1)));
    },
    clear() {
      if (next !== undefined) stream.write(CLEAR_LINE);
    },
  };
}
