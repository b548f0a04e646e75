import { kinds, ts } from '../../compiler';

const EQUALITIES = kinds(
  'EqualsEqualsToken',
  'EqualsEqualsEqualsToken',
  'ExclamationEqualsToken',
  'ExclamationEqualsEqualsToken',
);
const LOGICAL_ASSIGNMENTS = kinds('AmpersandAmpersandEqualsToken', 'BarBarEqualsToken', 'QuestionQuestionEqualsToken');
const STEPS = kinds('PlusPlusToken', 'MinusMinusToken');

/** `==`, `===`, `!=` and `!==`. */
export function isEquality({ operatorToken }: ts.BinaryExpression): boolean {
  return EQUALITIES.has(operatorToken.kind);
}

/** `&&=`, `||=` and `??=`. */
export function isLogicalAssignment({ operatorToken }: ts.BinaryExpression): boolean {
  return LOGICAL_ASSIGNMENTS.has(operatorToken.kind);
}

/** `++` and `--`, on either side. */
export function isStep(node: ts.Node): boolean {
  return (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) && STEPS.has(node.operator);
}
