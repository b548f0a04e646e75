import { ts } from '../../compiler';
import { append, memo } from '../../program/memo';
import { isStandardLibrary } from '../../program/modules/packages';
import { forEachDescendant, nameOf, nameText } from '../../program/syntax/nodes';
import { isWritten, type Written } from '../../program/types/written-type';

/** A name, or with its opening quote the key in `Theme['accent']`. */
const WORD = /['"]?[\p{L}\p{N}_$]+/gu;
const MAX_DEPTH = 8;

/** Where a file's types name something, by that name. */
const mentionsIn = memo((file: ts.SourceFile) => {
  const mentions = new Map<string, ts.Node[]>();
  forEachDescendant(file, (node) => {
    const name = nameText(nameMentionedBy(node));
    if (name !== undefined) append(mentions, name, node);
  });
  return mentions;
});

function nameMentionedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) return node.propertyName;
  return ts.isExpressionWithTypeArguments(node) || ts.isExportAssignment(node) ? node.expression : undefined;
}

/**
 * The names whose declarations may lead to some tagged types, found by spelling alone. Finding out what is expected of
 * every key and result would cost as much as checking the whole program.
 */
export class Reach {
  /** Some function type returns one of the types, so a function without a return type may have to. */
  private isReturned = false;
  /** The types are used where their names cannot be followed. */
  private isEverywhere = false;
  private readonly types: Set<string>;
  /** Kept apart from the types, since following every `T` would lead everywhere. */
  private readonly typeParameters = new Set<string>();
  private readonly members = new Set<string>();

  constructor(program: ts.Program, tagged: readonly string[]) {
    this.types = new Set(tagged);
    const files =
      tagged.length === 0 ? [] : program.getSourceFiles().filter((file) => !isStandardLibrary(program, file));
    const followed = new Set<string>();
    while (!this.isEverywhere) {
      const names = [...this.types].filter((name) => !followed.has(name));
      if (names.length === 0) break;
      for (const name of names) followed.add(name);
      const pattern = new RegExp(
        `(?<![\\w$])(?:${names.map((name) => name.replaceAll('$', '\\$')).join('|')})(?![\\w$])`,
      );
      for (const file of files.filter(({ fileName, text }) => !fileName.endsWith('.json') && pattern.test(text))) {
        // The types of JavaScript are in its comments.
        if (/\.[cm]?jsx?$/.test(file.fileName)) this.isEverywhere = true;
        else for (const name of names) for (const node of mentionsIn(file).get(name) ?? []) this.follow(node);
      }
    }
  }

  get hasResult(): boolean {
    return this.isEverywhere || this.isReturned;
  }

  /** Whether a property, variable or function of this name may have one of the types in its own. */
  hasMember(name: string | undefined): boolean {
    return this.isEverywhere || this.members.has(name ?? '');
  }

  isIn(type: Written | undefined, depth = 0): boolean {
    if (!type) return false;
    if (this.isEverywhere || depth > MAX_DEPTH || this.isNamedBy(type.node)) return true;
    return [...type.bindings.values()].some((binding) => isWritten(binding) && this.isIn(binding, depth + 1));
  }

  private readonly isNamedBy = memo((node: ts.Node) =>
    (node.getText().match(WORD) ?? []).some((word) =>
      /^['"]/.test(word) ? this.members.has(word.slice(1)) : this.types.has(word) || this.typeParameters.has(word),
    ),
  );

  private follow(mention: ts.Node): void {
    let inner = mention;
    for (let node = mention; !ts.isSourceFile(node) && !ts.isBlock(node); [inner, node] = [node, node.parent]) {
      const name = ts.isExportAssignment(node) ? 'default' : ts.isExpression(node) ? undefined : nameText(nameOf(node));
      if (ts.isFunctionLike(node) && node.type === inner && !('body' in node && node.body)) this.isReturned = true;
      if (name === 'default') this.isEverywhere = true;
      if (name !== undefined && ts.isTypeParameterDeclaration(node)) this.typeParameters.add(name);
      if (name === undefined || ts.isTypeParameterDeclaration(node) || ts.isNamedTupleMember(node)) continue;
      if (isTypeName(node)) this.types.add(name);
      this.members.add(name);
      // What holds a member is reached by that member's name, but a function is needed to reach its parameter.
      if (!ts.isParameter(node)) return;
    }
  }
}

function isTypeName(node: ts.Node): boolean {
  return (
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassLike(node) ||
    ts.isImportSpecifier(node) ||
    ts.isExportSpecifier(node)
  );
}
