/** What the server is asked about the string that names a module. */
import type * as classic from 'typescript';
import { Flags, Kind } from './layout';

/**
 * Returns a function that gives the first of all the imports that name one module from one folder, so that one answer
 * serves them all. It leaves any other node as it is.
 */
export function firstOfItsKind(): (node: classic.Node) => classic.Node {
  const byPlace = new Map<string, Map<string, classic.Node>>();
  const byFile = new Map<classic.SourceFile, Map<string, classic.Node>>();
  return (node) => {
    if (!isPlainImport(node)) return node;
    const file = node.getSourceFile();
    let firsts = byFile.get(file);
    if (!firsts) {
      // The extension decides whether a module is resolved as for `import` or for `require`.
      const place = file.fileName.replace(/[^/]*(\.\w+)$/, '$1');
      firsts = byPlace.get(place) ?? new Map<string, classic.Node>();
      byPlace.set(place, firsts);
      byFile.set(file, firsts);
    }
    if (!firsts.has(node.text)) firsts.set(node.text, node);
    return firsts.get(node.text) ?? node;
  };
}

function isKind({ kind }: { readonly kind: number }, name: keyof typeof Kind): boolean {
  return kind === Kind[name];
}

/** Attributes, or a `declare module` around it, could make it mean another module. */
function isPlainImport(node: classic.Node): node is classic.StringLiteral {
  if (!isKind(node, 'StringLiteral')) return false;
  const { parent, end } = node;
  return (
    (isKind(parent, 'ImportDeclaration') || isKind(parent, 'ExportDeclaration')) &&
    isKind(parent.parent, 'SourceFile') &&
    parent.end <= end + 1
  );
}

/** The server has a symbol for the argument of a `require` only where that initialises a variable. */
export function isRequired(node: classic.Node): boolean {
  const isText = isKind(node, 'StringLiteral') || isKind(node, 'NoSubstitutionTemplateLiteral');
  if (!(node.flags & Flags.JavaScriptFile) || !isText || !isKind(node.parent, 'CallExpression')) return false;
  return ((node.parent as classic.CallExpression).expression as { text?: string }).text === 'require';
}
