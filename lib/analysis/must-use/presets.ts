import type { Source } from '../../program/modules/specifiers';

/** What a specifier of must-use says beside naming a declaration. Options can give only the message. */
export interface Advice {
  readonly message: string;
  /** What the writer probably meant to do with the result, which is offered as a suggestion. */
  readonly intent: 'throw' | 'assign';
  /** A situation in which dropping the result is fine. */
  readonly unless: Excuse;
  /** The requirement does not pass on to subtypes or overrides. */
  readonly exact: true;
  /** A subtype that may be dropped. */
  readonly ignore: true;
}

export type Excuse = 'notConstructed' | 'doesMore' | 'hasCallback' | 'onlyEffects' | 'insideTry' | 'mutable';

export type Entry = Source & Partial<Advice>;

export interface Preset {
  readonly types?: readonly Entry[];
  readonly functions?: readonly Entry[];
}

function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

function members(owners: string, names: string): string[] {
  return words(owners).flatMap((owner) => words(names).map((name) => `${owner}.${name}`));
}

function returnsNew(kind: string): Partial<Advice> {
  return { message: `it returns a new ${kind} and leaves the original as it is, so keep the result`, intent: 'assign' };
}

const ONLY_READS = { message: 'it only computes a value, so use that or remove the call' };
const ARRAYS = 'Array ReadonlyArray';
const TEMPORAL = members(
  'Instant ZonedDateTime PlainDate PlainTime PlainDateTime PlainYearMonth PlainMonthDay Duration',
  'abs add negated round since startOfDay subtract until with withCalendar withPlainTime withTimeZone',
);
const LSP_PACKAGES =
  'vscode-languageserver-types vscode-languageserver-protocol vscode-languageserver vscode-languageclient';

