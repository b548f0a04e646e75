/** Functions that return a changed copy, and are easily taken to change the original. */
import { inPackages, inPrisma, members, ONLY_READS, type Preset, returnsNew, words } from './entry';

const ARITHMETIC = {
  name: members(
    'Decimal BigNumber Big',
    `abs absoluteValue add cbrt ceil clamp clampedTo cubeRoot decimalPlaces div dividedBy dividedToIntegerBy divToInt dp exp
     exponentiatedBy floor idiv integerValue ln log logarithm max maximum min minimum minus mod modulo mul multipliedBy
     naturalExponential naturalLogarithm neg negated plus pow prec precision round sd shiftedBy sqrt squareRoot sub sum times
     toDecimalPlaces toDP toNearest toPower toSD toSignificantDigits trunc truncated`,
  ),
  ...returnsNew('number'),
};

const LODASH = 'lodash lodash-es';

export const VALUES = {
  immutable: {
    functions: [
      ...inPackages('immutable', {
        name: words(`add clear concat delete deleteAll deleteIn insert intersect merge mergeDeep
          mergeDeepIn mergeDeepWith mergeIn mergeWith pop push pushAll remove removeAll removeIn reverse set setIn setSize shift
          slice sort sortBy splice subtract union unshift unshiftAll update updateIn withMutations`),
        ...returnsNew('collection'),
        unless: ['mutable'],
      }),
      ...inPackages('immutable', {
        name: words('filter filterNot flatMap map mapEntries mapKeys'),
        ...returnsNew('collection'),
        unless: ['onlyEffects'],
      }),
    ],
  },
  luxon: {
    functions: inPackages('luxon', {
      name: members(
        'DateTime Duration Interval',
        `endOf mapEndpoints mapUnits minus negate normalize plus reconfigure rescale set setLocale setZone shiftTo
         shiftToAll startOf toLocal toUTC union`,
      ),
      ...returnsNew('value'),
    }),
  },
  dayjs: {
    functions: [
      ...inPackages('dayjs', {
        name: members('Dayjs Duration', 'add clone endOf local set startOf subtract tz utc'),
        ...returnsNew('value'),
      }),
      ...inPackages('dayjs', {
        name: members(
          'Dayjs Duration',
          'date day dayOfYear hour isoWeek isoWeekday locale millisecond minute month quarter second utcOffset week weekday year',
        ),
        message: 'it only computes a value, also when it is given one to set, so keep the result',
        intent: 'assign',
      }),
    ],
  },
  angular: {
    functions: inPackages('@angular/common', {
      name: members('HttpParams HttpHeaders', 'append appendAll delete set'),
      ...returnsNew('object'),
    }),
  },
  decimals: {
    functions: [...inPackages('decimal.js decimal.js-light bignumber.js big.js', ARITHMETIC), ...inPrisma(ARITHMETIC)],
  },
  lodash: {
    functions: [
      ...inPackages(LODASH, {
        name: words(`camelCase capitalize chunk clamp clone cloneDeep compact concat deburr difference drop dropRight escape
          escapeRegExp flatten flattenDeep flattenDepth fromPairs intersection invert kebabCase lowerCase lowerFirst omit pad
          padEnd padStart pick sampleSize shuffle slice snakeCase startCase sortedUniq tail take takeRight toLower toPairs
          toUpper trim trimEnd trimStart truncate unescape union uniq unzip upperCase upperFirst without xor zip zipObject`),
        message: 'it returns a new value and leaves the original as it is, so keep the result',
      }),
      ...inPackages(LODASH, {
        name: words(`countBy differenceBy differenceWith dropRightWhile dropWhile filter flatMap flatMapDeep groupBy
          intersectionBy intersectionWith keyBy map mapKeys mapValues omitBy orderBy partition pickBy reject sortBy
          sortedUniqBy takeRightWhile takeWhile unionBy unionWith uniqBy uniqWith xorBy xorWith`),
        message: 'it returns a new value and leaves the original as it is, so keep the result',
        unless: ['onlyEffects'],
      }),
      ...inPackages(LODASH, {
        name: words('first get has head includes isEmpty isEqual keys last max mean min nth size sum values'),
        ...ONLY_READS,
      }),
    ],
  },
  zod: {
    functions: [
      ...inPackages('zod', {
        name: [
          ...words(`and array brand catch catchall datetime default describe email endsWith extend finite gt gte includes int
            length loose lt lte max merge min multipleOf negative nonempty nonnegative nonoptional nonpositive nullable nullish
            omit optional or partial passthrough pick pipe positive prefault readonly refine regex required safeExtend
            startsWith strict strip superRefine toLowerCase toUpperCase transform trim url uuid`),
          ...members('ZodType ZodMiniType', 'check overwrite'),
        ],
        ...returnsNew('schema'),
      }),
      ...inPackages('zod', {
        name: words('safeParse safeParseAsync spa safeDecode safeDecodeAsync safeEncode safeEncodeAsync'),
        message: 'it does not throw on bad input, so look at `success` or call `parse`',
      }),
    ],
  },
} as const satisfies Record<string, Preset>;
