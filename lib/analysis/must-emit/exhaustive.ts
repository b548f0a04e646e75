/** Tests that cannot fail, because those before them have ruled out every other value. */
import { ts } from '../../compiler';
import { unwrap, wrapped } from '../../program/syntax/nodes';
import { armsOf, hasFlag } from '../../program/types/symbols';

/** Whether the cases of a `switch` cover every value. */
export function isExhaustive(checker: ts.TypeChecker, { expression, caseBlock }: ts.SwitchStatement): boolean {
  const armsIn = (node: ts.Node): readonly ts.Type[] => {
    const type = checker.getTypeAtLocation(node);
    return armsOf(checker.getBaseConstraintOfType(type) ?? type);
  };
  const keyOf = (type: ts.Type): string => checker.typeToString(type);
  const covered = new Set(
    caseBlock.clauses
      .flatMap((clause) => (ts.isCaseClause(clause) ? checker.getTypeAtLocation(clause.expression) : []))
      .filter((type) => hasFlag(type, ts.TypeFlags.Unit))
      .map(keyOf),
  );
  const subject = unwrap(expression);
  const needed = ts.isTypeOfExpression(subject)
    ? armsIn(subject.expression).map((type) => JSON.stringify(typeofName(type)))
    : armsIn(expression).map(keyOf);
  return needed.every((key) => covered.has(key));
}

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

/** Whether the `typeof` or `instanceof` of an `else if` asks for all that the tests before it have left. */
export function endsChain(checker: ts.TypeChecker, test: ts.BinaryExpression): boolean {
  const { parent } = wrapped(test);
  if (!ts.isIfStatement(parent) || !ts.isIfStatement(parent.parent)) return false;
  if (test.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword) {
    const prototype = checker.getTypeAtLocation(test.right).getProperty('prototype');
    const type = checker.getTypeAtLocation(test.left);
    return (
      !!prototype &&
      !hasFlag(type, ts.TypeFlags.Any) &&
      checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(prototype))
    );
  }
  const [left, right] = [unwrap(test.left), unwrap(test.right)];
  return (
    test.operatorToken.kind === ts.SyntaxKind.EqualsEqualsEqualsToken &&
    ts.isTypeOfExpression(left) &&
    ts.isStringLiteral(right) &&
    armsOf(checker.getTypeAtLocation(left.expression)).every((arm) => typeofName(arm) === right.text)
  );
}
