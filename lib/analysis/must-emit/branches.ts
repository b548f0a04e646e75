import { AST_NODE_TYPES as Type, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { memo } from '../../program/memo';
import { evaluate, type Fact, factAbout, type Knowledge } from './conditions';
import { cannotMiss } from './exhaustive';
import { type FlowGraph, isHandler, type Segment } from './flow-graph';
import type { Scene } from './scene';

export interface Way {
  readonly segment: Segment;
  readonly facts: Fact | undefined;
}

/** The segments that can follow one. `test` is the condition that it ends in, if any. */
export function waysOn(
  scene: Scene,
  graph: FlowGraph,
  segment: Segment,
  test: TSESTree.Node | undefined,
  knowledge: Knowledge,
): Way[] {
  const { facts } = knowledge;
  const next = segment.nextSegments.filter((each) => !isHandler(graph.starts.get(each)));
  const fork = test && forkAt(test);
  if (!fork || !next.some((each) => graph.starts.get(each) === fork.node))
    return next.map((each) => ({ segment: each, facts }));
  const reading = truthOf(scene, test, knowledge);
  if (reading === 'opaque' && knowledge.maySettle) return [];
  const truth = reading === 'opaque' ? undefined : reading;
  return next.flatMap((each) => {
    const value = (graph.starts.get(each) === fork.node) === fork.when;
    if (truth !== undefined) return truth === value ? { segment: each, facts } : [];
    return { segment: each, facts: learn(scene, graph, test, value, facts) };
  });
}

/** What the conditions around a node say on every path that reaches it. */
export function factsAround(scene: Scene, graph: FlowGraph, start: TSESTree.Node): Fact | undefined {
  let facts: Fact | undefined;
  for (let node = start; node !== graph.root && node.parent; node = node.parent) {
    const { parent } = node;
    const isChoice = parent.type === Type.IfStatement || parent.type === Type.ConditionalExpression;
    const test = isChoice ? parent.test : parent.type === Type.LogicalExpression ? parent.left : undefined;
    const fork = test && test !== node ? forkAt(test) : undefined;
    if (test && fork) facts = learn(scene, graph, test, (fork.node === node) === fork.when, facts);
  }
  return facts;
}

/** The node at which control goes on when a condition has the value `when`. */
function forkAt({ parent }: TSESTree.Node): { node: TSESTree.Node | undefined; when: boolean } | undefined {
  if (parent?.type === Type.IfStatement || parent?.type === Type.ConditionalExpression)
    return { node: parent.consequent, when: true };
  if (parent?.type === Type.LogicalExpression) return { node: parent.right, when: parent.operator === '&&' };
  if (parent?.type === Type.SwitchCase) return { node: parent.consequent[0], when: true };
  return ASTUtils.isLoop(parent) ? { node: parent.body, when: true } : undefined;
}

function isNullishTest({ parent }: TSESTree.Node): boolean {
  return parent?.type === Type.LogicalExpression && parent.operator === '??';
}

function truthOf(scene: Scene, test: TSESTree.Node, knowledge: Knowledge): ReturnType<typeof evaluate> {
  if (test.parent?.type !== Type.SwitchCase) {
    const truth = evaluate(scene, test, knowledge);
    // What is known to be falsy is, as a rule, an absent value, but it could be `0`.
    return truth === false && isNullishTest(test) ? 'opaque' : truth;
  }
  const { discriminant } = test.parent.parent;
  if (discriminant.type === Type.Literal && discriminant.value === true) return evaluate(scene, test, knowledge);
  const asksAboutValue = knowledge.isValue(
    discriminant.type === Type.UnaryExpression ? discriminant.argument : discriminant,
  );
  if (asksAboutValue || evaluate(scene, discriminant, knowledge) === 'opaque') return 'opaque';
  return cannotMiss(scene, test.parent) || undefined;
}

/** Only a condition that is tested again is worth remembering. A loop's is expected to change. */
function learn(
  scene: Scene,
  graph: FlowGraph,
  test: TSESTree.Node,
  value: boolean,
  earlier: Fact | undefined,
): Fact | undefined {
  if (test.type === Type.LogicalExpression && test.operator === (value ? '&&' : '||')) {
    return learn(scene, graph, test.right, value, learn(scene, graph, test.left, value, earlier));
  }
  if (ASTUtils.isLoop(test.parent) || test.parent?.type === Type.SwitchCase || isNullishTest(test)) return earlier;
  const fact = factAbout(scene, test, value);
  return repeatedIn(scene)(graph).has(fact.text) ? { ...fact, earlier } : earlier;
}

const repeatedIn = memo((scene: Scene) =>
  memo((graph: FlowGraph): ReadonlySet<string> => {
    const [seen, repeated] = [new Set<string>(), new Set<string>()];
    const tests = new Set(
      [...graph.steps.values()].flat().flatMap(({ kind, node }) => (kind === 'tested' ? node : [])),
    );
    for (const test of tests) if (test.type === Type.LogicalExpression) tests.add(test.right);
    for (const test of tests) {
      const { text } = factAbout(scene, test, true);
      (seen.has(text) ? repeated : seen).add(text);
    }
    return repeated;
  }),
);
