import { ts } from '../../compiler';
import { keyOf } from '../../program/literals/constants';
import { memo } from '../../program/memo';
import { calleeOf, isAccess, nameText, unwrap } from '../../program/syntax/nodes';
import { isWritten, type Variable, variableOf } from '../../program/syntax/scopes';

const NAME = 'findMissing';
const MODULE = 'eslint-plugin-diagnostic/find-missing';

/** `packaged` is this package's own function. A `namesake` comes from elsewhere, and may take other data. */
export type Callee = 'packaged' | 'namesake';

/** An export of a module by its name, or with no name the module itself. */
interface Origin {
  readonly module?: string | undefined;
  readonly name?: string | undefined;
}

export function classifyCallee(call: ts.CallExpression, otherNames: readonly string[]): Callee | undefined {
  const callee = calleeOf(call);
  const { module, name } = originOf(callee, 0);
  if (module === MODULE && name === NAME) return 'packaged';
  const written = ts.isIdentifier(callee) ? callee.text : undefined;
  return [name, written].some((each) => each === NAME || otherNames.includes(each ?? '')) ? 'namesake' : undefined;
}

/** Whether a text can hold a call that `classifyCallee` accepts. */
export function mayCall(text: string, otherNames: readonly string[]): boolean {
  return [NAME, ...otherNames].some((name) => text.includes(name));
}

function originOf(expression: ts.Expression, depth: number): Origin {
  const node = unwrap(expression);
  const from = (inner: ts.Expression): Origin => originOf(inner, depth + 1);
  if (depth > 4) return {};
  if (ts.isAwaitExpression(node)) return from(node.expression);
  if (isAccess(node)) return { module: from(node.expression).module, name: keyOf(node) };
  if (ts.isCallExpression(node)) {
    const { expression: callee, arguments: values } = node;
    const loads = callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require');
    return loads ? { module: stringOf(values[0]) } : {};
  }
  const variable = ts.isIdentifier(node) && variableOf(node);
  return variable ? originOfVariable(variable, from) : {};
}

const reassigned = memo(({ references }: Variable) => references.some(isWritten));

function originOfVariable(variable: Variable, from: (node: ts.Expression) => Origin): Origin {
  const declaration = variable.declarations[0]?.parent;
  if (!declaration) return {};
  const imported = ts.findAncestor(declaration, ts.isImportDeclaration);
  if (imported) {
    const name = ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : undefined;
    return { module: stringOf(imported.moduleSpecifier), name };
  }
  if (ts.isImportEqualsDeclaration(declaration) && ts.isExternalModuleReference(declaration.moduleReference)) {
    return { module: stringOf(declaration.moduleReference.expression) };
  }
  if (reassigned(variable)) return {};
  if (ts.isVariableDeclaration(declaration)) return declaration.initializer ? from(declaration.initializer) : {};
  if (!ts.isBindingElement(declaration) || !ts.isObjectBindingPattern(declaration.parent)) return {};
  const owner = declaration.parent.parent;
  const key = declaration.propertyName ?? declaration.name;
  if (ts.isParameter(owner) || declaration.initializer || declaration.dotDotDotToken) return {};
  return {
    module: ts.isVariableDeclaration(owner) && owner.initializer ? from(owner.initializer).module : undefined,
    name: ts.isComputedPropertyName(key) ? stringOf(key.expression) : nameText(key),
  };
}

function stringOf(node: ts.Node | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}
