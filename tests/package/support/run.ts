import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export type Environment = Record<string, string | undefined>;

/** Inside a git hook these name the checkout, and would turn a command meant for a temporary repository on it. */
const OUTSIDE_GIT: Environment = { GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined };

export async function run(cwd: string, command: string, args: string[], env: Environment = {}): Promise<Outcome> {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...OUTSIDE_GIT, NO_COLOR: '1', FORCE_COLOR: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status: child.exitCode, stdout, stderr };
}

/** The output of a command that has to succeed. */
export async function outputOf(cwd: string, command: string, args: string[]): Promise<string> {
  const { status, stdout, stderr } = await run(cwd, command, args);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${String(status)}:\n${stdout}${stderr}`);
  return stdout;
}
