import type { ts } from '../../../compiler';
import type { TextEdit } from '../../../diagnostic/diagnostic';

/** Removes specifiers with their commas, and leaves comments where they are. */
export function removals(list: ts.NamedImports, dropped: ReadonlySet<ts.Node>): TextEdit[] {
  const { elements, parent: clause } = list;
  const { text } = list.getSourceFile();
  const lastKept = elements.findLastIndex((each) => !dropped.has(each));
  const statement = clause.parent;
  if (lastKept < 0 && !/\/[/*]/.test(clause.getText())) {
    if (clause.name) return [{ start: clause.name.end, end: list.end, text: '' }];
    const rest = /^[ \t]*(?:\r?\n)?/.exec(text.slice(statement.end, statement.end + 200))?.[0] ?? '';
    return [{ start: statement.getStart(), end: statement.end + rest.length, text: '' }];
  }
  const commaAfter = (index: number): number | undefined =>
    elements[index + 1]?.pos ?? (elements.hasTrailingComma ? elements.end : undefined);
  return elements.flatMap((element, index) => {
    const comma = commaAfter(index);
    const cut = (start: number, end: number): TextEdit => ({ start, end, text: '' });
    if (!dropped.has(element))
      return index === lastKept && comma && !elements.hasTrailingComma ? [cut(comma - 1, comma)] : [];
    const start = text.slice(element.pos, element.getStart()).trim() === '' ? element.pos : element.getStart();
    return [cut(start, element.end), ...(comma ? [cut(comma - 1, comma)] : [])];
  });
}
