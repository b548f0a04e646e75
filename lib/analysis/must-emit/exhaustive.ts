import { AST_NODE_TYPES as Type, type TSESTree } from '@typescript-eslint/utils';
import { ts } from '../../compiler';
import { memo } from '../../program/memo';
import { armsOf, hasFlag } from '../../program/types/symbols';
import { narrowedTypeOf, type Scene } from './scene';

const exhaustive = memo((scene: Scene) =>
  memo(({ discriminant, cases }: TSESTree.SwitchStatement): boolean => {
    const { checker } = scene.typed;
    const armsIn = (node: TSESTree.Node): readonly ts.Type[] => {
      const type = narrowedTypeOf(scene, node);
      return armsOf(checker.getBaseConstraintOfType(type) ?? type);
    };
    const keyOf = (type: ts.Type): string => checker.typeToString(type);
    const covered = new Set(
      cases
        .flatMap(({ test }) => (test ? narrowedTypeOf(scene, test) : []))
        .filter((type) => hasFlag(type, ts.TypeFlags.Unit))
        .map(keyOf),
    );
    const isTypeof = discriminant.type === Type.UnaryExpression && discriminant.operator === 'typeof';
    const needed = isTypeof
      ? armsIn(discriminant.argument).map((type) => JSON.stringify(typeofName(type)))
      : armsIn(discriminant).map(keyOf);
    return needed.every((key) => covered.has(key));
  }),
);

const typeofNames = (): (readonly [ts.TypeFlags, string])[] => [
  [ts.TypeFlags.StringLike, 'string'],
  [ts.TypeFlags.NumberLike, 'number'],
  [ts.TypeFlags.BooleanLike, 'boolean'],
  [ts.TypeFlags.BigIntLike, 'bigint'],
  [ts.TypeFlags.ESSymbolLike, 'symbol'],
  [ts.TypeFlags.VoidLike, 'undefined'],
  [ts.TypeFlags.Any | ts.TypeFlags.Unknown, 'anything'],
];

function typeofName(type: ts.Type): string {
  return (
    typeofNames().find(([flags]) => hasFlag(type, flags))?.[1] ??
    (type.getCallSignatures().length > 0 ? 'function' : 'object')
  );
}

/** Whether a `case` is the last test of a `switch` that covers every value, and so cannot fail. */
export function cannotMiss(scene: Scene, clause: TSESTree.SwitchCase): boolean {
  return clause.parent.cases.findLast(({ test }) => test) === clause && exhaustive(scene)(clause.parent);
}

/** Whether the `typeof` or `instanceof` of an `else if` asks for all that the tests before it have left. */
export function endsChain(scene: Scene, { operator, left, right, parent }: TSESTree.BinaryExpression): boolean {
  if (parent.type !== Type.IfStatement || parent.parent.type !== Type.IfStatement) return false;
  const { checker } = scene.typed;
  if (operator === 'instanceof') {
    const [prototype, type] = [narrowedTypeOf(scene, right).getProperty('prototype'), narrowedTypeOf(scene, left)];
    return (
      !!prototype &&
      !hasFlag(type, ts.TypeFlags.Any) &&
      checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(prototype))
    );
  }
  if (
    operator !== '===' ||
    left.type !== Type.UnaryExpression ||
    left.operator !== 'typeof' ||
    right.type !== Type.Literal
  )
    return false;
  return armsOf(narrowedTypeOf(scene, left.argument)).every((arm) => typeofName(arm) === right.value);
}
