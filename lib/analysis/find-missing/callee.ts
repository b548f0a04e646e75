import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { type SourceCode, stripTypes, variableOf } from '../../program/estree';

const NAME = 'findMissing';
const MODULE = 'eslint-plugin-diagnostic/find-missing';

/** `packaged` is this package's own function. A `namesake` comes from elsewhere, and may take other data. */
export type Callee = 'packaged' | 'namesake';

/** An export of a module by its name, or with no name the module itself. */
interface Origin {
  readonly module: unknown;
  readonly name: string | undefined;
}

export function classifyCallee(
  sourceCode: SourceCode,
  call: TSESTree.CallExpression,
  otherNames: readonly string[],
): Callee | undefined {
  const callee = stripTypes(call.callee);
  const { module, name } = originOf(sourceCode, callee, 0);
  if (module === MODULE && name === NAME) return 'packaged';
  const written = callee.type === AST_NODE_TYPES.Identifier ? callee.name : undefined;
  return [name, written].some((each) => each === NAME || otherNames.includes(each ?? '')) ? 'namesake' : undefined;
}

/** Whether a text can hold a call that `classifyCallee` accepts. */
export function mayCall(text: string, otherNames: readonly string[]): boolean {
  return [NAME, ...otherNames].some((name) => text.includes(name));
}

function originOf(sourceCode: SourceCode, wrapped: TSESTree.Node, depth: number): Origin {
  const node = stripTypes(wrapped);
  const from = (inner: TSESTree.Node): Origin => originOf(sourceCode, inner, depth + 1);
  const unknown = { module: undefined, name: undefined };
  if (depth > 4) return unknown;
  switch (node.type) {
    case AST_NODE_TYPES.AwaitExpression:
      return from(node.argument);
    case AST_NODE_TYPES.ImportExpression:
      return { module: ASTUtils.getStringIfConstant(node.source), name: undefined };
    case AST_NODE_TYPES.CallExpression: {
      const [first] = node.arguments;
      const isRequire = node.callee.type === AST_NODE_TYPES.Identifier && node.callee.name === 'require';
      return isRequire && first ? { module: ASTUtils.getStringIfConstant(first), name: undefined } : unknown;
    }
    case AST_NODE_TYPES.MemberExpression:
      return { module: from(node.object).module, name: ASTUtils.getPropertyName(node) ?? undefined };
    case AST_NODE_TYPES.Identifier:
      return originOfVariable(variableOf(sourceCode, node), from) ?? unknown;
    default:
      return unknown;
  }
}

function originOfVariable(
  variable: TSESLint.Scope.Variable | undefined,
  from: (node: TSESTree.Node) => Origin,
): Origin | undefined {
  const { node, parent, name } = variable?.defs[0] ?? {};
  if (parent?.type === AST_NODE_TYPES.ImportDeclaration) {
    const imported = node?.type === AST_NODE_TYPES.ImportSpecifier ? node.imported : undefined;
    return { module: parent.source.value, name: imported && ('name' in imported ? imported.name : imported.value) };
  }
  if (node?.type === AST_NODE_TYPES.TSImportEqualsDeclaration && 'expression' in node.moduleReference) {
    return { module: node.moduleReference.expression.value, name: undefined };
  }
  const reassigned = variable?.references.some((reference) => reference.isWrite() && !reference.init);
  if (node?.type !== AST_NODE_TYPES.VariableDeclarator || !node.init || reassigned) return undefined;
  if (name?.parent.type !== AST_NODE_TYPES.Property) return name === node.id ? from(node.init) : undefined;
  return { module: from(node.init).module, name: ASTUtils.getPropertyName(name.parent) ?? undefined };
}
