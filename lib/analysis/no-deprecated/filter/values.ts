import { kinds, ts } from '../../../compiler';
import { perName } from '../../../program/memo';
import { nodesSpelt } from '../../../program/syntax/occurrences';

const { SyntaxKind: Kind } = ts;

/** Each `name` or `a.name` that is used as a value, and not as a qualifier or a callee. */
export const valuesNamed: (file: ts.SourceFile, name: string) => readonly ts.Node[] = perName((file, name) =>
  nodesSpelt(file, name, mayEndValue).flatMap((node) => (ts.isIdentifier(node) && valueEndingIn(node)) || []),
);

/** Parents in which a name is a type, or is only passed on under another name. */
const NO_VALUE = kinds(
  'TypeReference',
  'ImportSpecifier',
  'ExportSpecifier',
  'ImportEqualsDeclaration',
  'ExportAssignment',
  'ImportType',
);

function mayEndValue(parent: ts.SyntaxKind, isLast: boolean): boolean {
  return parent === Kind.PropertyAccessExpression || parent === Kind.QualifiedName ? isLast : !NO_VALUE.has(parent);
}

function valueEndingIn(name: ts.Node): ts.Node | undefined {
  const { name: member, right } = name.parent as { readonly name?: ts.Node; readonly right?: ts.Node };
  const { kind } = name.parent;
  const isLast =
    kind === Kind.PropertyAccessExpression ? member === name : kind === Kind.QualifiedName && right === name;
  if (!isLast && member === name && kind !== Kind.ShorthandPropertyAssignment) return undefined;
  const node = isLast ? name.parent : name;
  const { parent } = node;
  if (parent.kind === Kind.PropertyAccessExpression || parent.kind === Kind.QualifiedName || NO_VALUE.has(parent.kind))
    return undefined;
  return parent.kind === Kind.CallExpression && (parent as ts.CallExpression).expression === node ? undefined : node;
}
