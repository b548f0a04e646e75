/** Reading ahead rests on parts of the native client that are not public, so these run against the real one. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { loadModules } from '../../lib/compiler/native/modules';
import { ReadAhead } from '../../lib/compiler/native/read-ahead';
import { folderOfCompiler, VERSION } from '../support/compiler';
import { folderWith, tsconfigWith } from '../support/folder';

const native = it.runIf(VERSION === '7.1');

/** An open project, and the names of the files whose trees the server has been asked for since. */
function opened() {
  const root = folderWith({ 'tsconfig.json': tsconfigWith(), 'a.ts': 'a;', 'b.ts': 'b;', 'c.ts': 'c;' });
  const manifest = createRequire(path.join(folderOfCompiler(VERSION), 'index.js')).resolve('typescript/package.json');
  const api = new (loadModules(manifest).sync.API)({ cwd: root });
  onTestFinished(() => {
    api.close();
  });
  const config = path.join(root, 'tsconfig.json');
  const { program } = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config);
  const { channel } = api.client;
  const write = channel.writeTuple.bind(channel);
  const asked = [];
  channel.writeTuple = (type, method, payload) => {
    asked.push(...(/\w\.ts/.exec(Buffer.from(payload).toString()) ?? []));
    write(type, method, payload);
  };
  return {
    asked,
    ahead: new ReadAhead(api),
    errand: (name) => () => program.getSourceFile.gen(path.join(root, name)),
    textOf: (name) => program.getSourceFile(path.join(root, name))?.text,
  };
}

native('asks for the next tree while one is in use, and for none twice', () => {
  const { asked, ahead, errand, textOf } = opened();
  ahead.add(['a.ts', 'b.ts', 'c.ts'].map(errand));
  expect(asked).toEqual(['a.ts']);
  expect(textOf('a.ts')).toBe('a;');
  expect(asked).toEqual(['a.ts', 'b.ts']);
  expect(['b.ts', 'c.ts'].map(textOf)).toEqual(['b;', 'c;']);
  expect(asked).toEqual(['a.ts', 'b.ts', 'c.ts']);
});

native('gives each request its own answer, in whatever order they come', () => {
  const { asked, ahead, errand, textOf } = opened();
  ahead.add(['a.ts', 'b.ts', 'c.ts'].map(errand));
  expect(['b.ts', 'c.ts', 'a.ts'].map(textOf)).toEqual(['b;', 'c;', 'a;']);
  expect(asked).toEqual(['a.ts', 'b.ts', 'c.ts']);
});

native('goes on after an errand that is needless or fails', () => {
  const { ahead, errand, textOf } = opened();
  ahead.add([() => undefined, () => [{ method: 'noSuchMethod', params: {} }].values(), errand('b.ts')]);
  expect(['a.ts', 'b.ts'].map(textOf)).toEqual(['a;', 'b;']);
});

native('asks again for what it was told to forget', () => {
  const { asked, ahead, errand, textOf } = opened();
  ahead.add(['a.ts', 'b.ts'].map(errand));
  ahead.forget();
  expect(textOf('a.ts')).toBe('a;');
  expect(asked).toEqual(['a.ts', 'a.ts']);
});

it('starts no errand on a client that it does not know', () => {
  const started = [];
  new ReadAhead({ client: {} }).add([() => void started.push(1)]);
  expect(started).toEqual([]);
});
