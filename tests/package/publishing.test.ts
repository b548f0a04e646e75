import path from 'node:path';
import { expect, it } from 'vitest';
import { CHECKOUT, tarball } from './support/distribution';
import { run } from './support/run';

const packed = tarball();

const check = (tool: string, ...args: string[]) =>
  run(path.dirname(packed()), path.join(CHECKOUT, 'node_modules/.bin', tool), args);

it('passes publint, warnings included', async () => {
  const { status, stdout, stderr } = await check('publint', 'run', packed(), '--strict');
  expect(status, stdout + stderr).toBe(0);
});

it('has the right types for each entry point under every module resolution', async () => {
  const { status, stdout, stderr } = await check('attw', packed(), '--no-definitely-typed');
  // It also exits with 0 for a package that has no types at all.
  expect(stdout, stderr).toContain('No problems found');
  expect(status).toBe(0);
});
