/**
 * The checker types only code that is in the program, and a replacement is not. A shape stands for the type of a part
 * of one. Questions about shapes have three answers, since a fix needs a certain yes and a report a certain no.
 */
import { ts } from '../../compiler';
import { isFunctionValue, someDescendant, unwrap } from '../syntax/nodes';
import {
  armsOf,
  asReference,
  declarationsOf,
  elementAt,
  hasFlag,
  isNullish,
  isOptional,
  parameterAt,
  symbolOf,
  typeArgumentsIn,
  withoutNullish,
} from '../types/symbols';

/** Undefined where it cannot be told. */
export type Verdict = boolean | undefined;

/** The type parameters in play, each with the type that has been inferred for it so far. */
export type Bindings = Map<ts.Type, ts.Type | undefined>;

export interface Typed {
  readonly kind: 'type';
  readonly type: ts.Type;
  readonly bindings?: Bindings;
  /** The value of a literal, for which no type can be made. */
  readonly literal?: string | number | boolean;
  /** It is computed from literals alone, so the compiler may give it a literal type. */
  readonly isConstant?: boolean;
  /** An argument that takes a part of its type from the parameter, which has the type `context`. */
  readonly argument?: { readonly node: ts.Expression; readonly context: ts.Type };
}

export type Shape =
  | Typed
  /** `missing` is an optional argument that was left out. */
  | { readonly kind: 'unknown' | 'null' | 'undefined' | 'missing' }
  | { readonly kind: 'object'; readonly properties: ReadonlyMap<string, Shape> }
  | { readonly kind: 'array'; readonly elements: readonly Shape[] }
  | { readonly kind: 'function'; resultFor(parameters: readonly Shape[]): Shape };

export const UNKNOWN: Shape = { kind: 'unknown' };

const MAX_DEPTH = 8;

export function all(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

function some(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(true) ? true : verdicts.includes(undefined) ? undefined : false;
}

/** A type, with those of the type parameters that it mentions. */
export function shapeOf(checker: ts.TypeChecker, type: ts.Type, bindings: Bindings = new Map()): Shape {
  if (!bindings.has(type))
    return isOpen(checker, type, bindings) ? { kind: 'type', type, bindings } : { kind: 'type', type };
  const bound = bindings.get(type);
  return bound ? { kind: 'type', type: bound } : UNKNOWN;
}

function isOpen(checker: ts.TypeChecker, type: ts.Type, bindings: Bindings): boolean {
  if (bindings.size === 0) return false;
  const words = new Set(checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).split(/[^\w$]+/));
  return [...bindings.keys()].some((parameter) => words.has(parameter.getSymbol()?.name ?? ''));
}

/** Whether a value of a shape may go where a type is wanted. It adds what it infers to `bindings`. */
export function accepts(checker: ts.TypeChecker, wanted: ts.Type, shape: Shape, bindings: Bindings): Verdict {
  if (shape.kind === 'unknown') return undefined;
  if (bindings.has(wanted)) return infer(checker, wanted, shape, bindings);
  if (shape.kind === 'type') return acceptsType(checker, wanted, shape, bindings);
  const { Any, Unknown, NonPrimitive, Null, Undefined, Void, Instantiable } = ts.TypeFlags;
  return some(
    armsOf(wanted).map((arm): Verdict => {
      if (bindings.has(arm)) return infer(checker, arm, shape, bindings);
      if (hasFlag(arm, Instantiable)) return undefined;
      if (hasFlag(arm, Any | Unknown) || (hasFlag(arm, NonPrimitive) && shape.kind === 'object'))
        return isComplete(shape) || undefined;
      if (shape.kind === 'object') return acceptsObject(checker, arm, shape.properties, bindings);
      if (shape.kind === 'array') return acceptsArray(checker, arm, shape.elements, bindings);
      if (shape.kind !== 'function') return hasFlag(arm, shape.kind === 'null' ? Null : Undefined | Void);
      const [signature, ...others] = arm.getCallSignatures();
      if (!signature || others.length > 0) return isObject(arm) ? undefined : false;
      const result = shape.resultFor(
        signature.parameters.map((each) => shapeOf(checker, checker.getTypeOfSymbol(each), bindings)),
      );
      const expected = signature.getReturnType();
      return hasFlag(expected, Void) ? isComplete(result) || undefined : accepts(checker, expected, result, bindings);
    }),
  );
}

/** Whether a shape is known, and needs no type from its place. */
export function isComplete(shape: Shape): boolean {
  if (shape.kind === 'object') return [...shape.properties.values()].every(isComplete);
  if (shape.kind === 'array') return shape.elements.every(isComplete);
  if (shape.kind === 'type') return !shape.argument || !hasUntypedParameter(shape.argument.node);
  return shape.kind !== 'unknown' && shape.kind !== 'function';
}

