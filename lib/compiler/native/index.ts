/** TypeScript 7.1 and later, which runs as a server beside this process and ends with it. */
import type { Program } from '../checker';
import { type Compiler, CompilerError } from '../compiler';
import { readLayout } from './layout';
import { loadModules } from './modules';
import { shapeNodes } from './nodes';
import { ReadAhead, type Server } from './read-ahead';
import { NativeSession } from './session';
import { nativeSyntax } from './syntax';

/** The client has no error classes. These are its words for a server that is gone. */
const GONE = /Unexpected EOF|EPIPE|ECONNRESET|EBADF|SyncRpcChannel|Child process exited/;

export function nativeCompiler(manifest: string, version: string): Compiler {
  const modules = loadModules(manifest);
  readLayout(modules);
  shapeNodes();
  let running: Server | undefined;
  const server = (): Server => {
    try {
      if (running) return running;
      const api = new modules.sync.API({ cwd: process.cwd() });
      return (running = { api, ahead: new ReadAhead(api) });
    } catch (cause) {
      const [reason] = (cause instanceof Error ? cause.message : String(cause)).split('\n');
      throw new CompilerError(`TypeScript ${version} cannot start its server, so install it again: ${reason ?? ''}`);
    }
  };
  return {
    version,
    syntax: nativeSyntax(modules, () => server().api),
    open: (config, { texts }) => new NativeSession(modules, server(), config, texts),
    made: (_): _ is Program => false,
    guard(work) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof Error) || !GONE.test(error.message)) throw error;
        running = undefined;
        throw new CompilerError(
          `the server of TypeScript ${version} stopped unexpectedly; it may have run out of memory`,
        );
      }
    },
  };
}
