/** The standard library, and the diagnostics of compilers and editors. */
import { inPackages, members, ONLY_READS, type Preset, returnsNew } from './entry';

const ARRAYS = 'Array ReadonlyArray';
const TEMPORAL = members(
  'Instant ZonedDateTime PlainDate PlainTime PlainDateTime PlainYearMonth PlainMonthDay Duration',
  'abs add negated round since startOfDay subtract until with withCalendar withPlainTime withTimeZone',
);
const LSP_PACKAGES =
  'vscode-languageserver-types vscode-languageserver-protocol vscode-languageserver vscode-languageclient';

export const STANDARD = {
  diagnostics: {
    types: [
      {
        from: 'lib',
        name: 'Error',
        message: 'making an error has no effect, so throw it',
        intent: 'throw',
        unless: ['notConstructed', 'constructorActs'],
      },
      ...inPackages(`typescript vscode ${LSP_PACKAGES}`, {
        name: 'Diagnostic',
        message: 'nobody sees a diagnostic by itself, so report or publish it',
        unless: ['doesMore'],
      }),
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
      { from: 'lib', name: members('String', 'replace replaceAll'), ...returnsNew('string'), unless: ['hasCallback'] },
      { from: 'lib', name: members('String', 'normalize repeat'), ...returnsNew('string'), unless: ['insideTry'] },
      {
        from: 'lib',
        name: members(ARRAYS, 'concat flat slice toReversed toSorted toSpliced with'),
        ...returnsNew('array'),
      },
      { from: 'lib', name: members(ARRAYS, 'filter flatMap map'), ...returnsNew('array'), unless: ['onlyEffects'] },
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
        unless: ['insideTry'],
      },
      { from: 'lib', name: TEMPORAL, ...returnsNew('value'), unless: ['insideTry'] },
      ...inPackages('@js-temporal/polyfill temporal-polyfill temporal-spec', {
        name: TEMPORAL,
        ...returnsNew('value'),
        unless: ['insideTry'],
      }),
    ],
  },
} as const satisfies Record<string, Preset>;
