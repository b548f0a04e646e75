/**
 * What an imported name means, found in the module that it comes from. The checker's answer about a name holds for one
 * node, and for `module.name` it takes the type of the export too. An answer about a module serves every file.
 */
import { kinds, ts } from '../../compiler';
import { memo, perName } from '../memo';
import { isAugmentation } from '../syntax/nodes';
import { nodesOfKind, nodesSpelt } from '../syntax/occurrences';
import { declarationOf } from '../syntax/scopes';

type Import = ts.ImportSpecifier | ts.NamespaceImport;

/** What gives a name a meaning in a type. */
const TYPE_DECLARATIONS = kinds(
  'ImportSpecifier',
  'NamespaceImport',
  'ImportEqualsDeclaration',
  'TypeParameter',
  'InterfaceDeclaration',
  'TypeAliasDeclaration',
  'ClassDeclaration',
  'ClassExpression',
  'EnumDeclaration',
  'EnumMember',
  'ModuleDeclaration',
);

/** What stands behind `name`, `module` or `module.name`. Undefined where the import does not plainly tell. */
export function importedSymbol(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const [root, member] = ts.isPropertyAccessExpression(node)
    ? [node.expression, node.name]
    : ts.isQualifiedName(node)
      ? [node.left, node.right]
      : [node];
  const source = ts.isIdentifier(root) ? importMeantBy(root, node) : undefined;
  if (!source || (member && !ts.isNamespaceImport(source))) return undefined;
  const imported = targetOf(checker, source);
  const target = member ? exportOf(checker, imported, member.text) : imported;
  // An import that lacks the meaning leaves the name to a global.
  return target && target.flags & meaningAt(node) ? target : undefined;
}

/** The module or the export that an import binds, behind any re-exports. */
export function targetOf(checker: ts.TypeChecker, source: Import): ts.Symbol | undefined {
  return targetsIn(checker)(source);
}

const targetsIn = memo((checker: ts.TypeChecker) =>
  memo((source: Import) => {
    if (ts.isNamespaceImport(source)) return moduleOf(checker, source.parent.parent);
    return exportOf(checker, moduleOf(checker, source.parent.parent.parent), (source.propertyName ?? source.name).text);
  }),
);

function importMeantBy(name: ts.Identifier, whole: ts.Node): Import | undefined {
  const { parent } = name;
  const source = importNamed(name.getSourceFile(), name.text);
  if (!source || ts.isTypeReferenceNode(whole.parent)) return source;
  // In a shorthand, an export or a tag, the checker means something else by the name.
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent) || ts.isJsxOpeningLikeElement(parent))
    return undefined;
  return parent !== source && declarationOf(name) === source ? source : undefined;
}

/** The import of a name that no type of the file has too. */
const importNamed = perName((file, name): Import | undefined => {
  const [only, ...others] = nodesSpelt(file, name, TYPE_DECLARATIONS.has).filter(
    (each) => (each.parent as ts.NamedDeclaration).name === each,
  );
  const source = others.length === 0 && !hasOtherScopes(file) ? only?.parent : undefined;
  return source && (ts.isImportSpecifier(source) || ts.isNamespaceImport(source)) ? source : undefined;
});

/** Comments declare names in JavaScript, and a `declare module` block sees what other files declare. */
const hasOtherScopes = memo(
  (file: ts.SourceFile) =>
    (file.flags & ts.NodeFlags.JavaScriptFile) !== 0 || nodesOfKind(file, 'ModuleDeclaration').some(isAugmentation),
);

/** With `export =`, an import gets a value's members, or a module that the checker makes up. */
function moduleOf(checker: ts.TypeChecker, { moduleSpecifier }: { moduleSpecifier: ts.Node }): ts.Symbol | undefined {
  const module = checker.getSymbolAtLocation(moduleSpecifier);
  const file = module?.valueDeclaration;
  return file && ts.isSourceFile(file) && isPlainModule(file) ? module : undefined;
}

const isPlainModule = memo(
  (file: ts.SourceFile) =>
    /\.[cm]?tsx?$/.test(file.fileName) &&
    !file.statements.some((each) => ts.isExportAssignment(each) && each.isExportEquals),
);

/** What `default` is depends on the importer. */
function exportOf(checker: ts.TypeChecker, module: ts.Symbol | undefined, name: string): ts.Symbol | undefined {
  const found = module && name !== 'default' ? checker.tryGetMemberInModuleExports(name, module) : undefined;
  const target = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
  return target?.declarations ? checker.getMergedSymbol(target) : undefined;
}

function meaningAt({ parent }: ts.Node): ts.SymbolFlags {
  if (ts.isTypeReferenceNode(parent)) return ts.SymbolFlags.Type;
  // After `extends` and `implements`, only a class is both.
  return ts.isExpressionWithTypeArguments(parent) ? ts.SymbolFlags.Class : ts.SymbolFlags.Value;
}
