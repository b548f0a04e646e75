/**
 * The values that are owed at one point of a function. A ledger never changes: a new one shares with the old all that
 * it leaves alone, so a branch and its merge cost what happens in the branch, however many values are open.
 */
import { ts } from '../../compiler';
import type { Variable } from '../../program/syntax/scopes';
import type { Debt } from './debts';
import { type Facts, startsWith } from './facts';
import type { Write } from './holders';

/** The values that one call makes. */
export interface Owed {
  /** Its place in every ledger. */
  readonly index: number;
  readonly node: ts.Node;
  readonly debt: Debt;
  /** False if nothing in the function ever settles the value, so that no condition can be guarding an emit. */
  readonly maySettle: boolean;
}

/**
 * What keeps a value from being lost: a variable, a write that is about to put it in one, or, once an exception has
 * left all of those behind, the `catch` clause that may yet throw again.
 */
export type Holder = Variable | Write | ts.CatchClause;

/** A value as some of the paths to a point have it. */
export interface Claim {
  readonly owed: Owed;
  readonly holders: readonly Holder[];
  readonly facts: Facts;
}

/** A binary tree, in which the bits of a value's index lead to its claims. */
export type Ledger =
  | undefined
  | {
      readonly claims: readonly Claim[];
      readonly even: Ledger;
      readonly odd: Ledger;
      /** Where the innermost scope of any holder in the tree starts. */
      readonly innermost: number;
    };

/** What becomes of a claim. `undefined` closes it. */
export type Change = (claim: Claim) => Claim | undefined;

/** Paths that know different things about a value are kept apart, but only this many. Any others are not followed. */
const MAX_CLAIMS = 8;

export function isVariable(holder: Holder): holder is Variable {
  return 'references' in holder;
}

/** A file starts at the same place as its first statement, so it is taken to start earlier. */
export function scopeStartOf(holder: Holder): number {
  const scope = isVariable(holder) ? holder.scope : holder;
  return ts.isSourceFile(scope) ? -1 : scope.pos;
}

function rebuilt(old: Ledger, claims: readonly Claim[], even: Ledger, odd: Ledger): Ledger {
  if (claims.length === 0 && !even && !odd) return undefined;
  if (old && old.even === even && old.odd === odd && isSameList(old.claims, claims)) return old;
  let innermost = Math.max(even?.innermost ?? -1, odd?.innermost ?? -1);
  for (const { holders } of claims) for (const holder of holders) innermost = Math.max(innermost, scopeStartOf(holder));
  return { claims, even, odd, innermost };
}

function isSameList(a: readonly Claim[], b: readonly Claim[]): boolean {
  return a.length === b.length && a.every((claim, index) => claim === b[index]);
}

export function claimsOn(ledger: Ledger, { index }: Owed): readonly Claim[] {
  for (; ledger && index > 0; index = (index - 1) >> 1) ledger = index % 2 === 0 ? ledger.even : ledger.odd;
  return ledger?.claims ?? [];
}

function withClaims(ledger: Ledger, index: number, claims: readonly Claim[]): Ledger {
  const { claims: own = [], even, odd } = ledger ?? {};
  if (index === 0) return rebuilt(ledger, claims, even, odd);
  const below = (index - 1) >> 1;
  return index % 2 === 0
    ? rebuilt(ledger, own, withClaims(even, below, claims), odd)
    : rebuilt(ledger, own, even, withClaims(odd, below, claims));
}

export function opened(ledger: Ledger, claim: Claim): Ledger {
  return withClaims(ledger, claim.owed.index, united(claimsOn(ledger, claim.owed), [claim]));
}

function changedClaims(claims: readonly Claim[], change: Change): readonly Claim[] {
  const changed = claims.flatMap((claim) => change(claim) ?? []);
  return isSameList(claims, changed) ? claims : united([], changed);
}

/** Changes the claims on some values. */
export function changed(ledger: Ledger, values: Iterable<Owed>, change: Change): Ledger {
  for (const owed of values) {
    const before = claimsOn(ledger, owed);
    const after = changedClaims(before, change);
    if (after !== before) ledger = withClaims(ledger, owed.index, after);
  }
  return ledger;
}

/**
 * A function that changes every claim, or at least those with a holder whose scope starts at `from` or later. It
 * remembers the parts of ledgers that it has seen, so each further use costs only what is new.
 */
export function sweep(change: Change, from = -1): (ledger: Ledger) => Ledger {
  const results = new WeakMap<object, Ledger>();
  const apply = (ledger: Ledger): Ledger => {
    if (!ledger || ledger.innermost < from) return ledger;
    if (!results.has(ledger))
      results.set(ledger, rebuilt(ledger, changedClaims(ledger.claims, change), apply(ledger.even), apply(ledger.odd)));
    return results.get(ledger);
  };
  return apply;
}

const merges = new WeakMap<object, WeakMap<object, Ledger>>();

/** What is owed where two paths meet. It is the first ledger itself if the second adds nothing. */
export function merged(a: Ledger, b: Ledger): Ledger {
  if (!a || !b || a === b) return a ?? b;
  const results = merges.get(a) ?? new WeakMap<object, Ledger>();
  merges.set(a, results);
  if (!results.has(b))
    results.set(b, rebuilt(a, united(a.claims, b.claims), merged(a.even, b.even), merged(a.odd, b.odd)));
  return results.get(b);
}

function united(first: readonly Claim[], second: readonly Claim[]): readonly Claim[] {
  let claims = first;
  for (const claim of second) claims = including(claims, claim);
  return claims;
}

function including(claims: readonly Claim[], claim: Claim): readonly Claim[] {
  const { holders, facts } = claim;
  const alike = claims.filter(
    (each) => each.holders.length === holders.length && each.holders.every((holder) => holders.includes(holder)),
  );
  if (alike.some((each) => startsWith(facts, each.facts))) return claims;
  const { last } = facts;
  // Owed whether a condition holds or not is owed regardless of it.
  if (last && alike.some((each) => each.facts.last?.earlier === last.earlier && each.facts.last.text === last.text))
    return including(claims, { ...claim, facts: last.earlier });
  const others = claims.filter((each) => !alike.includes(each) || !startsWith(each.facts, facts));
  return others.length < MAX_CLAIMS ? [...others, claim] : claims;
}
