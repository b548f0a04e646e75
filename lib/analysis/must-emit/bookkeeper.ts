/** What each thing that a function does means for the values that it owes. The order of those things is in walk.ts. */
import { ts } from '../../compiler';
import { isAccess, isCall, unwrap } from '../../program/syntax/nodes';
import type { Variable } from '../../program/syntax/scopes';
import type { Debt, Debts } from './debts';
import type { Facts } from './facts';
import { fateOf, isEverPassedOn } from './fate';
import { capturesOf, localVariableOf, targetOf, variableAt, type Write } from './holders';
import {
  changed,
  type Claim,
  type Holder,
  isVariable,
  type Ledger,
  opened,
  type Owed,
  scopeStartOf,
  sweep,
} from './ledger';

/** A call that makes an owed value, and the writes that keep it. Without any, the value is dropped. */
export interface Origin {
  readonly node: ts.Node;
  readonly debt: Debt;
  readonly writes: readonly Write[];
}

/** Where a path loses the value: at a jump, a write, the end of a block, or a `catch` that swallows an exception. */
export interface Loss {
  readonly kind: 'dropped' | 'jump' | 'overwrite' | 'end' | 'catch';
  readonly node: ts.Node;
}

export class Bookkeeper {
  /** The first loss of each value, by the call that makes it. */
  readonly losses = new Map<ts.Node, Loss>();
  private readonly values = new Map<Origin, Owed>();
  /** The values that a variable, a write or a closure has to do with, so that it need not look at the others. */
  private readonly concerns = new Map<Variable | ts.Node, Set<Owed>>();
  private readonly pendingWrites = new Set<Write>();

  constructor(private readonly debts: Debts) {}

  valuesIn(key: Variable | ts.Node): ReadonlySet<Owed> {
    return this.concerns.get(key) ?? NONE;
  }

  make(ledger: Ledger, origin: Origin, facts: Facts): Ledger {
    const { node, debt, writes } = origin;
    if (writes.length === 0) {
      this.losses.set(node, { kind: 'dropped', node });
      return ledger;
    }
    const maySettle = writes.some((write) => isEverPassedOn(this.debts, write, debt));
    const owed = this.values.get(origin) ?? { index: this.values.size, node, debt, maySettle };
    this.values.set(origin, owed);
    return opened(ledger, this.held({ owed, holders: [], facts }, writes));
  }

  read(ledger: Ledger, name: ts.Identifier): Ledger {
    const variable = ledger && variableAt(name);
    if (!variable) return ledger;
    return changed(ledger, this.valuesIn(variable), (claim) => {
      if (!claim.holders.includes(variable)) return claim;
      const fate = fateOf(this.debts, name, claim.owed.debt);
      return fate.settled ? undefined : this.held(claim, fate.writes);
    });
  }

  write(ledger: Ledger, write: Write): Ledger {
    this.pendingWrites.delete(write);
    const variable = ledger && localVariableOf(write);
    if (!variable) return ledger;
    return changed(ledger, new Set([...this.valuesIn(variable), ...this.valuesIn(write)]), (claim) => {
      if (claim.holders.includes(write)) return this.held(without(claim, write), [variable]);
      if (keepsValue(write) || !claim.holders.includes(variable)) return claim;
      return this.unlessLost(without(claim, variable), () => ({ kind: 'overwrite', node: targetOf(write) }));
    });
  }

  capture(ledger: Ledger, closure: ts.Node): Ledger {
    const isCaptured = (holder: Holder): boolean => isVariable(holder) && capturesOf(holder).includes(closure);
    return changed(ledger, this.valuesIn(closure), (claim) => (claim.holders.some(isCaptured) ? undefined : claim));
  }

  /** Ends the scopes that start at `from` or later. `blame` says where a value that this leaves without a holder is lost. */
  leaving(from: number, blame: (owed: Owed) => Loss): (ledger: Ledger) => Ledger {
    return sweep((claim) => {
      const clause = clauseOf(claim);
      return this.unlessLost(outside(claim, from), () =>
        clause ? { kind: 'catch', node: clause } : blame(claim.owed),
      );
    }, from);
  }

  /**
   * What is owed if a node throws. The value's own methods and the console are trusted not to: nobody could write code
   * that allows for it. Nor is there a value yet when the `await` that would give it fails.
   */
  thrownBy(ledger: Ledger, node: ts.Node): Ledger {
    let root = node;
    while (ts.isCallExpression(root) || isAccess(root)) root = unwrap(root.expression);
    if (ts.isIdentifier(root) && root.text === 'console') return undefined;
    const receiver = variableAt(root);
    for (const holder of receiver ? [receiver] : isCall(node) ? [] : this.pendingWrites)
      ledger = changed(ledger, this.valuesIn(holder), (claim) => (claim.holders.includes(holder) ? undefined : claim));
    return ledger;
  }

  /** What is owed at the start of a `catch` clause. */
  caught(thrown: Ledger, clause: ts.CatchClause): Ledger {
    const from = clause.parent.tryBlock.pos;
    return sweep((claim) => {
      const rest = outside(claim, from);
      if (rest.holders.length > 0) return rest;
      return clauseOf(claim) ? undefined : { ...claim, holders: [clause] };
    }, from)(thrown);
  }

  private held(claim: Claim, holders: readonly (Variable | Write)[]): Claim {
    const added = holders.filter((holder) => !claim.holders.includes(holder));
    for (const holder of added) {
      if (!isVariable(holder)) this.pendingWrites.add(holder);
      for (const key of isVariable(holder) ? [holder, ...capturesOf(holder)] : [holder])
        this.concerns.set(key, (this.concerns.get(key) ?? new Set()).add(claim.owed));
    }
    return added.length > 0 ? { ...claim, holders: [...claim.holders, ...added] } : claim;
  }

  private unlessLost(claim: Claim, loss: () => Loss): Claim | undefined {
    if (claim.holders.length > 0) return claim;
    if (!this.losses.has(claim.owed.node)) this.losses.set(claim.owed.node, loss());
    return undefined;
  }
}

const NONE: ReadonlySet<Owed> = new Set();

/** `??=` and `||=` leave a present value in place, and so does `var x;`. */
function keepsValue(write: Write): boolean {
  if (ts.isVariableDeclaration(write)) return !write.initializer;
  const { kind } = write.operatorToken;
  return kind === ts.SyntaxKind.QuestionQuestionEqualsToken || kind === ts.SyntaxKind.BarBarEqualsToken;
}

function clauseOf({ holders: [first] }: Claim): ts.CatchClause | undefined {
  return first && !isVariable(first) && ts.isCatchClause(first) ? first : undefined;
}

function without(claim: Claim, holder: Holder): Claim {
  return { ...claim, holders: claim.holders.filter((each) => each !== holder) };
}

function outside(claim: Claim, from: number): Claim {
  const holders = claim.holders.filter((holder) => scopeStartOf(holder) < from);
  return holders.length === claim.holders.length ? claim : { ...claim, holders };
}
