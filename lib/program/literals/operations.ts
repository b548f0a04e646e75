/** The operators and built-in functions that are worked out ahead of time. All are pure, and their operands bounded. */
import { ts } from '../../compiler';
import { memo } from '../memo';

export interface Known {
  readonly value: unknown;
}

/** Stops `a + a` or `[...a, ...a]` over a chain of constants from doubling without end. */
export const MAX_SIZE = 1_000_000;

const GLOBALS = new Map<string, unknown>(
  Object.entries({
    undefined,
    NaN,
    Infinity,
    Array,
    Boolean,
    Map,
    Math,
    Number,
    Object,
    Set,
    String,
    parseFloat,
    parseInt,
  }),
);

function methods(owner: object, names: string): unknown[] {
  return names.split(' ').map((name): unknown => Reflect.get(owner, name));
}

/** None runs a regular expression, or depends on the locale. */
const PURE = new Set<unknown>([
  ...[Boolean, Number, String, parseFloat, parseInt],
  ...methods(Array, 'from isArray of'),
  ...methods(
    Array.prototype,
    'at concat every filter find findIndex flat includes indexOf join lastIndexOf slice some toString',
  ),
  ...methods(Math, 'abs ceil floor max min pow round sign sqrt trunc'),
  ...methods(Number, 'isFinite isNaN'),
  ...methods(Number.prototype, 'toExponential toFixed toPrecision toString'),
  ...methods(Object, 'entries is keys values'),
  ...methods(String, 'fromCharCode fromCodePoint'),
  ...methods(
    String.prototype,
    'at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf normalize',
  ),
  ...methods(
    String.prototype,
    'padEnd padStart slice split startsWith substr substring toLowerCase toString toUpperCase',
  ),
  ...methods(String.prototype, 'trim trimEnd trimStart'),
]);

type Operator = keyof typeof ts.SyntaxKind;

/** The operands are typed as numbers, but any value goes: JavaScript's own conversions are the ones wanted. */
const BINARY: Partial<Record<Operator, (left: number, right: number) => unknown>> = {
  PlusToken: (a, b) => a + b,
  MinusToken: (a, b) => a - b,
  AsteriskToken: (a, b) => a * b,
  SlashToken: (a, b) => a / b,
  PercentToken: (a, b) => a % b,
  AsteriskAsteriskToken: (a, b) => a ** b,
  AmpersandToken: (a, b) => a & b,
  BarToken: (a, b) => a | b,
  CaretToken: (a, b) => a ^ b,
  LessThanLessThanToken: (a, b) => a << b,
  GreaterThanGreaterThanToken: (a, b) => a >> b,
  GreaterThanGreaterThanGreaterThanToken: (a, b) => a >>> b,
  LessThanToken: (a, b) => a < b,
  LessThanEqualsToken: (a, b) => a <= b,
  GreaterThanToken: (a, b) => a > b,
  GreaterThanEqualsToken: (a, b) => a >= b,
  EqualsEqualsEqualsToken: (a, b) => a === b,
  ExclamationEqualsEqualsToken: (a, b) => a !== b,
};

const UNARY: Partial<Record<Operator, (operand: unknown) => unknown>> = {
  PlusToken: (a) => Number(a),
  MinusToken: (a) => -Number(a),
  TildeToken: (a) => ~Number(a),
  ExclamationToken: (a) => !a,
};

export function globalNamed(name: string): Known | undefined {
  return GLOBALS.has(name) ? { value: GLOBALS.get(name) } : undefined;
}

export function operate(operator: ts.SyntaxKind, operands: readonly unknown[]): Known | undefined {
  const table = Object.entries(operands.length === 1 ? UNARY : BINARY);
  const operation = table.find(([name]) => ts.SyntaxKind[name as Operator] === operator)?.[1];
  return operation && attempt(operands, () => Reflect.apply(operation, undefined, operands));
}

export function concatenate(parts: readonly unknown[]): Known | undefined {
  return attempt(parts, () => parts.map(String).join(''));
}

/** An own property, or a pure method. */
export function member(owner: unknown, key: unknown): Known | undefined {
  if (owner === null || owner === undefined || (typeof key !== 'string' && typeof key !== 'number')) return undefined;
  const object = Object(owner) as object;
  if (typeof owner === 'function' || owner === Math || !Object.hasOwn(object, key)) {
    const value: unknown = key === 'caller' || key === 'arguments' ? {} : Reflect.get(object, key);
    return PURE.has(value) || typeof value === 'number' || (value === undefined && Array.isArray(owner))
      ? { value }
      : undefined;
  }
  return { value: Reflect.get(object, key) };
}

export function call(callee: unknown, receiver: unknown, values: readonly unknown[]): Known | undefined {
  if (typeof callee !== 'function' || !PURE.has(callee)) return undefined;
  const [first] = values;
  const { name } = callee;
  const isUnbounded =
    (name === 'from' && (values.length > 1 || !itemsOf(first))) ||
    (name === 'split' && typeof first !== 'string') ||
    (name === 'join' && sizeOf(receiver) * sizeOf(first) > MAX_SIZE) ||
    (name.startsWith('pad') && !(typeof first === 'number' && first <= MAX_SIZE));
  return isUnbounded ? undefined : attempt([receiver, values], () => Reflect.apply(callee, receiver, values));
}

export function construct(callee: unknown, values: readonly unknown[]): Known | undefined {
  const isCollection = typeof callee === 'function' && (callee === Set || callee === Map);
  return isCollection ? attempt(values, () => Reflect.construct(callee, values)) : undefined;
}

/** What spreading a value gives. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (typeof value === 'string') return Array.from(value);
  return Array.isArray(value) ? value : undefined;
}

function attempt(operands: readonly unknown[], operation: () => unknown): Known | undefined {
  try {
    return sizeOf(operands) > MAX_SIZE ? undefined : { value: operation() };
  } catch {
    // The code would throw as well, so it has no value.
    return undefined;
  }
}

function sizeOf(value: unknown): number {
  if (typeof value === 'object' && value) return sizeOfObject(value);
  return typeof value === 'string' ? Math.max(value.length, 1) : 1;
}

const sizeOfObject = memo((object: object): number =>
  Object.values(object).reduce((sum: number, item) => sum + sizeOf(item), 1),
);
