import { kinds, ts } from '../../../compiler';
import { append, memo } from '../../../program/memo';
import { moduleSpecifierOf } from '../../../program/modules/reach';
import {
  forEachDescendant,
  initializerOf,
  isAssignment,
  isAccess,
  isLogical,
  nameText,
  unwrap,
} from '../../../program/syntax/nodes';
import { ANYWHERE, DOTTED, Slot } from './slots';

/** Syntax that passes something on from one name to another. */
export interface Link {
  /** An alias names the very same item. A copy only has its type, and so its signatures. */
  readonly isAlias: boolean;
  /** The slots in which the first name is written. */
  readonly from: number;
  readonly name: string;
  readonly declaration: ts.Node;
  /** Where a copy is made of `qualifier.name`. A destructured parameter has none. */
  readonly qualifier?: ts.Node | undefined;
  /** Where a copy is made of a plain name. */
  readonly identifier?: ts.Identifier;
}

export interface Vocabulary {
  /** The links of a file, by the name that they start from. */
  readonly links: ReadonlyMap<string, readonly Link[]>;
  /** Every identifier and string in the file. */
  readonly words: ReadonlySet<string>;
  /** The names that could be those of a module's object: namespaces, and whatever an import or an export renames. */
  readonly moduleNames: readonly string[];
  /** Each `a` or `a.b` that is used as a value and not as a qualifier or a callee, by its last name. */
  readonly values: ReadonlyMap<string, readonly ts.Node[]>;
}

const { SyntaxKind: Kind } = ts;

/** Standard types that keep the signatures of their first argument. */
const TRANSPARENT = /^(?:NonNullable|NoInfer|Exclude|Extract|Awaited)$/;

