import { AST_NODE_TYPES as Type, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { stripTypes, variableOf } from '../../program/estree';
import { memo } from '../../program/memo';
import { factsAround, waysOn } from './branches';
import { type Fact, type Knowledge, neverReturns } from './conditions';
import type { Debt } from './debts';
import { capturesOf, fateOf, isEverPassedOn, localVariableOf, targetOf, type Write } from './fate';
import { type FlowGraph, isInvocation, type Position, type Segment, type Step } from './flow-graph';
import { catcherOf, finalizerAfter, isJump, routeOf } from './jumps';
import type { Scene } from './scene';

type Variable = TSESLint.Scope.Variable;

/** Paths that know different things are kept apart, but only this many at one point. */
const MAX_FACT_SETS = 4;

/** Where a path loses the value: at a jump, a write, the end of a block, or a `catch` that swallows an exception. */
export interface Loss {
  readonly kind: 'jump' | 'overwrite' | 'end' | 'catch';
  readonly node: TSESTree.Node;
}

/** A jump that is under way while `finally` blocks run. */
interface Detour {
  readonly jump: TSESTree.Node;
  readonly leaves: TSESTree.Node;
  readonly finalizers: readonly TSESTree.Node[];
  readonly resume: Position;
}

interface Path {
  readonly at: Position;
  /** The variables that hold the value, and the writes that are about to put it in one. */
  readonly holders: Set<Variable | Write>;
  readonly facts: Fact | undefined;
  readonly detour?: Detour | undefined;
  /** Set once an exception has left every holder behind. The value is lost if this clause ends normally. */
  readonly caught?: TSESTree.CatchClause | undefined;
}

/**
 * Follows one value forward until a path loses it. A point is visited again only with a new holder or, a few times, with new facts,
 * so the work grows with the size of the function and not with its number of paths.
 */
export class Tracker {
  private readonly queue: Path[] = [];
  private readonly seen = new Map<string, Set<Variable | Write>>();

  private readonly visits = new Map<string, number>();
  private maySettle = true;

  constructor(
    private readonly scene: Scene,
    private readonly graph: FlowGraph,
    private readonly debt: Debt,
  ) {}

  lossAfter(origin: TSESTree.Node, writes: readonly Write[]): Loss | undefined {
    const at = this.graph.calls.get(origin);
    this.maySettle = writes.some((write) => isEverPassedOn(this.scene, write, this.debt));
    if (at) this.queue.push({ at, holders: new Set(writes), facts: factsAround(this.scene, this.graph, origin) });
    // Breadth first, so that the loss which is reported is a near one. The loop sees what is added during it.
    for (const path of this.queue) {
      const loss = this.follow(path);
      if (loss) return loss;
    }
    return undefined;
  }

  private follow(path: Path): Loss | undefined {
    const { segment, index } = path.at;
    const steps = this.graph.steps.get(segment) ?? [];
    for (let i = index; i < steps.length; i++) {
      const step = steps[i];
      const outcome = step && this.take(step, path, { segment, index: i + 1 });
      if (outcome) return outcome === 'stop' ? undefined : outcome;
    }
    this.branch(path, segment, steps.at(-1));
    return undefined;
  }

  private branch(path: Path, from: Segment, last: Step | undefined): void {
    const test = last?.kind === 'tested' ? last.node : undefined;
    for (const { segment, facts } of waysOn(this.scene, this.graph, from, test, this.knowledgeOn(path))) {
      this.go({ ...path, facts }, { segment, index: 0 });
    }
  }

  private go(path: Path, at: Position | undefined): 'stop' {
    const point = `${at?.segment.id ?? ''} ${at?.index ?? ''} ${path.detour?.jump.range[0] ?? ''} ${path.caught?.range[0] ?? ''}`;
    const visits = this.visits.get(point) ?? 0;
    this.visits.set(point, visits + 1);
    const key =
      visits < MAX_FACT_SETS && path.facts ? `${point} ${path.facts.text} ${String(path.facts.value)}` : point;
    const seen = this.seen.get(key);
    if (!at || (seen && [...path.holders].every((holder) => seen.has(holder)))) return 'stop';
    this.seen.set(key, new Set([...(seen ?? []), ...path.holders]));
    this.queue.push({ ...path, at, holders: new Set(path.holders) });
    return 'stop';
  }

  /** `stop` ends this path without a loss. */
  private take({ kind, node }: Step, path: Path, next: Position): Loss | 'stop' | undefined {
    const { holders } = path;
    if (kind === 'tested') return undefined;
    if (kind === 'made')
      return [...holders].some((each) => 'defs' in each && capturesOf(each).includes(node)) ? 'stop' : undefined;
    if (node === this.graph.root) return { kind: 'end', node };
    if (node.type === Type.Identifier) return this.use(node, path);
    if (node.type === Type.VariableDeclarator || node.type === Type.AssignmentExpression) return this.write(node, path);
    if (node.type === Type.BlockStatement) return this.endBlock(node, path);
    if (isJump(node)) return this.jump(path, { jump: node, ...routeOf(node, this.graph.root), resume: next });
    this.mayThrow(node, path);
    return node.type === Type.ThrowStatement || neverReturns(this.scene, node, this.knowledgeOn(path))
      ? 'stop'
      : undefined;
  }

  private use(node: TSESTree.Identifier, path: Path): 'stop' | undefined {
    if (!this.holds(path, node)) return undefined;
    const fate = fateOf(this.scene, node, this.debt);
    if (fate.settled) return 'stop';
    for (const write of fate.writes) path.holders.add(write);
    return undefined;
  }

  private write(node: Write, { holders }: Path): Loss | undefined {
    const fills = holders.delete(node);
    const target = targetOf(node);
    const variable = fills || this.isNamed(holders, target) ? localVariableOf(this.scene, node) : undefined;
    if (!variable) return undefined;
    // `??=` and `||=` leave a present value in place, and so does `var x;`.
    const keeps =
      node.type === Type.AssignmentExpression ? node.operator === '??=' || node.operator === '||=' : !node.init;
    if (fills) holders.add(variable);
    else if (!keeps && holders.delete(variable) && holders.size === 0) return { kind: 'overwrite', node: target };
    return undefined;
  }

  private endBlock(block: TSESTree.Node, path: Path): Loss | 'stop' | undefined {
    const { detour, caught } = path;
    if (caught?.body === block) return { kind: 'catch', node: caught };
    if (!caught && !release(path, block)) return { kind: 'end', node: block };
    if (detour?.finalizers[0] === block)
      return this.jump(path, { ...detour, finalizers: detour.finalizers.slice(1) }, true);
    const finalizer = finalizerAfter(block);
    return finalizer && this.go(path, this.graph.handlers.get(finalizer));
  }

  private jump(path: Path, detour: Detour, resumed = false): Loss | 'stop' {
    const [finalizer] = detour.finalizers;
    if (path.caught)
      return isInside(detour.leaves, path.caught) ? this.go(path, detour.resume) : { kind: 'catch', node: path.caught };
    if (finalizer) return this.go({ ...path, detour }, this.graph.handlers.get(finalizer));
    if (detour.leaves === this.graph.root || !release(path, detour.leaves)) return { kind: 'jump', node: detour.jump };
    return this.go(resumed ? { ...path, detour: undefined } : path, detour.resume);
  }

  /** The value's own methods and the console are trusted not to throw: nobody could write code that allows for it. */
  private mayThrow(node: TSESTree.Node, path: Path): void {
    const clause = catcherOf(node, this.graph.root);
    if (!clause || path.caught) return;
    let root = node;
    while (root.type === Type.CallExpression || root.type === Type.MemberExpression) {
      root = stripTypes(root.type === Type.CallExpression ? root.callee : root.object);
    }
    if (root.type === Type.Identifier && (root.name === 'console' || this.holds(path, root))) return;
    if (!isInvocation(node) && [...path.holders].some((holder) => !('defs' in holder))) return;
    const thrown = {
      ...path,
      holders: new Set([...path.holders].filter((holder) => 'defs' in holder)),
      detour: undefined,
    };
    this.go(
      release(thrown, clause.parent.block) ? thrown : { ...thrown, caught: clause },
      this.graph.handlers.get(clause),
    );
  }

  private isNamed(holders: Path['holders'], node: TSESTree.Node): node is TSESTree.Identifier {
    return (
      node.type === Type.Identifier && [...holders].some((holder) => 'defs' in holder && holder.name === node.name)
    );
  }

  private holds({ holders }: Path, node: TSESTree.Node): boolean {
    const variable = this.isNamed(holders, node) ? variableOf(this.scene.sourceCode, node) : undefined;
    return !!variable && holders.has(variable) && referencesTo(variable).has(node);
  }

  private knowledgeOn(path: Path): Knowledge {
    const isValue = (node: TSESTree.Node): boolean =>
      this.holds(path, node.type === Type.AssignmentExpression ? node.left : node);
    return { isValue, facts: path.facts, mixed: this.debt.mixed, maySettle: this.maySettle };
  }
}

/** The identifiers that refer to a variable, as opposed to keys and labels that are spelt like it. */
const referencesTo = memo(
  ({ references }: Variable): ReadonlySet<TSESTree.Node> => new Set(references.map(({ identifier }) => identifier)),
);

function isInside(node: TSESTree.Node, outer: TSESTree.Node): boolean {
  return outer.range[0] <= node.range[0] && node.range[1] <= outer.range[1];
}

/** Drops the holders whose scope ends with a node, and says whether any is left. */
function release({ holders }: Path, node: TSESTree.Node): boolean {
  for (const holder of holders) if ('defs' in holder && isInside(holder.scope.block, node)) holders.delete(holder);
  return holders.size > 0;
}
