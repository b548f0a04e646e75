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

type Opened = Pick<TypedFile, 'program' | 'file'>;

/** A file that has been given types has the tree of its program. Until then, it is parsed by itself. */
export function sourceOf(text: string, parse: () => ts.SourceFile, open: () => Opened | undefined): Source {
  let parsed: ts.SourceFile | undefined;
  let known: { readonly typed: TypedFile | undefined } | undefined;
  const withChecker = (opened: Opened | undefined): TypedFile | undefined =>
    opened && { ...opened, checker: opened.program.getTypeChecker() };
  return {
    text,
    get file() {
      return known?.typed?.file ?? (parsed ??= parse());
    },
    get typed() {
      return (known ??= { typed: withChecker(open()) }).typed;
    },
  };
}
