import { ts } from '../../../../compiler';
import type { TextEdit } from '../../../../diagnostic/diagnostic';

/** Removes specifiers with their commas, and leaves comments where they are. */
export function removals(list: ts.NamedImports | ts.ObjectBindingPattern, dropped: ReadonlySet<ts.Node>): TextEdit[] {
  const elements: readonly ts.Node[] = list.elements;
  const { text } = list.getSourceFile();
  const lastKept = elements.findLastIndex((each) => !dropped.has(each));
  if (lastKept < 0 && !/\/[/*]/.test(list.parent.getText())) {
    const whole = removalOf(list);
    if (whole) return [whole];
  }
  const commaAfter = (index: number): number | undefined =>
    elements[index + 1]?.pos ?? (list.elements.hasTrailingComma ? list.elements.end : undefined);
  return elements.flatMap((element, index) => {
    const comma = commaAfter(index);
    const cut = (start: number, end: number): TextEdit => ({ start, end, text: '' });
    if (!dropped.has(element))
      return index === lastKept && comma && !list.elements.hasTrailingComma ? [cut(comma - 1, comma)] : [];
    const start = text.slice(element.pos, element.getStart()).trim() === '' ? element.pos : element.getStart();
    return [cut(start, element.end), ...(comma ? [cut(comma - 1, comma)] : [])];
  });
}

/** Removes all that an import binds after any default, and with it a statement that is left empty. */
export function removalOf(bindings: ts.Node): TextEdit | undefined {
  const { parent } = bindings;
  if (ts.isImportClause(parent) && parent.name) return { start: parent.name.end, end: bindings.end, text: '' };
  const isAlone =
    ts.isImportClause(parent) ||
    (ts.isVariableDeclarationList(parent.parent) && parent.parent.declarations.length === 1);
  const statement = isAlone ? statementOf(bindings) : undefined;
  if (!statement) return undefined;
  const rest =
    /^[ \t]*(?:\r?\n)?/.exec(statement.getSourceFile().text.slice(statement.end, statement.end + 200))?.[0] ?? '';
  return { start: statement.getStart(), end: statement.end + rest.length, text: '' };
}

export function statementOf(binding: ts.Node): ts.Node | undefined {
  return ts.findAncestor(binding, (node) => ts.isImportDeclaration(node) || ts.isVariableStatement(node));
}
