import { ts } from '../../compiler';
import { resolveAlias } from '../types/symbols';
import { hasModifier, isAccess, nameOf, nameText } from '../syntax/nodes';

export function anyMeaning(): ts.SymbolFlags {
  return ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
}

/** What a name means in the scope of a node, behind any imports. */
export function lookUp(checker: ts.TypeChecker, name: string, at: ts.Node): ts.Symbol | undefined {
  const symbol = checker.resolveName(name, at, anyMeaning(), false);
  return resolveAlias(checker, symbol && checker.getExportSymbolOfSymbol(symbol));
}

/** The class, interface, enum or object that a declaration is a member of. */
export function ownerOf(declaration: ts.Node): ts.Node | undefined {
  if (ts.isSourceFile(declaration)) return undefined;
  const { parent } = declaration;
  if (ts.isParameterPropertyDeclaration(declaration, parent)) return parent.parent;
  const target = ts.isBinaryExpression(declaration) ? declaration.left : declaration;
  if (isAccess(target)) return target.expression;
  const isMember =
    ts.isClassElement(declaration) || ts.isTypeElement(declaration) || ts.isObjectLiteralElement(declaration);
  return isMember || ts.isEnumMember(declaration) ? parent : undefined;
}

/** A name as a sibling would be called: `Oven.celsius` on a member of `Oven` is `celsius`, and so is `celsius()`. */
export function siblingName(declaration: ts.Node, written: string): string {
  const name = written.replace(/\(\)$/, '');
  const owner = ownerOf(declaration) ?? ts.findAncestor(declaration, ts.isModuleBlock)?.parent;
  const [, prefix, rest] = /^([^.#]+)(?:\.prototype\.|[.#])(.+)$/.exec(name) ?? [];
  return rest !== undefined && owner && (prefix === 'this' || prefix === nameText(nameOf(owner))) ? rest : name;
}

/** What a name means beside a declaration: another member of its owner, or else an export of its module or a name in scope. */
export function siblingOf(checker: ts.TypeChecker, declaration: ts.Node, name: string): ts.Symbol | undefined {
  const owner = ownerOf(declaration);
  if (owner) {
    const type = checker.getTypeAtLocation(ts.isIntersectionTypeNode(owner.parent) ? owner.parent : owner);
    const isStatic = ts.isEnumDeclaration(owner) || hasModifier(declaration, ts.ModifierFlags.Static);
    const symbol = isStatic ? checker.getSymbolAtLocation(nameOf(owner) ?? owner) : undefined;
    return memberNamed(symbol ? checker.getTypeOfSymbol(symbol) : type, name);
  }
  const scope = ts.findAncestor(
    declaration,
    (node) => ts.isSourceFile(node) || ts.isModuleBlock(node) || ts.isBlock(node),
  );
  const module =
    scope && !ts.isBlock(scope) && checker.getSymbolAtLocation(ts.isModuleBlock(scope) ? scope.parent.name : scope);
  const exported = module ? checker.tryGetMemberInModuleExports(name, module) : undefined;
  return resolveAlias(checker, exported) ?? lookUp(checker, name, declaration);
}

export function memberNamed(type: ts.Type, name: string): ts.Symbol | undefined {
  return name.startsWith('#') ? type.getProperties().find((member) => member.name === name) : type.getProperty(name);
}