export function hasUntypedParameter(argument: ts.Expression): boolean {
  const node = unwrap(argument);
  if (isFunctionValue(node)) return node.parameters.some(({ type }) => !type);
  return someDescendant(node, (each) => ts.isParameter(each) && !each.type);
}

function isObject(type: ts.Type): boolean {
  return hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.NonPrimitive);
}

function infer(checker: ts.TypeChecker, parameter: ts.Type, shape: Shape, bindings: Bindings): Verdict {
  const bound = bindings.get(parameter);
  if (bound) return accepts(checker, bound, shape, new Map()) === true || undefined;
  const constraint = checker.getBaseConstraintOfType(parameter);
  const fits = constraint && constraint !== parameter ? accepts(checker, constraint, shape, new Map()) : true;
  if (fits === false)
    return hasFlag(constraint ?? parameter, ts.TypeFlags.Object) && shape.kind !== 'type' ? undefined : false;
  if (shape.kind !== 'type' || shape.bindings || !isComplete(shape)) return undefined;
  bindings.set(parameter, shape.type);
  return fits;
}

function acceptsObject(
  checker: ts.TypeChecker,
  wanted: ts.Type,
  given: ReadonlyMap<string, Shape>,
  bindings: Bindings,
): Verdict {
  if (!isObject(wanted) || wanted.getCallSignatures().length > 0) return false;
  if (wanted.getProperties().length === 0 && !wanted.getStringIndexType()) return undefined;
  const keys = [...given].map(([name, value]) => {
    const property = wanted.getProperty(name);
    const type = property ? checker.getTypeOfSymbol(property) : wanted.getStringIndexType();
    return !!type && accepts(checker, type, value, bindings);
  });
  return all([...keys, wanted.getProperties().every((each) => isOptional(each) || given.has(each.name))]);
}

function acceptsArray(checker: ts.TypeChecker, wanted: ts.Type, given: readonly Shape[], bindings: Bindings): Verdict {
  if (!isObject(wanted)) return false;
  const isTuple = checker.isTupleType(wanted);
  const isIterable = wanted.getSymbol()?.name === 'Iterable';
  if (isTuple ? typeArgumentsIn(checker, wanted).length !== given.length : !isIterable && !checker.isArrayType(wanted))
    return undefined;
  return all(
    given.map((element, index) => {
      const type = isIterable ? typeArgumentsIn(checker, wanted)[0] : elementAt(checker, wanted, index);
      return type && accepts(checker, type, element, bindings);
    }),
  );
}

function acceptsType(checker: ts.TypeChecker, wanted: ts.Type, shape: Typed, bindings: Bindings): Verdict {
  const { type, literal } = shape;
  const isIt = (arm: ts.Type): boolean =>
    arm.isStringLiteral() || arm.isNumberLiteral()
      ? arm.value === literal && !(arm.isStringLiteral() && hasFlag(arm, ts.TypeFlags.EnumLiteral))
      : typeof literal === 'boolean' && checker.typeToString(arm) === String(literal);
  if (literal !== undefined && armsOf(wanted).some(isIt)) return true;
  if (isOpen(checker, wanted, bindings)) {
    const fits = !shape.bindings && unify(checker, wanted, shape, bindings);
    return (fits && keepsContext(checker, wanted, shape, bindings)) || undefined;
  }
  if (checker.isTypeAssignableTo(type, wanted)) return keepsContext(checker, wanted, shape, bindings) || undefined;
  const isPattern =
    typeof literal === 'string' && armsOf(wanted).some((arm) => hasFlag(arm, ts.TypeFlags.Instantiable));
  return shape.bindings || isPattern ? undefined : false;
}

/** Whether a callback's parameters, or a literal's keys, get the same types in the new place as in the old. */
function keepsContext(
  checker: ts.TypeChecker,
  wanted: ts.Type,
  { argument, type }: Typed,
  bindings: Bindings,
): boolean {
  if (!argument) return true;
  const [node, before] = [unwrap(argument.node), withoutNullish(argument.context)];
  if (matches(checker, withoutNullish(wanted), before, bindings)) return true;
  if (isFunctionValue(node)) {
    const [own, [signature, ...others]] = [
      type.getCallSignatures()[0],
      armsOf(wanted).flatMap((arm) => arm.getCallSignatures()),
    ];
    return node.parameters.every((parameter, index) => {
      const [had, gets] = [own, signature].map((each) => each && parameterAt(checker, each, index)?.type);
      return !!parameter.type || (!!had && !!gets && others.length === 0 && matches(checker, gets, had, bindings));
    });
  }
  if (hasUntypedParameter(node)) return false;
  const isFresh = ts.isObjectLiteralExpression(node) || someDescendant(node, ts.isObjectLiteralExpression);
  return !isFresh || hasFlag(wanted, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive);
}

