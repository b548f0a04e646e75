import { ts } from '../../../../compiler';
import { hasModifier, nameOf, someDescendant } from '../../../../program/syntax/nodes';
import type { TypedFile } from '../../../../program/typed-file';
import { declarationsOf, valueSymbolAt } from '../../../../program/types/symbols';
import type { Migration } from '../change';
import { placementsOf } from '../operands-fit';

/** Whether a change drops what may be the last use of a name, where the compiler's options make that an error. */
export function leavesUnused({ program, checker, file }: TypedFile, migration: Migration): boolean {
  const isOn = (option: string): boolean => Reflect.get(program.getCompilerOptions(), option) === true;
  if (!isOn('noUnusedLocals') && !isOn('noUnusedParameters')) return false;
  const namesOne = (node: ts.Node): boolean =>
    ts.isMemberName(node) &&
    declarationsOf(valueSymbolAt(checker, node)).some(
      (each) => each.getSourceFile() === file && nameOf(each) !== node && mustBeUsed(each),
    );
  return droppedBy(migration).some((root) => namesOne(root) || someDescendant(root, namesOne));
}

function droppedBy({ use: { reference }, change }: Migration): readonly ts.Node[] {
  if (change.kind !== 'expression')
    return change.kind === 'name' && reference?.mention.form === 'member' ? [reference.mention.qualifier] : [];
  const kept = placementsOf(change).map(({ node }) => node);
  return change.site.evaluated.filter((node) => !kept.includes(node));
}

/** The change itself removes an import that it leaves unused. */
function mustBeUsed(declaration: ts.Node): boolean {
  if (ts.isClassElement(declaration))
    return hasModifier(declaration, ts.ModifierFlags.Private) || !!nameOf(declaration)?.getText().startsWith('#');
  return !ts.findAncestor(declaration, ts.isImportDeclaration);
}
