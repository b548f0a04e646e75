/**
 * The values that are owed at one point of a function. A ledger never changes: a new one shares with the old all that
 * it leaves alone, so a branch and its merge cost what happens in the branch, however many values are open.
 */
import { ts } from '../../compiler';
import { memo } from '../../program/memo';
import type { Variable } from '../../program/syntax/scopes';
import type { Debt } from './debts';
import { type Facts, followedBy, orElse } from './facts';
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
interface Tree {
  readonly claims: readonly Claim[];
  readonly even: Ledger;
  readonly odd: Ledger;
  /** Where the innermost scope of any holder in the tree starts. */
  readonly innermost: number;
}

/**
 * A tree whose claims have gone down any of some paths, but have not been told yet. Most never are: when the branches
 * meet again, the paths cancel out.
 */
interface Deferred {
  readonly tree: Tree;
  readonly paths: readonly Facts[];
  readonly innermost: number;
}

export type Ledger = Tree | Deferred | undefined;

/** What becomes of a claim. `undefined` closes it. */
export type Change = (claim: Claim) => Claim | undefined;

/** Paths that know different things about a value are kept apart, but only this many. Any others are not followed. */
const MAX_PATHS = 8;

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
  const tree = treeOf(old);
  if (tree && tree.even === even && tree.odd === odd && isSameList(tree.claims, claims)) return old;
  let innermost = Math.max(even?.innermost ?? -1, odd?.innermost ?? -1);
  for (const { holders } of claims) for (const holder of holders) innermost = Math.max(innermost, scopeStartOf(holder));
  return { claims, even, odd, innermost };
}

function isSameList(a: readonly Claim[], b: readonly Claim[]): boolean {
  return a.length === b.length && a.every((claim, index) => claim === b[index]);
}

function treeOf(ledger: Ledger): Tree | undefined {
  return ledger && 'paths' in ledger ? told(ledger) : ledger;
}

/** Tells the claims at the root of a tree, and leaves the others for later. */
const told = memo(({ tree, paths, innermost }: Deferred): Tree => {
  const claims = tree.claims.flatMap((claim) => continued([claim.facts], paths).map((facts) => ({ ...claim, facts })));
  return { claims: united([], claims), even: along(tree.even, paths), odd: along(tree.odd, paths), innermost };
});

function continued(starts: readonly Facts[], ends: readonly Facts[]): readonly Facts[] {
  return starts.flatMap((start) => ends.flatMap((end) => followedBy(start, end) ?? [])).reduce(orElse, []);
}

/** What is owed after any of some paths. The claims that contradict all of them are closed, and the others learn. */
function along(ledger: Ledger, paths: readonly Facts[]): Ledger {
  if (!ledger || paths.length === 0) return undefined;
  if (paths.some(({ last }) => !last)) return ledger;
  if ('paths' in ledger) return along(ledger.tree, continued(ledger.paths, paths).slice(0, MAX_PATHS));
  return { tree: ledger, paths, innermost: ledger.innermost };
}

export function claimsOn(ledger: Ledger, { index }: Owed): readonly Claim[] {
  let tree = treeOf(ledger);
  for (; tree && index > 0; index = (index - 1) >> 1) tree = treeOf(index % 2 === 0 ? tree.even : tree.odd);
  return tree?.claims ?? [];
}

function withClaims(ledger: Ledger, index: number, claims: readonly Claim[]): Ledger {
  const { claims: own = [], even, odd } = treeOf(ledger) ?? {};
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

/** Changes the claims on some values. Those on all others go down `path`, if there is one. */
export function changed(ledger: Ledger, values: Iterable<Owed>, change: Change, path?: Facts): Ledger {
  let rest = path ? along(ledger, [path]) : ledger;
  for (const owed of values) {
    const claims = changedClaims(claimsOn(ledger, owed), change);
    if (!isSameList(claims, claimsOn(rest, owed))) rest = withClaims(rest, owed.index, claims);
  }
  return rest;
}

/**
 * A function that changes every claim, or at least those with a holder whose scope starts at `from` or later. It
 * remembers the parts of ledgers that it has seen, so each further use costs only what is new.
 */
export function sweep(change: Change, from = -1): (ledger: Ledger) => Ledger {
  const results = new Map<Ledger, Ledger>();
  const apply = (ledger: Ledger): Ledger => {
    const tree = ledger && ledger.innermost >= from ? treeOf(ledger) : undefined;
    if (!tree) return ledger;
    if (!results.has(ledger))
      results.set(ledger, rebuilt(ledger, changedClaims(tree.claims, change), apply(tree.even), apply(tree.odd)));
    return results.get(ledger);
  };
  return apply;
}

const mergesWith = memo<object, Map<Ledger, Ledger>>(() => new Map());

/** What is owed where two paths meet. It is the first ledger itself if the second adds nothing. */
export function merged(a: Ledger, b: Ledger): Ledger {
  if (!a || !b || a === b) return a ?? b;
  if ('paths' in b && b.tree === a) return a;
  if ('paths' in a && a.tree === b) return b;
  if ('paths' in a && 'paths' in b && a.tree === b.tree) {
    const paths = b.paths.reduce(orElse, a.paths);
    if (paths.length <= MAX_PATHS) return paths === a.paths ? a : along(a.tree, paths);
  }
  const results = mergesWith(b);
  const [x, y] = [treeOf(a), treeOf(b)];
  if (x && y && !results.has(a))
    results.set(a, rebuilt(a, united(x.claims, y.claims), merged(x.even, y.even), merged(x.odd, y.odd)));
  return results.get(a);
}

function united(first: readonly Claim[], second: readonly Claim[]): readonly Claim[] {
  return second.reduce((claims, claim) => {
    const { holders } = claim;
    const isAlike = (other: Claim): boolean =>
      other.holders.length === holders.length && other.holders.every((holder) => holders.includes(holder));
    const before = claims.filter(isAlike).map(({ facts }) => facts);
    const after = orElse(before, claim.facts);
    const kept = claims.filter((other) => !isAlike(other) || after.includes(other.facts));
    const facts = after === before ? undefined : after.at(-1);
    return facts && kept.length < MAX_PATHS ? [...kept, { ...claim, facts }] : claims;
  }, first);
}
