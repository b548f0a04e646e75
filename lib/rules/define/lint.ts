import type { JSONSchema4 } from 'json-schema';
import type { MessageData } from '../../diagnostic/diagnostic';
import type { Emitter } from '../../diagnostic/emitter';
import type { Check } from '../../diagnostic/file-run';
import type { RuleName, Settings } from '../../diagnostic/report';
import type { Source } from '../../program/source';
import type { TypedFile } from '../../program/typed-file';
import type { Lint } from '../../tags/levels';

/** What a host needs to know of a rule. */
export interface RuleInfo {
  readonly name: RuleName;
  readonly description: string;
  readonly needsTypes: boolean;
  readonly fixable?: true | undefined;
  readonly hasSuggestions?: true | undefined;
  readonly messages: MessageData;
  /** The schema of its one object of options, if it takes any. */
  readonly schema: JSONSchema4 | undefined;
}

/** A rule whose level tags can set. */
export interface LintRule extends RuleInfo, Check {
  readonly name: Lint;
}

interface Input<MessageId extends string, Options> {
  readonly source: Source;
  readonly options: Partial<Options>;
  readonly settings: Settings;
  readonly emitter: Emitter<MessageId>;
}

type Definition<MessageId extends string, Options> = Pick<RuleInfo, 'description' | 'fixable' | 'hasSuggestions'> & {
  readonly name: Lint;
  readonly messages: Readonly<Record<MessageId, string>>;
  /** The schema of each option. All are optional, and a check applies its own defaults. */
  readonly options?: Readonly<Record<keyof Options, JSONSchema4>>;
} & (
    | { readonly needsTypes: true; check(input: Input<MessageId, Options> & { typed: TypedFile }): void }
    | { readonly needsTypes: false; check(input: Input<MessageId, Options>): void }
  );

export function optionsSchema(properties: Readonly<Record<string, JSONSchema4>>): JSONSchema4 {
  return { type: 'object', properties, additionalProperties: false };
}

export function defineLint<MessageId extends string, Options extends object = object>(
  definition: Definition<MessageId, Options>,
): LintRule {
  return {
    ...definition,
    schema: definition.options && optionsSchema(definition.options),
    run(given) {
      // The host has checked the options against the schema.
      const input = { ...given, options: (given.options ?? {}) as Partial<Options> };
      if (!definition.needsTypes) definition.check(input);
      else if (input.source.typed) definition.check({ ...input, typed: input.source.typed });
      else return false;
      return true;
    },
  };
}