const TABLE = {
  diagnostics: {
    types: [
      {
        from: 'lib',
        name: 'Error',
        message: 'making an error has no effect, so throw it',
        intent: 'throw',
        unless: 'notConstructed',
      },
      ...words(`typescript vscode ${LSP_PACKAGES}`).map((name): Entry => ({
        from: 'package',
        package: name,
        name: 'Diagnostic',
        message: 'nobody sees a diagnostic by itself, so report or publish it',
        unless: 'doesMore',
      })),
    ],
  },
  builtins: {
    functions: [
      {
        from: 'lib',
        name: members(
          'String',
          `concat padEnd padStart slice substr substring toLocaleLowerCase toLocaleUpperCase toLowerCase
           toUpperCase toWellFormed trim trimEnd trimLeft trimRight trimStart`,
        ),
        ...returnsNew('string'),
      },
      { from: 'lib', name: members('String', 'replace replaceAll'), ...returnsNew('string'), unless: 'hasCallback' },
      { from: 'lib', name: members('String', 'normalize repeat'), ...returnsNew('string'), unless: 'insideTry' },
      {
        from: 'lib',
        name: members(ARRAYS, 'concat flat slice toReversed toSorted toSpliced with'),
        ...returnsNew('array'),
      },
      { from: 'lib', name: members(ARRAYS, 'filter flatMap map'), ...returnsNew('array'), unless: 'onlyEffects' },
      {
        from: 'lib',
        name: [
          ...members(
            'String',
            'at charAt charCodeAt codePointAt endsWith includes indexOf lastIndexOf split startsWith',
          ),
          ...members(ARRAYS, 'at entries includes indexOf join keys lastIndexOf values'),
          ...members(
            'Date',
            `getDate getDay getFullYear getHours getMilliseconds getMinutes getMonth getSeconds getTime getTimezoneOffset
            getUTCDate getUTCDay getUTCFullYear getUTCHours getUTCMilliseconds getUTCMinutes getUTCMonth getUTCSeconds
            toDateString toJSON toString toTimeString toUTCString`,
          ),
        ],
        ...ONLY_READS,
      },
      {
        from: 'lib',
        // These throw on a bad date, locale or precision, which people use as a check.
        name: [
          ...members('String', 'localeCompare matchAll'),
          ...members('Number', 'toExponential toFixed toLocaleString toPrecision toString'),
          ...members('Date', 'toISOString toLocaleDateString toLocaleString toLocaleTimeString'),
        ],
        ...ONLY_READS,
        unless: 'insideTry',
      },
      { from: 'lib', name: TEMPORAL, ...returnsNew('value'), unless: 'insideTry' },
      ...words('@js-temporal/polyfill temporal-polyfill temporal-spec').map((name): Entry => ({
        from: 'package',
        package: name,
        name: TEMPORAL,
        ...returnsNew('value'),
        unless: 'insideTry',
      })),
    ],
  },
  neverthrow: {
    types: [
      {
        from: 'package',
        package: 'neverthrow',
        name: words('Result ResultAsync Ok Err'),
        message: 'it may hold an error, so return it or handle it with `match` or `isErr`',
      },
    ],
  },
  effect: {
    types: [
      // Much that is fine to drop extends these so that it can be yielded: `Exit`, `Fiber`, `Ref`, `Option` and more.
      {
        from: 'package',
        package: 'effect',
        name: 'Effect',
        exact: true,
        message: 'it only describes work, so `yield*` it, return it or run it',
      },
      {
        from: 'package',
        package: 'effect',
        name: 'Stream',
        exact: true,
        message: 'it only describes work, so run it, for example with `Stream.runDrain`',
      },
      {
        from: 'package',
        package: 'effect',
        name: 'Layer',
        exact: true,
        message: 'it builds nothing by itself, so provide it to an effect',
      },
    ],
  },
  'fp-ts': {
    types: [
      {
        from: 'package',
        package: 'fp-ts',
        name: words('Either Left Right'),
        message: 'it may hold an error, so return it or handle it with `match`',
      },
      {
        from: 'package',
        package: 'fp-ts',
        name: words('Option Some None'),
        message: 'it may be empty, so return it or handle it with `match`',
      },
      {
        from: 'package',
        package: 'fp-ts',
        name: words('Task TaskEither TaskOption IO IOEither IOOption'),
        message: 'it does nothing until it is called, so call it or return it',
      },
    ],
  },
  immutable: {
    functions: [
      {
        from: 'package',
        package: 'immutable',
        name: words(`add clear concat delete deleteAll deleteIn insert intersect merge mergeDeep
          mergeDeepIn mergeDeepWith mergeIn mergeWith pop push pushAll remove removeAll removeIn reverse set setIn setSize shift
          slice sort sortBy splice subtract union unshift unshiftAll update updateIn withMutations`),
        ...returnsNew('collection'),
        unless: 'mutable',
      },
      {
        from: 'package',
        package: 'immutable',
        name: words('filter filterNot flatMap map mapEntries mapKeys'),
        ...returnsNew('collection'),
        unless: 'onlyEffects',
      },
    ],
  },
  rxjs: {
    types: [
      { from: 'package', package: 'rxjs', name: words('Subject Subscription'), ignore: true },
      {
        from: 'package',
        package: 'rxjs',
        name: 'Observable',
        message: 'it does nothing without a subscriber, so subscribe to it or return it',
      },
    ],
  },
  luxon: {
    functions: [
      {
        from: 'package',
        package: 'luxon',
        name: members(
          'DateTime Duration Interval',
          `endOf mapEndpoints mapUnits minus negate normalize plus reconfigure rescale set setLocale setZone shiftTo
           shiftToAll startOf toLocal toUTC union`,
        ),
        ...returnsNew('value'),
      },
    ],
  },
  dayjs: {
    functions: [
      {
        from: 'package',
        package: 'dayjs',
        name: members('Dayjs Duration', 'add clone endOf local set startOf subtract tz utc'),
        ...returnsNew('value'),
      },
      {
        from: 'package',
        package: 'dayjs',
        name: members(
          'Dayjs Duration',
          'date day dayOfYear hour isoWeek isoWeekday locale millisecond minute month quarter second utcOffset week weekday year',
        ),
        message: 'it only computes a value, also when it is given one to set, so keep the result',
        intent: 'assign',
      },
    ],
  },
} as const satisfies Record<string, Preset>;

export type PresetName = keyof typeof TABLE;

export const PRESETS: Readonly<Record<PresetName, Preset>> = TABLE;

export const PRESET_NAMES = Object.keys(PRESETS) as readonly PresetName[];
