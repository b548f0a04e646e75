import type { ts } from '../../compiler';
import { tagsOn } from '../../program/tags/doc-comments';
import { instanceSymbols, lineageOf } from '../../program/types/heritage';
import { perProgram } from '../../program/memo';
import { reachOf } from '../../program/modules/reach';
import { filesDeclaring, type Specifier, SpecifierTable } from '../../program/modules/specifiers';
import { declarationsOf } from '../../program/types/symbols';
import { filesTagged } from '../../program/tags/tag-index';
import type { Wording } from '../../tags/explanation';
import { valuesOf } from '../../tags/options';
import type { Tag } from '../../tags/parse-comment';

export interface OnUnimplementedOptions {
  types: Specifier<Wording>[];
}

/** All that authors and users say about one type failing another, the most specific first. */
export interface Explanations {
  /** `@onUnimplementedFor`, on the offending type. */
  readonly forSource: readonly Tag[];
  /** `@onUnimplemented`, on the required type. */
  readonly onTarget: readonly Tag[];
  readonly fromOptions: readonly Wording[];
}

export interface Catalog {
  readonly reaches: (file: ts.SourceFile) => boolean;
  /** Undefined where nobody has anything to say. The required type has no symbol if it is a primitive. */
  readonly explain: (source: ts.Type, name: string, symbol: ts.Symbol | undefined) => Explanations | undefined;
}

export const catalogOf: (program: ts.Program, options: Partial<OnUnimplementedOptions>) => Catalog = perProgram(
  (program, { types = [] }) => {
    const checker = program.getTypeChecker();
    const table = new SpecifierTable<Wording>(types);
    const tagged = filesTagged(program, 'onUnimplemented', 'onUnimplementedFor');
    return {
      reaches: reachOf(program, tagged, filesDeclaring(program, table.entries)),
      explain(source, name, symbol) {
        const forSource = instanceSymbols(checker, checker.getApparentType(source))
          .flatMap((each) => lineageOf(checker, each))
          .flatMap(declarationsOf)
          .flatMap((declaration) => tagsOn(declaration, 'onUnimplementedFor'))
          .filter((tag) => valuesOf(tag, 'type')[0]?.value.replace(/<.*/s, '').split('.').at(-1)?.trim() === name);
        const onTarget = declarationsOf(symbol).flatMap((declaration) => tagsOn(declaration, 'onUnimplemented'));
        const fromOptions = [...new Set(declarationsOf(symbol).flatMap((each) => table.matching(program, each)))];
        return forSource.length + onTarget.length + fromOptions.length > 0
          ? { forSource, onTarget, fromOptions }
          : undefined;
      },
    };
  },
);
