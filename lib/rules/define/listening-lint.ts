import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { type Emitter, emitterFor } from '../../diagnostic/emitter';
import { FileRun } from '../../diagnostic/file-run';
import { type Context, report, withSharedMessages } from '../../diagnostic/report';
import { OUTSIDE_PROJECT, typedFileOf } from '../../diagnostic/source';
import type { TypedFile } from '../../program/typed-file';
import type { Lint } from '../../tags/levels';
import { createRule, listenersIn, type Rule } from './rule';

interface Input<MessageId extends string, Options> {
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  readonly options: Partial<Options>;
  readonly settings: { readonly locale?: string | undefined };
  readonly emitter: Emitter<MessageId>;
}

interface Metadata<MessageId extends string, Options> {
  readonly name: Lint;
  readonly description: string;
  readonly fixable?: true;
  readonly hasSuggestions?: true;
  readonly messages: Readonly<Record<MessageId, string>>;
  /** The schema of each option. All are optional, and a check applies its own defaults. */
  readonly options?: Readonly<Record<keyof Options, JSONSchema.JSONSchema4>>;
}

type Definition<MessageId extends string, Options> = Metadata<MessageId, Options> &
  (
    | {
        readonly needsTypes: true;
        check(input: Input<MessageId, Options> & { typed: TypedFile }): TSESLint.RuleListener;
      }
    | { readonly needsTypes: false; check(input: Input<MessageId, Options>): TSESLint.RuleListener }
  );

/** A rule whose level tags can set. */
export interface LintRule {
  readonly name: Lint;
  readonly rule: Rule;
  readonly schema: JSONSchema.JSONSchema4;
  /** The lint's listeners, for its own rule or for `deny` standing in for it. */
  listen(run: FileRun, context: Context, options: unknown): TSESLint.RuleListener;
}

/** Of these, the first that is running says that types are missing: one cause gives one report. */
const TYPED_LINTS: readonly Lint[] = ['on-unimplemented', 'must-use', 'must-emit', 'no-deprecated'];

const NO_TYPES =
  'This rule needs type information, and the parser gave none: put a config of eslint-plugin-diagnostic after ' +
  'those that set a parser, or use `@typescript-eslint/parser` with `parserOptions: { projectService: true }`';

export function defineLint<MessageId extends string, Options extends object = object>(
  definition: Definition<MessageId, Options>,
): LintRule {
  const { name, description, messages, needsTypes } = definition;
  const schema: JSONSchema.JSONSchema4 = {
    type: 'object',
    properties: definition.options ?? {},
    additionalProperties: false,
  };
  const listen: LintRule['listen'] = (run, context, options) => {
    const { sourceCode } = context;
    // ESLint has checked the options against the schema.
    const input = {
      sourceCode,
      options: (options ?? {}) as Partial<Options>,
      settings: (context.settings.diagnostic ?? {}) as { locale?: string },
      emitter: emitterFor(run, name, messages),
    };
    if (!definition.needsTypes) {
      run.markChecked(name);
      return definition.check(input);
    }
    const typed = typedFileOf(sourceCode);
    if (!typed) return { Program: explainMissingTypes.bind(undefined, run, name, context) };
    run.markChecked(name);
    return definition.check({ ...input, typed });
  };
  const rule = createRule<readonly unknown[], string>({
    name,
    meta: {
      type: 'problem',
      docs: { description, requiresTypeChecking: needsTypes },
      ...(definition.fixable && { fixable: 'code' }),
      hasSuggestions: definition.hasSuggestions ?? false,
      messages: withSharedMessages(needsTypes ? { ...messages, noTypes: NO_TYPES } : messages),
      schema: definition.options ? [schema] : [],
    },
    create(context) {
      const run = FileRun.join(name, context);
      return listenersIn(run, listen(run, context, context.options[0]));
    },
  });
  return { name, rule, schema, listen };
}

function explainMissingTypes(run: FileRun, name: Lint, context: Context): void {
  // ESLint's own parser may have no options at all.
  const { project, projectService } = { ...context.languageOptions.parserOptions };
  const onPurpose =
    OUTSIDE_PROJECT in (context.sourceCode.parserServices ?? {}) ||
    project === false ||
    project === null ||
    projectService === false ||
    context.filename !== context.physicalFilename ||
    /\.(?![cm]?[jt]sx?$)\w+$/.test(context.filename);
  if (onPurpose || TYPED_LINTS.find((lint) => run.isRunning(lint)) !== name) return;
  report(context, { messageId: 'noTypes', data: {}, target: { start: 0, end: 0 }, remarks: [], remedies: [] });
}
