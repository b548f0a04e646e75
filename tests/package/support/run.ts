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

export interface RunOptions {
  env?: Environment;
  stdin?: string;
}

export async function run(cwd: string, command: string, args: string[], options: RunOptions = {}): Promise<Outcome> {
  const env = { ...process.env, ...OUTSIDE_GIT, NO_COLOR: '1', FORCE_COLOR: undefined, ...options.env };
  const child = spawn(command, args, { cwd, env });
  child.stdin.end(options.stdin);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status: child.exitCode, stdout, stderr };
}

/** Runs a command that has to succeed. */
export async function succeed(cwd: string, command: string, args: string[]): Promise<Outcome> {
  const outcome = await run(cwd, command, args);
  const { status, stdout, stderr } = outcome;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${String(status)}:\n${stdout}${stderr}`);
  return outcome;
}

export async function outputOf(cwd: string, command: string, args: string[]): Promise<string> {
  return (await succeed(cwd, command, args)).stdout;
}
