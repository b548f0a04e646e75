import v8 from 'node:v8';
import vm from 'node:vm';
import { expect, it } from 'vitest';
import { lint, typedFileOf } from '../support/project';

v8.setFlagsFromString('--expose-gc');
const collect = vm.runInNewContext('gc');

it('lets go of the programs before an edit', async () => {
  const programs = Array.from({ length: 10 }, (_, edit) => {
    const files = {
      'lib.ts': '/** @deprecated */ export declare function old(count: number): void;',
      'main.ts': `import { old } from './lib'; old(${edit});`,
    };
    expect(lint(files, 'main.ts', { rules: { 'no-deprecated': 'error' } })).toHaveLength(1);
    return new WeakRef(typedFileOf(files, 'main.ts').program);
  });
  // A weak reference holds until the current task ends.
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  expect(programs.filter((each) => each.deref()).length).toBeLessThan(4);
});
