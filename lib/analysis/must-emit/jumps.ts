/**
 * Where `throw`, `return`, `break` and `continue` go in the presence of `try`. ESLint's graph is too coarse here: it
 * links only the first expression of a `try` block to its `catch`, lets `break` skip `finally`, and merges throwing
 * with returning inside `finally`.
 */
import { AST_NODE_TYPES as Type, ASTUtils, type TSESTree } from '@typescript-eslint/utils';

type Jump = TSESTree.ReturnStatement | TSESTree.BreakStatement | TSESTree.ContinueStatement;

export function isJump(node: TSESTree.Node): node is Jump {
  return (
    node.type === Type.ReturnStatement || node.type === Type.BreakStatement || node.type === Type.ContinueStatement
  );
}

/** The statement or function that a jump leaves, and the `finally` blocks that run on the way, innermost first. */
export function routeOf(jump: Jump, root: TSESTree.Node): { leaves: TSESTree.Node; finalizers: TSESTree.Node[] } {
  const finalizers: TSESTree.Node[] = [];
  let node: TSESTree.Node = jump;
  for (; node !== root && node.parent && !isTarget(jump, node); node = node.parent) {
    const parent: TSESTree.Node = node.parent;
    if (parent.type === Type.TryStatement && parent.finalizer && parent.finalizer !== node)
      finalizers.push(parent.finalizer);
  }
  // `continue` leaves only the body, so a variable of the loop's head lives on.
  const leavesBody = jump.type === Type.ContinueStatement;
  while (leavesBody && node.type === Type.LabeledStatement) node = node.body;
  return { leaves: leavesBody && ASTUtils.isLoop(node) ? node.body : node, finalizers };
}

function isTarget(jump: Jump, node: TSESTree.Node): boolean {
  if (jump.type === Type.ReturnStatement) return false;
  if (jump.label) return node.type === Type.LabeledStatement && node.label.name === jump.label.name;
  return ASTUtils.isLoop(node) || (jump.type === Type.BreakStatement && node.type === Type.SwitchStatement);
}

/** The `catch` that receives what a node throws. None where a `finally` comes first, which may settle the value. */
export function catcherOf(start: TSESTree.Node, root: TSESTree.Node): TSESTree.CatchClause | undefined {
  for (let node = start; node !== root && node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type !== Type.TryStatement || parent.finalizer === node) continue;
    if (parent.block === node && parent.handler) return parent.handler;
    if (parent.finalizer) return undefined;
  }
  return undefined;
}

/** The `finally` block that normal flow enters at the end of a block. */
export function finalizerAfter(block: TSESTree.Node): TSESTree.Node | undefined {
  const statement = block.parent?.type === Type.CatchClause ? block.parent.parent : block.parent;
  return statement?.type === Type.TryStatement && statement.finalizer !== block
    ? (statement.finalizer ?? undefined)
    : undefined;
}
