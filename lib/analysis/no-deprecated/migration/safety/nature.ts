/** What kind of thing a change replaces, which decides where it is a fix. */
import { ts } from '../../../../compiler';
import { ownerOf } from '../../../../program/modules/siblings';
import { initializerOf, isCall, unwrap } from '../../../../program/syntax/nodes';
import { declarationsOf, hasFlag, isKind, isWritable, symbolOf } from '../../../../program/types/symbols';
import type { Reference } from '../../reference';
import type { Use } from '../../use';
import { type Change, type Migration, symbolsIn } from '../change';
import { memberOfNamespace } from '../fits';

/**
 * `alias`: a second name for the very same thing. `plain`: a function, constant, type or namespace. `method`: a method
 * at a call. `state`: what has state or identity.
 */
export type Nature = 'alias' | 'plain' | 'method' | 'state';

export function natureOf(checker: ts.TypeChecker, { use, change }: Migration): Nature {
  const { reference, deprecation } = use;
  const fresh = change.kind === 'expression' ? undefined : symbolsIn(change).at(-1);
  const [old] = reference?.symbols ?? [];
  if (!reference || !old) return 'state';
  if (old === fresh && !isMember(old)) return 'alias';
  const { role } = reference;
  const inner = fresh && memberOfNamespace(checker, reference, fresh);
  if (inner?.fresh)
    return [...inner.reference.symbols, inner.fresh].some((each) => hasState(checker, each, inner.reference))
      ? 'state'
      : 'plain';
  if (role.call && isKind(old, ts.SymbolFlags.Method) && isMember(old)) return 'method';
  if (role.call && deprecation.kind === 'signature') return isMember(old) ? 'method' : 'plain';
  // What the replacement is a member of makes no difference to the old item's users, unless it can change.
  const isChangeable = !!fresh && isVariable(fresh) && isWritable(fresh) && !role.call;
  return hasState(checker, old, reference) || isChangeable ? 'state' : 'plain';
}

/** In JavaScript, `exports.a` is written like a member. */
export function isMember(symbol: ts.Symbol): boolean {
  return declarationsOf(symbol).some((each) => {
    const owner = ownerOf(each);
    return (
      !!owner &&
      !(ts.isExpression(owner) && owner.end - owner.pos < 1000 && /^(?:module\.)?exports$/.test(owner.getText()))
    );
  });
}

/** The compilers disagree on the flags of `exports.a = …`, which declares no variable. */
export function isVariable(symbol: ts.Symbol): boolean {
  return isKind(symbol, ts.SymbolFlags.Variable) && !declarationsOf(symbol).some(ts.isExpression);
}

export function isInvocable(type: ts.Type): boolean {
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
}

function hasState(checker: ts.TypeChecker, symbol: ts.Symbol, { role }: Reference): boolean {
  if (isMember(symbol) || isKind(symbol, ts.SymbolFlags.Class | ts.SymbolFlags.Enum)) return true;
  if (role.meaning === 'type' || !isVariable(symbol)) return false;
  return isWritable(symbol) || checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0;
}

/**
 * Whether a use takes the item itself as a value, which it may keep or compare, and another value would show. A JSX
 * element keeps its component.
 */
export function holdsValue(checker: ts.TypeChecker, { reference }: Use, change: Change | undefined): boolean {
  const [old] = reference?.symbols ?? [];
  if (
    !reference ||
    !old ||
    (reference.role.call && !ts.isJsxOpeningLikeElement(reference.role.call)) ||
    reference.role.meaning === 'type' ||
    !isKind(old, ts.SymbolFlags.Value)
  )
    return false;
  if (reference.role.member && !isVariable(old) && !isKind(old, ts.SymbolFlags.Function)) return false;
  const fresh = change && symbolsIn(change).at(-1);
  const [value, type] = [initializerOf(old.valueDeclaration), checker.getTypeOfSymbol(old)];
  const isCopy = !!value && !isCall(unwrap(value)) && symbolOf(checker, unwrap(value)) === fresh;
  return !fresh || !(isCopy || (hasFlag(type, ts.TypeFlags.Unit) && type === checker.getTypeOfSymbol(fresh)));
}
