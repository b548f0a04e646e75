import type { ts } from '../compiler';

/** One file of a program, as the typed analyses see it. */
export interface TypedFile {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
}
