import { AST_NODE_TYPES as Type, type TSESTree } from '@typescript-eslint/utils';
import { ts } from '../../compiler';
import { isExistingValue } from '../../program/types/call-result';
import { isCall, receiverOf } from '../../program/syntax/nodes';
import type { Span } from '../../tags/span';
import type { Debt } from './debts';
import { fateOf } from './fate';
import type { FlowGraph } from './flow-graph';
import { compilerNode, type Scene } from './scene';
import { typeOf } from '../../program/types/declared-type';
import { type Loss, Tracker } from './track';

/** A value that is not emitted. Without `lost`, it is dropped where it is made. */
export interface EmissionFinding {
  readonly node: TSESTree.Node;
  readonly debt: Debt;
  readonly lost?: { readonly how: string; readonly at: Span };
}

export function lossesIn(scene: Scene, graph: FlowGraph): EmissionFinding[] {
  return [...graph.calls.keys()].flatMap((call): EmissionFinding | never[] => {
    // Most results are passed on or returned, and then their types do not matter.
    const debt = fateOf(scene, call, undefined).settled ? undefined : debtMadeBy(scene, call);
    const fate = debt && fateOf(scene, call, debt);
    if (!debt || !fate || fate.settled) return [];
    const { chainEnd: node, writes } = fate;
    if (writes.length === 0) return { node, debt };
    const loss = new Tracker(scene, graph, debt).lossAfter(node, writes);
    return loss ? { node, debt, lost: describe(loss) } : [];
  });
}

/** The debt on the result of a call, unless the call only continues a chain or looks a value up. */
function debtMadeBy(scene: Scene, node: TSESTree.Node): Debt | undefined {
  const { debts, typed } = scene;
  const call = compilerNode(scene, node);
  const debt = debts.of(typeOf(typed, call));
  if (!debt || !isCall(call) || (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword))
    return undefined;
  const receiver = receiverOf(call);
  const isFluent = receiver && debts.of(typeOf(typed, receiver))?.root === debt.root;
  return isFluent || isExistingValue(typed, call) ? undefined : debt;
}

function describe({ kind, node }: Loss): NonNullable<EmissionFinding['lost']> {
  const [start, end] = node.range;
  switch (kind) {
    case 'jump': {
      const keyword =
        node.type === Type.ReturnStatement ? 'return' : node.type === Type.BreakStatement ? 'break' : 'continue';
      return { how: `it is left behind by the \`${keyword}\``, at: { start, end } };
    }
    case 'overwrite':
      return { how: 'it is overwritten', at: { start, end } };
    case 'catch':
      return { how: 'an exception skips the emitting code and is caught', at: { start, end } };
    case 'end':
      return { how: 'it goes out of scope', at: { start: Math.max(start, end - 1), end } };
  }
}
