import { kinds, ts } from '../../compiler';
import { isAccess, isWrapper, nameText, unwrap, wrapped } from '../syntax/nodes';
import { isWritten, type Variable, variableOf } from '../syntax/scopes';

/** Names the calls that only read the arrays that they are given. */
export type IsReader = (call: ts.CallExpression) => boolean;

const READING_METHODS = new Set('at concat includes indexOf join lastIndexOf slice toReversed toSorted'.split(' '));
const READS_WHOLE = kinds('SpreadElement', 'SpreadAssignment', 'TypeQuery');
const READS_MEMBER = kinds(
  'BinaryExpression',
  'TemplateSpan',
  'CallExpression',
  'VariableDeclaration',
  'ReturnStatement',
);

/** The declaration of a variable that is declared once and never assigned to. */
export function onlyDeclarationOf({ declarations: [name, ...others], references }: Variable): ts.Node | undefined {
  return others.length > 0 || references.some(isWritten) ? undefined : name?.parent;
}

/** The argument of `Object.freeze`. */
export function frozenBy(node: ts.Node): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1 || !isAccess(node.expression)) return undefined;
  const owner = node.expression.expression;
  const isObject = ts.isIdentifier(owner) && owner.text === 'Object' && !variableOf(owner);
  return isObject && nameText(node.expression) === 'freeze' ? node.arguments[0] : undefined;
}

/** Whether the object that a variable starts with keeps its contents. */
export function staysUnchanged(
  { references }: Variable,
  declaration: ts.VariableDeclaration,
  value: unknown,
  isReader: IsReader,
): boolean {
  if (declaration.initializer && isFrozen(declaration.initializer)) return true;
  const isShared = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
  // A read of an element that is itself an array hands out something that can be changed.
  const isFlat = Array.isArray(value) && value.every((item) => typeof item !== 'object' || item === null);
  return !isShared && isFlat && references.every((reference) => onlyReads(reference, isReader));
}

function isFrozen(initializer: ts.Expression): boolean {
  for (let node = initializer; isWrapper(node); node = node.expression) {
    if (ts.isAsExpression(node)) return node.type.getText() === 'const';
  }
  return frozenBy(unwrap(initializer)) !== undefined;
}

function onlyReads(reference: ts.Identifier, isReader: IsReader): boolean {
  const use = wrapped(reference);
  const { parent } = use;
  if (ts.isCallExpression(parent)) return isReader(parent);
  if (ts.isForOfStatement(parent)) return parent.expression === use;
  if (!isAccess(parent)) return READS_WHOLE.has(parent.kind);
  const access = wrapped(parent);
  const outer = access.parent;
  if (ts.isCallExpression(outer) && outer.expression === access) return READING_METHODS.has(keyOf(parent) ?? '');
  return READS_MEMBER.has(outer.kind) && !isWritten(access);
}

/** The name of the property that is read, if it is written out. */
export function keyOf(access: ts.AccessExpression): string | undefined {
  const isComputed = ts.isElementAccessExpression(access) && !ts.isLiteralExpression(access.argumentExpression);
  return isComputed ? undefined : nameText(access);
}
