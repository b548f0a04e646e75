import ts from 'typescript';
import { memo } from '../../program/memo';
import { moduleSpecifierOf } from '../../program/reach';
import { forEachDescendant, isAccess, isAssignment, nameText, unwrap } from '../../program/syntax';

/** Pairs of names, flattened: whatever the first name means, the second may mean too. */
export type Pairs = readonly string[];

/** Where the syntax of a file gives something a further name. */
export interface Links {
  /** Imports and exports, which name the very same item. */
  readonly aliases: Pairs;
  /** Initialisers, annotations and base types, which pass on a type with its signatures and its literal value. */
  readonly copies: Pairs;
}

const { SyntaxKind: Kind } = ts;

export const linksIn: (file: ts.SourceFile) => Links = memo((file) => {
  const aliases: string[] = [];
  // In JavaScript, `const a = require(…).b` and `exports.a = b` are imports and exports.
  const copies = file.flags & ts.NodeFlags.JavaScriptFile ? aliases : [];
  const link = (pairs: string[], from: string | undefined, to: string | undefined): void => {
    if (from !== undefined && to !== undefined && from !== to) pairs.push(from, to);
  };
  const copyType = (type: ts.Node | undefined, to: ts.Node | undefined): void => {
    if (type) for (const from of namesInType(type)) link(copies, from, nameText(to));
  };
  const copyValue = (value: ts.Expression | undefined, to: string | undefined): void => {
    if (value) link(copies, moduleSpecifierOf(value) ? 'default' : nameText(unwrap(value)), to);
    if (value && ts.isAsExpression(value)) for (const from of namesInType(value.type)) link(copies, from, to);
  };
  // This visits every node of the program, so it switches on the kind once instead of calling a guard for each.
  forEachDescendant(file, (node) => {
    switch (node.kind) {
      case Kind.ImportSpecifier:
      case Kind.ExportSpecifier:
      case Kind.BindingElement: {
        const { propertyName, name } = node as ts.ImportOrExportSpecifier | ts.BindingElement;
        if (propertyName)
          link(node.kind === Kind.BindingElement ? copies : aliases, nameText(propertyName), nameText(name));
        break;
      }
      case Kind.ImportClause:
      case Kind.NamespaceImport:
        link(aliases, 'default', (node as ts.ImportClause | ts.NamespaceImport).name?.text);
        break;
      case Kind.ImportEqualsDeclaration: {
        const { moduleReference, name } = node as ts.ImportEqualsDeclaration;
        link(aliases, nameText(moduleReference) ?? 'default', name.text);
        break;
      }
      case Kind.ExportAssignment:
        link(aliases, nameText((node as ts.ExportAssignment).expression), 'default');
        break;
      case Kind.VariableDeclaration:
      case Kind.Parameter:
      case Kind.PropertyDeclaration:
      case Kind.PropertySignature:
      case Kind.PropertyAssignment:
      case Kind.EnumMember:
      case Kind.GetAccessor:
      case Kind.TypeAliasDeclaration: {
        const { name, type, initializer } = node as ts.NamedDeclaration & Partial<ts.VariableDeclaration>;
        if (type) copyType(type, name);
        else copyValue(initializer, nameText(name));
        break;
      }
      case Kind.HeritageClause: {
        const { types, parent } = node as ts.HeritageClause;
        for (const { expression } of types)
          copyValue(expression, nameText(ts.getNameOfDeclaration(parent)) ?? 'default');
        break;
      }
      case Kind.ExpressionStatement: {
        const { expression } = node as ts.ExpressionStatement;
        if (!isAssignment(expression) || !isAccess(expression.left)) break;
        const name = nameText(expression.left);
        copyValue(expression.right, name === 'exports' ? 'default' : name);
        break;
      }
      default:
    }
  });
  return { aliases, copies: copies === aliases ? [] : copies };
});

function namesInType(type: ts.Node): (string | undefined)[] {
  if (ts.isTypeReferenceNode(type)) return [nameText(type.typeName)];
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)) return type.types.flatMap(namesInType);
  if (ts.isLiteralTypeNode(type)) return [nameText(type.literal)];
  if (ts.isTypeQueryNode(type)) return [nameText(type.exprName)];
  if (ts.isParenthesizedTypeNode(type)) return namesInType(type.type);
  if (ts.isIndexedAccessTypeNode(type)) return namesInType(type.indexType);
  return ts.isImportTypeNode(type) ? [nameText(type.qualifier) ?? 'default'] : [];
}

/** The seeds, with every name that links lead to from them. */
export function follow(seeds: Iterable<string>, all: readonly Pairs[]): Set<string> {
  const found = new Set(seeds);
  const next = new Map<string, string[]>();
  for (const pairs of found.size > 0 ? all : []) {
    for (let i = 0; i < pairs.length; i += 2) {
      const [from = '', to = ''] = [pairs[i], pairs[i + 1]];
      const known = next.get(from);
      if (known) known.push(to);
      else next.set(from, [to]);
    }
  }
  for (const name of found) for (const to of next.get(name) ?? []) found.add(to);
  return found;
}
