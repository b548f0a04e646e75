import { ts } from '../../../compiler';
import { moduleSpecifierOf } from '../../../program/modules/reach';
import { lookUp, memberNamed, ownerOf, siblingName, siblingOf } from '../../../program/modules/siblings';
import { declarationsOf, resolveAlias, symbolOf } from '../../../program/types/symbols';
import { nameText } from '../../../program/syntax/nodes';
import { noticeOf } from '../../../tags/deprecation';
import { type Deprecation, ownDeprecation } from '../decide';
import { isSignature } from '../meaning';
import { followAliases, isComputed, ownersOf, type Reference } from '../reference';

/** The import or `require` that gives a deprecated item its name in a file. */
export type Import = ts.ImportSpecifier | ts.BindingElement;

/** A replacement as the code at one use can reach it. */
export interface Replacement {
  readonly name: string;
  readonly symbol: ts.Symbol;
  /** Set where the use goes through an import, which then has to change too. */
  readonly through?: Import;
  /** It is exported with `export type` somewhere on the way. */
  readonly isTypeOnly?: boolean;
}

const MAX_HOPS = 8;

/** Resolves a name beside the deprecated item, and finds how the use can refer to the same thing. */
export function resolveReplacement(
  checker: ts.TypeChecker,
  reference: Reference,
  deprecation: Deprecation,
  written: string,
): Replacement | undefined {
  if (deprecation.kind === 'container' || isComputed(reference.mention)) return undefined;
  const target = liveSibling(checker, deprecation.item, written, MAX_HOPS);
  if (
    !target ||
    (target.name === nameText(reference.mention.node) &&
      reference.symbols.includes(target.symbol) &&
      !reference.aliases.some(ownDeprecation))
  )
    return undefined;
  const { mention, aliases } = reference;
  const [alias] = aliases;
  if (mention.form !== 'name') {
    const module =
      mention.form === 'member' && (!ownerOf(deprecation.item) || ts.isEnumMember(deprecation.item))
        ? symbolOf(checker, mention.qualifier)
        : undefined;
    if (module && module.flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Enum))
      return exportOf(checker, module, target);
    const members = ownersOf(checker, mention).map((owner) => memberNamed(owner, target.name));
    const [symbol] = members;
    const isSame = ownerOf(deprecation.item) !== undefined || resolveAlias(checker, symbol) === target.symbol;
    return symbol && members.every(Boolean) && isSame ? { name: target.name, symbol } : undefined;
  }
  const { parent } = mention.node;
  const through = aliases.find(
    (each): each is Import => isImport(each) && each.getSourceFile() === parent.getSourceFile(),
  );
  const module = moduleAround(checker, through ?? parent);
  if (module) {
    const exported = exportOf(checker, module, target);
    return exported && { ...exported, ...(through && { through }) };
  }
  const isLocal = !alias || (ts.isExportSpecifier(alias) && aliases.length === 1);
  const isTopLevel = !ownerOf(deprecation.item) && ts.isIdentifier(mention.node);
  return isLocal && isTopLevel && lookUp(checker, target.name, mention.node) === target.symbol ? target : undefined;
}

function isImport(node: ts.Node): node is Import {
  return ts.isImportSpecifier(node) || ts.isBindingElement(node);
}

/** The module that an import, a re-export or an import type takes a name from. */
function moduleAround(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  let statement: ts.Node | undefined;
  if (ts.isImportSpecifier(node)) statement = node.parent.parent.parent;
  else if (ts.isExportSpecifier(node)) statement = node.parent.parent;
  else if (ts.isImportTypeNode(node)) statement = node;
  else if (ts.isBindingElement(node) && node.flags & ts.NodeFlags.JavaScriptFile)
    statement = node.parent.parent.initializer;
  const specifier = statement && moduleSpecifierOf(statement);
  return specifier && checker.getSymbolAtLocation(specifier);
}

/** A barrel may export the replacement under another name, or something else under its name. */
function exportOf(checker: ts.TypeChecker, module: ts.Symbol, { name, symbol }: Replacement): Replacement | undefined {
  const isIt = (each: ts.Symbol | undefined): boolean =>
    resolveAlias(checker, each) === symbol &&
    !declarationsOf(each).some((node) => ts.isExportSpecifier(node) && ownDeprecation(node));
  const direct = checker.tryGetMemberInModuleExports(name, module);
  const found = isIt(direct)
    ? direct
    : checker.getExportsOfModule(module).find((each) => each.name !== 'default' && isIt(each));
  const aliases: ts.Declaration[] = [];
  if (found) followAliases(checker, found, aliases);
  return found && { name: found.name, symbol, isTypeOnly: aliases.some(ts.isTypeOnlyImportOrExportDeclaration) };
}

/** Follows replacements that are deprecated in turn. A circle of them has no end, and so gives no fix. */
function liveSibling(checker: ts.TypeChecker, item: ts.Node, written: string, hops: number): Replacement | undefined {
  const name = siblingName(item, written);
  const symbol = hops > 0 ? siblingOf(checker, item, name) : undefined;
  const declarations = declarationsOf(symbol).filter(
    (each) => !isSignature(each) || !checker.isImplementationOfOverload(each),
  );
  if (!symbol || declarations.length === 0) return undefined;
  const [next, ...others] = declarations.map(ownDeprecation);
  if (!next || !others.every(Boolean)) return { name, symbol };
  const { replacement } = noticeOf(next.tag);
  return replacement === undefined ? undefined : liveSibling(checker, next.item, replacement, hops - 1);
}
