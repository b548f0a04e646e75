import '../../compiler/choose';
import type { JSONSchema } from '@typescript-eslint/utils';
import type { Emitter } from '../../diagnostic/emitter';
import { syntaxOf, typedFileOf } from '../../diagnostic/source';
import type { Source } from '../../program/source';
import type { TypedFile } from '../../program/typed-file';
import type { Lint } from '../../tags/levels';
import { defineLint as defineListening, type LintRule } from './listening-lint';

export type { LintRule };

export interface Settings {
  readonly locale?: string | undefined;
}

interface Input<MessageId extends string, Options> {
  readonly source: Source;
  readonly options: Partial<Options>;
  readonly settings: Settings;
  readonly emitter: Emitter<MessageId>;
}

type Definition<MessageId extends string, Options> = {
  readonly name: Lint;
  readonly description: string;
  readonly fixable?: true;
  readonly hasSuggestions?: true;
  readonly messages: Readonly<Record<MessageId, string>>;
  readonly options?: Readonly<Record<keyof Options, JSONSchema.JSONSchema4>>;
} & (
  | { readonly needsTypes: true; check(input: Input<MessageId, Options> & { typed: TypedFile }): void }
  | { readonly needsTypes: false; check(input: Input<MessageId, Options>): void }
);

export function defineLint<MessageId extends string, Options extends object = object>(
  definition: Definition<MessageId, Options>,
): LintRule {
  return defineListening<MessageId, Options>({
    ...definition,
    needsTypes: definition.needsTypes as true,
    check: ({
      sourceCode,
      options,
      settings,
      emitter,
    }: Omit<Input<MessageId, Options>, 'source'> & { sourceCode: Parameters<typeof syntaxOf>[0] }) => ({
      Program(): void {
        const source: Source = {
          text: sourceCode.text,
          get file() {
            return syntaxOf(sourceCode);
          },
          get typed() {
            return typedFileOf(sourceCode);
          },
        };
        const { typed } = source;
        const input = { options, settings, emitter };
        if (!definition.needsTypes) definition.check({ ...input, source });
        else if (typed) definition.check({ ...input, source, typed });
      },
    }),
  });
}
