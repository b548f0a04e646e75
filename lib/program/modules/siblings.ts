import { ts } from '../../compiler';
import { hasModifier, isAccess, nameOf, nameText } from '../syntax/nodes';

export function anyMeaning(): ts.SymbolFlags {
  return ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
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
  if (ts.isFunctionLike(declaration) && !nameOf(declaration)) return name;
  const owner = ownerOf(declaration) ?? ts.findAncestor(declaration, ts.isModuleBlock)?.parent;
  const [, prefix, rest] = /^([^.#]+)(?:\.prototype\.|[.#])(.+)$/.exec(name) ?? [];
  return rest !== undefined && owner && (prefix === 'this' || prefix === nameText(nameOf(owner))) ? rest : name;
}

/** The type that has a declaration as a member: that of the instances, or for a static member that of the class. */
export function ownerTypeOf(checker: ts.TypeChecker, declaration: ts.Node): ts.Type | undefined {
  const owner = ownerOf(declaration);
  if (!owner) return undefined;
  const isStatic = ts.isEnumDeclaration(owner) || hasModifier(declaration, ts.ModifierFlags.Static);
  const symbol = isStatic ? checker.getSymbolAtLocation(nameOf(owner) ?? owner) : undefined;
  if (symbol) return checker.getTypeOfSymbol(symbol);
  return checker.getTypeAtLocation(ts.isIntersectionTypeNode(owner.parent) ? owner.parent : owner);
}

/** Another member of a declaration's owner. A constructor or a call signature has none. */
export function siblingOf(checker: ts.TypeChecker, declaration: ts.Node, name: string): ts.Symbol | undefined {
  const type = nameOf(declaration) || !ts.isFunctionLike(declaration) ? ownerTypeOf(checker, declaration) : undefined;
  return type && memberNamed(type, name);
}

export function memberNamed(type: ts.Type, name: string): ts.Symbol | undefined {
  return name.startsWith('#') ? type.getProperties().find((member) => member.name === name) : type.getProperty(name);
}
