/** A call as the operands of a replacement expression. */
import { ts } from '../../../compiler';
import { withoutParentheses } from '../../../program/literals/punctuation';
import { isRestParameter } from '../../../program/replacements/signatures';
import { initializerOf } from '../../../program/syntax/nodes';
import type { Reference } from '../reference';

export interface Operand {
  /** None for an argument that was left out, and any number for a rest parameter. */
  readonly nodes: readonly ts.Expression[];
  readonly isRest: boolean;
  /** The parameter's default value. */
  readonly fallback?: ts.Expression | undefined;
}

export interface Site {
  /** All that is replaced. */
  readonly node: ts.Expression;
  /** The signature that names the parameters. There is none where a member is only read. */
  readonly signature: ts.Signature | undefined;
  /** By the name of a parameter, or `this`. */
  readonly operands: ReadonlyMap<string, Operand>;
  /** The receiver or qualifier, then the arguments. */
  readonly evaluated: readonly ts.Expression[];
  /** The `?.` before the member's name. */
  readonly isOptional: boolean;
  /** A `?.` anywhere in the chain could skip the call. */
  readonly mayBeSkipped: boolean;
}

export function siteOf(
  { mention, role }: Reference,
  signature: ts.Signature | undefined,
  isMember: boolean,
): Site | undefined {
  const whole = mention.form === 'member' ? mention.whole : mention.node;
  const call = role.call && (ts.isCallExpression(role.call) || ts.isNewExpression(role.call)) ? role.call : undefined;
  const node = call ?? (role.call || role.writes || role.meaning !== 'value' ? undefined : whole);
  const access = ts.isPropertyAccessExpression(whole) || ts.isElementAccessExpression(whole) ? whole : undefined;
  if (!node || !ts.isExpression(node) || !(access ?? (call && ts.isIdentifier(whole)))) return undefined;
  if (
    access?.expression.kind === ts.SyntaxKind.SuperKeyword ||
    (call && ts.isCallExpression(call) && call.questionDotToken)
  )
    return undefined;
  const given = (call?.arguments ?? []).map(withoutParentheses);
  const receiver = access ? [withoutParentheses(access.expression)] : [];
  const operands = new Map<string, Operand>(isMember && access ? [['this', { nodes: receiver, isRest: false }]] : []);
  for (const [index, parameter] of (signature?.parameters ?? []).entries()) {
    const isRest = isRestParameter(parameter);
    const nodes = given.slice(index, isRest ? undefined : index + 1);
    if (!isRest && nodes.some(ts.isSpreadElement)) return undefined;
    operands.set(parameter.name, { nodes, isRest, fallback: initializerOf(parameter.valueDeclaration) });
  }
  const [isOptional, mayBeSkipped] = [!!access?.questionDotToken, (whole.flags & ts.NodeFlags.OptionalChain) !== 0];
  return { node, signature, operands, evaluated: [...receiver, ...given], isOptional, mayBeSkipped };
}

/** Whether an operand is left out, and has no default that could be written in its place. */
export function isMissing(operand: Operand | undefined): boolean {
  return !!operand && !operand.isRest && operand.nodes.length === 0 && !literalDefaultOf(operand);
}

export function literalDefaultOf({ fallback }: Operand): ts.Expression | undefined {
  return fallback && /^(?:-?[\d.]+|true|false|null|'[^'\\]*'|"[^"\\]*")$/.test(fallback.getText())
    ? fallback
    : undefined;
}
