/**
 * The compiler as the analyses see it. A process runs one compiler, which is known only once there is a project to
 * lint, so `ts` is filled in late: a module may keep one of its enums as it loads, but not read from it.
 */
import type * as classic from 'typescript';
import type * as checker from './checker';
import { ENUMS, type Syntax } from './compiler';

const TOO_EARLY: object = new Proxy(
  {},
  {
    get(_, name): never {
      throw new Error(`\`${String(name)}\` was read before a compiler was chosen`);
    },
  },
);

function unbound(): object {
  return Object.create(TOO_EARLY) as object;
}

export const ts = Object.fromEntries(ENUMS.map((name) => [name, unbound()])) as unknown as Syntax;

export function bindSyntax(syntax: Syntax): void {
  const enums = ENUMS.map((name) => [
    name,
    Object.assign(Object.setPrototypeOf(ts[name], null) as object, syntax[name]),
  ]);
  Object.assign(ts, syntax, Object.fromEntries(enums));
}

/** A set of syntax kinds that a module can declare as it loads. */
export function kinds(...names: readonly (keyof Syntax['SyntaxKind'])[]): Pick<ReadonlySet<ts.SyntaxKind>, 'has'> {
  let set: ReadonlySet<ts.SyntaxKind> | undefined;
  return { has: (kind) => (set ??= new Set(names.map((name) => ts.SyntaxKind[name]))).has(kind) };
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- only a namespace lets one name hold types and values
export declare namespace ts {
  type Diagnostic = checker.Diagnostic;
  type IndexInfo = checker.IndexInfo;
  type Program = checker.Program;
  type Signature = checker.Signature;
  type Symbol = checker.Symbol;
  type Type = checker.Type;
  type TypeChecker = checker.TypeChecker;
  type TypeReference = checker.TypeReference;
  type UniqueESSymbolType = checker.UniqueESSymbolType;

  type AssignmentExpression<Operator extends classic.AssignmentOperatorToken> = classic.AssignmentExpression<Operator>;
  type AccessExpression = classic.AccessExpression;
  type ArrayBindingPattern = classic.ArrayBindingPattern;
  type ArrayLiteralExpression = classic.ArrayLiteralExpression;
  type ArrowFunction = classic.ArrowFunction;
  type AsExpression = classic.AsExpression;
  type AssertionExpression = classic.AssertionExpression;
  type AwaitExpression = classic.AwaitExpression;
  type BinaryExpression = classic.BinaryExpression;
  type BindingElement = classic.BindingElement;
  type BindingName = classic.BindingName;
  type BindingPattern = classic.BindingPattern;
  type Block = classic.Block;
  type BreakOrContinueStatement = classic.BreakOrContinueStatement;
  type BreakStatement = classic.BreakStatement;
  type CallExpression = classic.CallExpression;
  type CallLikeExpression = classic.CallLikeExpression;
  type CaseBlock = classic.CaseBlock;
  type CaseClause = classic.CaseClause;
  type CaseOrDefaultClause = classic.CaseOrDefaultClause;
  type CatchClause = classic.CatchClause;
  type ClassDeclaration = classic.ClassDeclaration;
  type ClassElement = classic.ClassElement;
  type ClassExpression = classic.ClassExpression;
  type ClassLikeDeclaration = classic.ClassLikeDeclaration;
  type ComputedPropertyName = classic.ComputedPropertyName;
  type ConditionalExpression = classic.ConditionalExpression;
  type ConditionalTypeNode = classic.ConditionalTypeNode;
  type ConstructorDeclaration = classic.ConstructorDeclaration;
  type ContinueStatement = classic.ContinueStatement;
  type Declaration = classic.Declaration;
  type DeclarationName = classic.DeclarationName;
  type DoStatement = classic.DoStatement;
  type ElementAccessExpression = classic.ElementAccessExpression;
  type EntityName = classic.EntityName;
  type EnumDeclaration = classic.EnumDeclaration;
  type EnumMember = classic.EnumMember;
  type EqualsToken = classic.EqualsToken;
  type ExportAssignment = classic.ExportAssignment;
  type ExportDeclaration = classic.ExportDeclaration;
  type ExportSpecifier = classic.ExportSpecifier;
  type Expression = classic.Expression;
  type ExpressionStatement = classic.ExpressionStatement;
  type ExpressionWithTypeArguments = classic.ExpressionWithTypeArguments;
  type ForInOrOfStatement = classic.ForInOrOfStatement;
  type ForInStatement = classic.ForInStatement;
  type ForOfStatement = classic.ForOfStatement;
  type ForStatement = classic.ForStatement;
  type FunctionDeclaration = classic.FunctionDeclaration;
  type FunctionExpression = classic.FunctionExpression;
  type FunctionLikeDeclaration = classic.FunctionLikeDeclaration;
  type GetAccessorDeclaration = classic.GetAccessorDeclaration;
  type HeritageClause = classic.HeritageClause;
  type Identifier = classic.Identifier;
  type IfStatement = classic.IfStatement;
  type ImportClause = classic.ImportClause;
  type ImportDeclaration = classic.ImportDeclaration;
  type ImportEqualsDeclaration = classic.ImportEqualsDeclaration;
  type ImportOrExportSpecifier = classic.ImportOrExportSpecifier;
  type ImportSpecifier = classic.ImportSpecifier;
  type ImportTypeNode = classic.ImportTypeNode;
  type InterfaceDeclaration = classic.InterfaceDeclaration;
  type IterationStatement = classic.IterationStatement;
  type JsxAttribute = classic.JsxAttribute;
  type JsxAttributeLike = classic.JsxAttributeLike;
  type JsxAttributes = classic.JsxAttributes;
  type JsxElement = classic.JsxElement;
  type JsxOpeningLikeElement = classic.JsxOpeningLikeElement;
  type JsxSpreadAttribute = classic.JsxSpreadAttribute;
  type LabeledStatement = classic.LabeledStatement;
  type LiteralExpression = classic.LiteralExpression;
  type LiteralTypeNode = classic.LiteralTypeNode;
  type MemberName = classic.MemberName;
  type MethodDeclaration = classic.MethodDeclaration;
  type ModifierFlags = classic.ModifierFlags;
  type ModuleDeclaration = classic.ModuleDeclaration;
  type NamedDeclaration = classic.NamedDeclaration;
  type NamedImports = classic.NamedImports;
  type NamespaceExport = classic.NamespaceExport;
  type NamespaceImport = classic.NamespaceImport;
  type NewExpression = classic.NewExpression;
  type Node = classic.Node;
  type NodeFlags = classic.NodeFlags;
  type NodeWithTypeArguments = classic.NodeWithTypeArguments;
  type NonNullExpression = classic.NonNullExpression;
  type NumericLiteral = classic.NumericLiteral;
  type ObjectBindingPattern = classic.ObjectBindingPattern;
  type ObjectFlags = classic.ObjectFlags;
  type ObjectLiteralElementLike = classic.ObjectLiteralElementLike;
  type ObjectLiteralExpression = classic.ObjectLiteralExpression;
  type ParameterDeclaration = classic.ParameterDeclaration;
  type ParenthesizedExpression = classic.ParenthesizedExpression;
  type PostfixUnaryExpression = classic.PostfixUnaryExpression;
  type PrefixUnaryExpression = classic.PrefixUnaryExpression;
  type PropertyAccessExpression = classic.PropertyAccessExpression;
  type PropertyAssignment = classic.PropertyAssignment;
  type PropertyDeclaration = classic.PropertyDeclaration;
  type ReturnStatement = classic.ReturnStatement;
  type SatisfiesExpression = classic.SatisfiesExpression;
  type ShorthandPropertyAssignment = classic.ShorthandPropertyAssignment;
  type SignatureDeclaration = classic.SignatureDeclaration;
  type SourceFile = classic.SourceFile;
  type SpreadElement = classic.SpreadElement;
  type Statement = classic.Statement;
  type StringLiteral = classic.StringLiteral;
  type StringLiteralLike = classic.StringLiteralLike;
  type SwitchStatement = classic.SwitchStatement;
  type SymbolFlags = classic.SymbolFlags;
  type SyntaxKind = classic.SyntaxKind;
  type TaggedTemplateExpression = classic.TaggedTemplateExpression;
  type TemplateExpression = classic.TemplateExpression;
  type ThrowStatement = classic.ThrowStatement;
  type TryStatement = classic.TryStatement;
  type TypeAliasDeclaration = classic.TypeAliasDeclaration;
  type TypeFlags = classic.TypeFlags;
  type TypeNode = classic.TypeNode;
  type TypeParameterDeclaration = classic.TypeParameterDeclaration;
  type TypeReferenceNode = classic.TypeReferenceNode;
  type VariableDeclaration = classic.VariableDeclaration;
  type VariableDeclarationList = classic.VariableDeclarationList;
  type VariableStatement = classic.VariableStatement;
  type WhileStatement = classic.WhileStatement;
}