function unify(checker: ts.TypeChecker, wanted: ts.Type, shape: Typed, bindings: Bindings): boolean {
  const { type } = shape;
  if (wanted.isUnion() && !matches(checker, wanted, type, bindings)) {
    const [only, ...others] = wanted.types.filter((arm) => !isNullish(arm));
    const mayBeNullish = armsOf(type).every((arm) => !isNullish(arm) || checker.isTypeAssignableTo(arm, wanted));
    const inner = { ...shape, type: withoutNullish(type) };
    return !!only && others.length === 0 && mayBeNullish && accepts(checker, only, inner, bindings) === true;
  }
  const [given, signature] = [type, wanted]
    .map((each) => each.getCallSignatures())
    .map(([one, other]) => (other ? undefined : one));
  if (given && signature && wanted.getProperties().length === 0) {
    const result = signature.getReturnType();
    return (
      !given.typeParameters &&
      given.parameters.every((each, index) => {
        const parameter = parameterAt(checker, signature, index);
        return !!parameter && matches(checker, parameter.type, checker.getTypeOfSymbol(each), bindings);
      }) &&
      (hasFlag(result, ts.TypeFlags.Void) ||
        accepts(checker, result, { kind: 'type', type: given.getReturnType() }, bindings) === true)
    );
  }
  const inherited = argumentsAs(checker, type, asReference(wanted)?.target, 0);
  return inherited
    ? matchAll(checker, typeArgumentsIn(checker, wanted), inherited, bindings, 0)
    : matches(checker, wanted, type, bindings);
}

/** The type arguments that a type gives to a generic type which it is or extends. */
function argumentsAs(
  checker: ts.TypeChecker,
  type: ts.Type,
  generic: ts.Type | undefined,
  depth: number,
): readonly ts.Type[] | undefined {
  const [target, own] = [asReference(type)?.target, typeArgumentsIn(checker, type)];
  if (!generic || depth > MAX_DEPTH) return undefined;
  if (target === generic || (checker.isArrayType(type) && type.getProperty('push') && checker.isArrayType(generic)))
    return own;
  for (const base of (target ?? type).getBaseTypes() ?? []) {
    const found = argumentsAs(checker, base, generic, depth + 1);
    if (found) return found.map((each) => own[target?.typeParameters?.indexOf(each) ?? -1] ?? each);
  }
  return undefined;
}

/** Whether a type is exactly a pattern with its type parameters filled in. One that is still free is inferred. */
export function matches(
  checker: ts.TypeChecker,
  pattern: ts.Type,
  type: ts.Type,
  bindings: Bindings,
  depth = 0,
): boolean {
  if (bindings.has(pattern)) return bindings.set(pattern, bindings.get(pattern) ?? type).get(pattern) === type;
  if (pattern === type) return true;
  const each = (a: readonly ts.Type[] = [], b: readonly ts.Type[] = []): boolean =>
    matchAll(checker, a, b, bindings, depth + 1);
  const [mine, theirs] = [aliasOf(checker, pattern), aliasOf(checker, type)];
  if (mine && mine.symbol === theirs?.symbol) return each(mine.given, theirs.given);
  if (pattern.isUnion() && type.isUnion()) {
    const [open, rest] = [
      pattern.types.filter((arm) => !type.types.includes(arm)),
      type.types.filter((arm) => !pattern.types.includes(arm)),
    ];
    return open.length <= 1 && each(open, rest);
  }
  const generic = asReference(pattern)?.target;
  return (
    !!generic &&
    generic === asReference(type)?.target &&
    each(typeArgumentsIn(checker, pattern), typeArgumentsIn(checker, type))
  );
}

/** The alias that a type goes by, followed through aliases that only pass their arguments on to another. */
function aliasOf(
  checker: ts.TypeChecker,
  { aliasSymbol, aliasTypeArguments = [] }: ts.Type,
): { readonly symbol: ts.Symbol; readonly given: readonly ts.Type[] } | undefined {
  let symbol = aliasSymbol;
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const alias = declarationsOf(symbol).find(ts.isTypeAliasDeclaration);
    if (!alias || !ts.isTypeReferenceNode(alias.type)) break;
    const passed = alias.type.typeArguments?.map((each) => each.getText()).join();
    const next =
      passed === alias.typeParameters?.map(({ name }) => name.text).join()
        ? symbolOf(checker, alias.type.typeName)
        : undefined;
    if (!declarationsOf(next).some(ts.isTypeAliasDeclaration)) break;
    symbol = next;
  }
  return symbol && { symbol, given: aliasTypeArguments };
}

function matchAll(
  checker: ts.TypeChecker,
  patterns: readonly ts.Type[],
  types: readonly ts.Type[],
  bindings: Bindings,
  depth: number,
): boolean {
  return (
    depth <= MAX_DEPTH &&
    patterns.length === types.length &&
    types.every((type, index) => matches(checker, patterns[index] ?? type, type, bindings, depth))
  );
}
