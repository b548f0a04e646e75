import { AST_NODE_TYPES as Type, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { append } from '../../program/memo';

export type Segment = TSESLint.CodePathSegment;

/** `done`: the node has been evaluated. `tested`: its parent now branches on it. `made`: a function was created. */
export interface Step {
  readonly kind: 'done' | 'tested' | 'made';
  readonly node: TSESTree.Node;
}

/** The point before the step at `index` of a segment. */
export interface Position {
  readonly segment: Segment;
  readonly index: number;
}

/** ESLint's code path of one function, with what happens in each segment. */
export interface FlowGraph {
  readonly root: TSESTree.Node;
  readonly steps: Map<Segment, Step[]>;
  /** The node at which each segment starts. */
  readonly starts: Map<Segment, TSESTree.Node>;
  /** Where each `catch` clause and `finally` block starts. */
  readonly handlers: Map<TSESTree.Node, Position>;
  /** The position after each call. */
  readonly calls: Map<TSESTree.Node, Position>;
}

const RECORDED = new Set([
  Type.Identifier,
  Type.VariableDeclarator,
  Type.AssignmentExpression,
  Type.AwaitExpression,
  Type.YieldExpression,
  Type.ReturnStatement,
  Type.ThrowStatement,
  Type.BreakStatement,
  Type.ContinueStatement,
  Type.BlockStatement,
]);

export function isInvocation(
  node: TSESTree.Node,
): node is TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression {
  return (
    node.type === Type.CallExpression || node.type === Type.NewExpression || node.type === Type.TaggedTemplateExpression
  );
}

export function isHandler(node: TSESTree.Node | undefined): boolean {
  return (
    node?.type === Type.CatchClause || (node?.parent?.type === Type.TryStatement && node.parent.finalizer === node)
  );
}

function isTested(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === Type.LogicalExpression) return parent.left === node;
  return !!parent && 'test' in parent && parent.test === node;
}

/** Listeners that record a graph for each function of a file, and hand them all over at its end. */
export function recordFlow(onEnd: (graphs: readonly FlowGraph[]) => void): TSESLint.RuleListener {
  const graphs: FlowGraph[] = [];
  // Inside `finally`, ESLint runs several segments side by side. The first is the one that normal flow takes.
  const stack: { graph: FlowGraph; current: Set<Segment> }[] = [];
  const record = (step: Step): void => {
    const top = stack.at(-1);
    if (top) for (const segment of top.current) append(top.graph.steps, segment, step);
  };
  const mark = (table: 'handlers' | 'calls', node: TSESTree.Node): void => {
    const { graph, current = [] } = stack.at(-1) ?? {};
    const [segment] = current;
    if (graph && segment) graph[table].set(node, { segment, index: graph.steps.get(segment)?.length ?? 0 });
  };
  const listeners = {
    onCodePathStart(_: TSESLint.CodePath, root: TSESTree.Node): void {
      record({ kind: 'made', node: root });
      const graph = { root, steps: new Map(), starts: new Map(), handlers: new Map(), calls: new Map() };
      graphs.push(graph);
      stack.push({ graph, current: new Set() });
    },
    onCodePathEnd: (): void => void stack.pop(),
    onCodePathSegmentStart(segment: Segment, node: TSESTree.Node): void {
      stack.at(-1)?.current.add(segment);
      stack.at(-1)?.graph.starts.set(segment, node);
    },
    onCodePathSegmentEnd: (segment: Segment): void => void stack.at(-1)?.current.delete(segment),
    'CatchClause, TryStatement > BlockStatement'(node: TSESTree.Node): void {
      if (isHandler(node)) mark('handlers', node);
    },
    '*:exit'(node: TSESTree.Node): void {
      if (RECORDED.has(node.type) || isInvocation(node) || node === stack.at(-1)?.graph.root)
        record({ kind: 'done', node });
      if (isInvocation(node)) mark('calls', node);
      if (isTested(node)) record({ kind: 'tested', node });
    },
    // ESLint calls the wildcard first, so the program's own end is on record by now.
    'Program:exit'(): void {
      onEnd(graphs);
    },
  };
  // typescript-eslint's listener type has no room for the code path events.
  return listeners as unknown as TSESLint.RuleListener;
}