export const vocabularyOf: (file: ts.SourceFile) => Vocabulary = memo((file) => {
  const links = new Map<string, Link[]>();
  const words = new Set<string>();
  const moduleNames: string[] = [];
  const values = new Map<string, ts.Node[]>();
  // In JavaScript, `const a = require(…).b` and `exports.a = b` are imports and exports.
  const isJavaScript = (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  const link = (
    source: string | undefined,
    from: number,
    name: string | undefined,
    declaration: ts.Node,
    qualifier?: ts.Node,
  ): void => {
    if (source !== undefined && name !== undefined)
      append(links, source, {
        isAlias: isJavaScript && !ts.isClassLike(declaration),
        from,
        name,
        declaration,
        qualifier,
      });
  };
  const alias = (source: ts.Node | undefined, name: ts.Node | undefined, declaration: ts.Node): void => {
    const link = { isAlias: true, from: ANYWHERE | Slot.Type, name: nameText(name) ?? 'default', declaration };
    append(links, nameText(source) ?? 'default', link);
    moduleNames.push(link.name);
  };
  const copyType = (type: ts.Node, name: string | undefined, declaration: ts.Node): void => {
    if (ts.isTypeReferenceNode(type)) {
      link(nameText(type.typeName), Slot.Type, name, declaration);
      const [wrapped] = TRANSPARENT.test(nameText(type.typeName) ?? '') ? (type.typeArguments ?? []) : [];
      if (wrapped) copyType(wrapped, name, declaration);
    } else if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type))
      for (const part of type.types) copyType(part, name, declaration);
    else if (ts.isParenthesizedTypeNode(type)) copyType(type.type, name, declaration);
    else if (ts.isTypeQueryNode(type))
      link(nameText(type.exprName), ts.isIdentifier(type.exprName) ? Slot.Name : DOTTED, name, declaration, type);
    else if (ts.isImportTypeNode(type))
      link(nameText(type.qualifier) ?? 'default', Slot.Export | Slot.Type, name, declaration, type);
    else if (ts.isIndexedAccessTypeNode(type) && ts.isLiteralTypeNode(type.indexType))
      link(nameText(type.indexType.literal), DOTTED, name, declaration);
  };
  const copyValue = (wrapped: ts.Expression, name: string | undefined, declaration: ts.Node): void => {
    const value = unwrap(wrapped);
    for (const choice of choicesOf(value)) copyValue(choice, name, declaration);
    if (ts.isAsExpression(wrapped)) copyType(wrapped.type, name, declaration);
    if (ts.isIdentifier(value) && name !== undefined)
      append(links, value.text, { isAlias: isJavaScript, from: Slot.Name, name, declaration, identifier: value });
    else if (isAccess(value)) link(nameText(value), DOTTED, name, declaration, value.expression);
    else if (isJavaScript && moduleSpecifierOf(value)) link('default', ANYWHERE, name, declaration);
  };
  // This visits every node of the program, so it switches on the kind once instead of calling a guard for each.
  forEachDescendant(file, (node) => {
    switch (node.kind) {
      case Kind.Identifier: {
        const { text } = node as ts.Identifier;
        const value = valueEndingIn(node);
        words.add(text);
        if (value) append(values, text, value);
        break;
      }
      case Kind.StringLiteral:
        words.add((node as ts.StringLiteral).text);
        break;
      case Kind.ModuleDeclaration:
      case Kind.NamespaceExport:
        moduleNames.push((node as ts.ModuleDeclaration | ts.NamespaceExport).name.text);
        break;
      case Kind.ImportSpecifier:
      case Kind.ExportSpecifier: {
        const { propertyName, name } = node as ts.ImportOrExportSpecifier;
        if (propertyName) alias(propertyName, name, node);
        break;
      }
      case Kind.ImportClause:
      case Kind.NamespaceImport: {
        const { name } = node as ts.ImportClause | ts.NamespaceImport;
        if (name) alias(undefined, name, node);
        break;
      }
      case Kind.ImportEqualsDeclaration:
        alias((node as ts.ImportEqualsDeclaration).moduleReference, (node as ts.ImportEqualsDeclaration).name, node);
        break;
      case Kind.ExportAssignment:
        if (nameText((node as ts.ExportAssignment).expression))
          alias((node as ts.ExportAssignment).expression, undefined, node);
        break;
      case Kind.BindingElement: {
        const { propertyName, name, initializer } = node as ts.BindingElement;
        link(nameText(propertyName ?? name), DOTTED, nameText(name), node, initializerOf(node.parent.parent));
        if (initializer) copyValue(initializer, nameText(name), node);
        break;
      }
      case Kind.ShorthandPropertyAssignment:
        copyValue(
          (node as ts.ShorthandPropertyAssignment).name,
          (node as ts.ShorthandPropertyAssignment).name.text,
          node,
        );
        break;
      case Kind.VariableDeclaration:
      case Kind.Parameter:
      case Kind.PropertyDeclaration:
      case Kind.PropertySignature:
      case Kind.PropertyAssignment:
      case Kind.GetAccessor:
      case Kind.TypeAliasDeclaration: {
        const { name, type, initializer } = node as ts.NamedDeclaration & Partial<ts.VariableDeclaration>;
        if (type) copyType(type, nameText(name), node);
        else if (initializer) copyValue(initializer, nameText(name), node);
        break;
      }
      case Kind.TypeParameter: {
        const { name, constraint } = node as ts.TypeParameterDeclaration;
        if (constraint) copyType(constraint, name.text, node);
        break;
      }
      case Kind.HeritageClause: {
        const { types, parent } = node as ts.HeritageClause;
        const from = ts.isClassLike(parent) ? Slot.Name | DOTTED : Slot.Type;
        for (const { expression } of types)
          link(nameText(expression), from, nameText(ts.getNameOfDeclaration(parent)) ?? 'default', parent, node);
        break;
      }
      case Kind.ExpressionStatement: {
        const { expression } = node as ts.ExpressionStatement;
        const name = isAssignment(expression) && isAccess(expression.left) ? nameText(expression.left) : undefined;
        // In TypeScript, only `f.a = …` beside a function declares anything.
        const declares = isJavaScript || ts.isSourceFile(node.parent);
        if (name !== undefined && declares)
          copyValue((expression as ts.BinaryExpression).right, name === 'exports' ? 'default' : name, expression);
        break;
      }
      default:
    }
  });
  return { links, words, moduleNames, values };
});

/** A long chain of `??` or `?:` is data, and would only deepen the stack. */
function choicesOf(value: ts.Expression): ts.Expression[] {
  const choices = ts.isConditionalExpression(value)
    ? [value.whenTrue, value.whenFalse]
    : ts.isBinaryExpression(value) && isLogical(value)
      ? [value.left, value.right]
      : [];
  return value.end - value.pos < 1000 ? choices : [];
}

/** Parents in which a name is a type, or is only passed on under another name. */
const NO_VALUE = kinds(
  'TypeReference',
  'ImportSpecifier',
  'ExportSpecifier',
  'ImportEqualsDeclaration',
  'ExportAssignment',
  'ImportType',
);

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
