import { expect, it, onTestFinished } from 'vitest';
import { Editor } from '../support/editor';
import type { Installation } from '../support/installation';
import { watchServers } from '../support/server-watch';
import { oxlintConfig } from './oxlint';

const STOPPED = /^eslint-plugin-diagnostic: the server of TypeScript 7\.\S+ stopped unexpectedly/m;

/** Declares the tests of the process that TypeScript 7 runs in. */
export function itOutlivesItsServer({ folder }: Installation): void {
  it.each(['eslint-plugin-diagnostic', 'eslint', 'oxlint'])('leaves no server behind after %s', async (host) => {
    folder.write(oxlintConfig());
    const { env, started, running } = watchServers(folder);
    expect(await folder.exec(host, ['src'], { env })).toMatchObject({ status: 1 });
    expect(started()).not.toEqual([]);
    await expect.poll(running, { timeout: 30_000 }).toEqual([]);
  });

  it.each(['eslint-plugin-diagnostic', 'eslint'])('ends %s with one line and status 2 when it dies', async (host) => {
    const { env, running } = watchServers(folder, 'src/orders.ts');
    const { status, stderr } = await folder.exec(host, ['src'], { env });
    expect(stderr).toMatch(STOPPED);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
    await expect.poll(running, { timeout: 30_000 }).toEqual([]);
  });

  it('starts another in the editor', async () => {
    const { env, started } = watchServers(folder);
    const editor = await Editor.start(folder, env);
    onTestFinished(() => editor.stop());
    const before = await editor.open('src/orders.ts');
    expect(before).toHaveLength(5);
    for (const server of started()) process.kill(server, 'SIGKILL');
    // This is the lint that finds it gone.
    await editor.diagnosticsOf('src/orders.ts');
    expect(await editor.diagnosticsOf('src/orders.ts')).toEqual(before);
    expect(started()).toHaveLength(2);
  });
}
