import { AST_NODE_TYPES as Type, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { isTypeWrapper, variableOf } from '../../program/estree';
import { memo } from '../../program/memo';
import type { Debt } from './debts';
import { compilerNode, type Scene } from './scene';
import { typeOf } from '../../program/types/declared-type';

export type Write = TSESTree.VariableDeclarator | TSESTree.AssignmentExpression;

/** What the expression around a value does with it. */
export type Fate =
  | { readonly settled: true }
  | {
      readonly settled: false;
      /** The writes that put it in a local variable. Without any, it is only read or dropped. */
      readonly writes: readonly Write[];
      /** The last call of the fluent chain that it starts. */
      readonly chainEnd: TSESTree.Node;
    };

const SETTLED: Fate = { settled: true };

/** Parents that look at a value, or drop it, and keep nothing. Any parent that is not known to do so takes it over. */
const READERS = new Set([
  Type.ExpressionStatement,
  Type.UnaryExpression,
  Type.BinaryExpression,
  Type.IfStatement,
  Type.WhileStatement,
  Type.DoWhileStatement,
  Type.ForStatement,
  Type.ForInStatement,
  Type.SwitchStatement,
  Type.SwitchCase,
  Type.TSTypeQuery,
  Type.TSQualifiedName,
]);

/** Without a debt, goes by syntax alone and assumes that a method call may leave the value unsettled. */
export function fateOf(scene: Scene, start: TSESTree.Node, debt: Debt | undefined): Fate {
  const writes: Write[] = [];
  let chainEnd = start;
  for (let node = start; node.parent;) {
    const parent: TSESTree.Node = node.parent;
    const stays: Fate = { settled: false, writes, chainEnd };
    if (parent.type === Type.AwaitExpression && debt?.isThenable) return SETTLED;
    if (parent.type === Type.MemberExpression) {
      const step = parent.object === node && debt ? memberStep(scene, parent, debt) : undefined;
      if (step === 'settles') return SETTLED;
      if (!step) return stays;
      chainEnd = node = step;
      continue;
    }
    if (parent.type === Type.VariableDeclarator || parent.type === Type.AssignmentExpression) {
      const target = targetOf(parent);
      if (target === node) return stays;
      // Where the value may be of another type, a destructured key may be what tells them apart.
      if (target.type === Type.ObjectPattern) return takesOver(target, debt) || debt?.mixed ? SETTLED : stays;
      if (!localVariableOf(scene, parent)) return SETTLED;
      writes.push(parent);
      if (parent.type === Type.VariableDeclarator) return stays;
    } else if (!passesOn(parent, node)) return isReader(parent) ? stays : SETTLED;
    node = parent;
  }
  return SETTLED;
}

export function targetOf(write: Write): TSESTree.Node {
  return write.type === Type.VariableDeclarator ? write.id : write.left;
}

function passesOn(parent: TSESTree.Node, node: TSESTree.Node): boolean {
  if (parent.type === Type.ConditionalExpression) return parent.test !== node;
  if (parent.type === Type.LogicalExpression) return parent.right === node || parent.operator !== '&&';
  if (parent.type === Type.SequenceExpression) return parent.expressions.at(-1) === node;
  return isTypeWrapper(parent) || parent.type === Type.AwaitExpression;
}

function isReader(parent: TSESTree.Node): boolean {
  if (parent.type === Type.TemplateLiteral) return parent.parent.type !== Type.TaggedTemplateExpression;
  const isOperand =
    parent.type === Type.ConditionalExpression ||
    parent.type === Type.LogicalExpression ||
    parent.type === Type.SequenceExpression;
  return isOperand || READERS.has(parent.type);
}

/** `settles` for a consuming method, the call for a fluent one, and nothing for a read. */
function memberStep(
  scene: Scene,
  member: TSESTree.MemberExpression,
  debt: Debt,
): 'settles' | TSESTree.Node | undefined {
  const name =
    member.property.type === Type.PrivateIdentifier ? `#${member.property.name}` : ASTUtils.getPropertyName(member);
  if (name === null || name === 'then' || debt.consumers.includes(name)) return 'settles';
  let callee: TSESTree.Node = member;
  while (isTypeWrapper(callee.parent)) callee = callee.parent;
  const call = callee.parent;
  const isCalled =
    (call.type === Type.CallExpression && call.callee === callee) ||
    (call.type === Type.TaggedTemplateExpression && call.tag === callee);
  return isCalled && scene.debts.of(typeOf(scene.typed, compilerNode(scene, call)))?.root === debt.root
    ? call
    : undefined;
}

/** Destructuring reads a value, unless it takes out a consuming method or copies the rest. */
function takesOver({ properties }: TSESTree.ObjectPattern, debt: Debt | undefined): boolean {
  return properties.some(
    (each) => each.type === Type.RestElement || !!debt?.consumers.includes(ASTUtils.getPropertyName(each) ?? ''),
  );
}

/** The variable that a write fills, if this function alone can answer for its value from then on. */
export function localVariableOf({ sourceCode }: Scene, write: Write): TSESLint.Scope.Variable | undefined {
  const target = targetOf(write);
  const variable = target.type === Type.Identifier ? variableOf(sourceCode, target) : undefined;
  return variable?.scope.variableScope === sourceCode.getScope(write).variableScope && !escapes(variable)
    ? variable
    : undefined;
}

/** Whether any use of the variable that a write fills settles the value, or puts it in another. */
export function isEverPassedOn(scene: Scene, write: Write, debt: Debt): boolean {
  const variable = localVariableOf(scene, write);
  return (
    !variable ||
    capturesOf(variable).length > 0 ||
    variable.references.some(({ identifier }) => {
      const fate = fateOf(scene, identifier, debt);
      return fate.settled || fate.writes.length > 0;
    })
  );
}

const escapes = memo((variable: TSESLint.Scope.Variable): boolean => {
  const [definition] = variable.defs;
  const declaration = definition?.parent?.type === Type.VariableDeclaration ? definition.parent : undefined;
  if (!definition || declaration?.kind.endsWith('using') || declaration?.parent.type === Type.ExportNamedDeclaration)
    return true;
  // An export list may stand anywhere in its module.
  if (variable.references.some(({ identifier }) => identifier.parent.type === Type.ExportSpecifier)) return true;
  // A closure takes a constant over where it is made. One that is hoisted, earlier, or sees later writes may do so at any time.
  return capturesOf(variable).some(
    (closure) =>
      declaration?.kind !== 'const' ||
      closure.range[0] < definition.node.range[1] ||
      (closure.type !== Type.ArrowFunctionExpression && closure.type !== Type.FunctionExpression),
  );
});

/** The outermost functions, within a variable's own, that refer to it. */
export const capturesOf: (variable: TSESLint.Scope.Variable) => readonly TSESTree.Node[] = memo(
  ({ references, scope }) =>
    references.flatMap(({ from }) => {
      let closure: TSESTree.Node | undefined;
      for (
        let inner = from.variableScope;
        inner !== scope.variableScope && inner.upper;
        inner = inner.upper.variableScope
      )
        closure = inner.block;
      return closure ?? [];
    }),
);
