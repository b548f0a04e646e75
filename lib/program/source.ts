import type { ts } from '../compiler';
import type { TypedFile } from './typed-file';

/** The linted file. Its tree and its types are worked out on first use, so test the text first. */
export interface Source {
  readonly text: string;
  /** It has the offsets of `text`, and is there with or without types. */
  readonly file: ts.SourceFile;
  /** Undefined for a file that belongs to no project. */
  readonly typed: TypedFile | undefined;
}
