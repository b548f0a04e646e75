import { ts } from '../../../compiler';
import { symbolOf } from '../../../program/types/symbols';
import { initializerOf, isCall, nameText, calleeOf, unwrap } from '../../../program/syntax/nodes';
import { annotationOf } from '../../../program/types/written-type';
import { keyText } from './candidates';

const MAX_DEPTH = 8;

/** The name of the member that a computed key picks, if it is one constant. It never makes the checker infer a call. */
export function constantKey(checker: ts.TypeChecker, key: ts.Expression): string | undefined {
  if (ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)) return key.text;
  const symbol = isDeclaredOutright(checker, key, 0) ? symbolOf(checker, unwrap(key)) : undefined;
  return symbol && keyText(checker.getTypeOfSymbol(symbol));
}

function isDeclaredOutright(checker: ts.TypeChecker, expression: ts.Expression, depth: number): boolean {
  const node = unwrap(expression);
  if (depth > MAX_DEPTH) return false;
  if (ts.isPropertyAccessExpression(node)) return isDeclaredOutright(checker, node.expression, depth + 1);
  if (isCall(node)) return /^(?:Symbol|for|freeze)$/.test(nameText(calleeOf(node)) ?? '');
  if (!ts.isIdentifier(node))
    return (
      ts.isLiteralExpression(node) || ts.isObjectLiteralExpression(node) || node.kind === ts.SyntaxKind.ThisKeyword
    );
  const declaration = symbolOf(checker, node)?.valueDeclaration;
  if (!declaration || annotationOf(declaration)) return !!declaration;
  const value = initializerOf(declaration);
  if (!ts.isVariableDeclaration(declaration)) return !ts.isParameter(declaration) && !ts.isBindingElement(declaration);
  return (
    !!value && (declaration.parent.flags & ts.NodeFlags.Const) !== 0 && isDeclaredOutright(checker, value, depth + 1)
  );
}
