import { ts } from '../../compiler';
import { first } from '../../program/first';
import { lookUp, memberNamed, ownerOf, siblingName, siblingOf } from '../../program/modules/siblings';
import { isKind, resolveAlias } from '../../program/types/symbols';
import { isModule, nameOf, nameText } from '../../program/syntax/nodes';
import { membersOf } from '../../program/syntax/containers';
import { quotedValuesOf } from '../../tags/options';
import type { Tag } from '../../tags/parse-comment';
import { nearest } from '../../tags/spelling';
import { type Problem, problemAt } from './problem';
import { type TypedFile } from '../../program/typed-file';

/** Whether the `replacement` of a `@deprecated` tag names something. That of a module is a path, and is not checked. */
export function checkReplacement({ checker }: TypedFile, tag: Tag, item: ts.Node): Problem[] {
  const [text] = quotedValuesOf(tag, 'replacement');
  if (!text || isModule(item)) return [];
  const name = siblingName(item, text.value.trim());
  if (!ts.isLiteralTypeNode(item) && resolves(checker, item, name)) return [];
  const neighbours = neighboursOf(item);
  if (neighbours.includes(name.replace(/^(['"])(.*)\1$/, '$2'))) return [];
  const [meant] = nearest(
    name,
    neighbours.filter((each) => each !== nameText(nameOf(item))),
  );
  return [problemAt(text, 'noReplacement', text.value, { meant: meant && `"${meant}"` })];
}

function resolves(checker: ts.TypeChecker, item: ts.Node, path: string): boolean {
  if (siblingOf(checker, item, path)) return true;
  const [head = '', ...rest] = path.split(/\.prototype\.|(?<=.)[.#]/);
  let symbol = siblingOf(checker, item, head) ?? lookUp(checker, head, item);
  for (const name of rest) {
    const owner = symbol;
    const types = owner ? [checker.getTypeOfSymbol(owner), checker.getDeclaredTypeOfSymbol(owner)] : [];
    const exported =
      owner && isKind(owner, ts.SymbolFlags.Module) ? checker.tryGetMemberInModuleExports(name, owner) : undefined;
    symbol =
      resolveAlias(checker, exported) ??
      first(types, (type) => memberNamed(checker.getApparentType(type.getNonNullableType()), name));
  }
  return symbol !== undefined;
}

function neighboursOf(item: ts.Node): string[] {
  if (ts.isLiteralTypeNode(item) && ts.isUnionTypeNode(item.parent)) {
    return item.parent.types.flatMap((each) => (ts.isLiteralTypeNode(each) ? (nameText(each.literal) ?? []) : []));
  }
  const nodes: ts.Node[] = [];
  const owner = ownerOf(item);
  if (owner) ts.forEachChild(owner, (child) => void nodes.push(child));
  const scope = ts.findAncestor(item, (node) => ts.isSourceFile(node) || ts.isModuleBlock(node));
  return (owner || !scope ? nodes.filter((node) => !ts.isIdentifier(node)) : membersOf(scope)).flatMap(
    (node) => nameText(nameOf(node)) ?? [],
  );
}
