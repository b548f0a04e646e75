import { ts } from '../../../compiler';
import { insertion, type TextEdit } from '../../../diagnostic/diagnostic';
import { append, memo } from '../../../program/memo';
import { anyMeaning } from '../../../program/modules/siblings';
import { declarationsOf, resolveAlias } from '../../../program/types/symbols';

import type { TypedFile } from '../../../program/typed-file';
import { ownDeprecation } from '../decide';
import { type Mention, mentionsAt } from '../mention';
import { referenceOf } from '../reference';
import { identifiersIn } from '../occurrences';
import { removals } from './remove-imports';
import { renameEdits, replaceNode } from './rename';
import type { Import, Replacement } from './replacement';

/** The uses of one import that move to one replacement. */
export interface Move {
  readonly through: Import;
  readonly replacement: Replacement;
  readonly mentions: readonly Mention[];
}

const targetsIn = memo<TypedFile, Map<string, (ts.Node | undefined)[]>>(() => new Map());

/** For each mention of a plain name in a file, the declaration in that file which it refers to. */
function localTargetsOf(typed: TypedFile, name: string): readonly (ts.Node | undefined)[] {
  const { checker, file } = typed;
  const cache = targetsIn(typed);
  const targets =
    cache.get(name) ??
    (identifiersIn(file).get(name) ?? [])
      .flatMap(mentionsAt)
      .filter(
        ({ form, node }) =>
          form === 'name' && !(ts.isExportSpecifier(node.parent) && node.parent.parent.parent.moduleSpecifier),
      )
      .map((mention) => referenceOf(checker, mention))
      .map(({ aliases, declarations }) =>
        [...aliases, ...declarations].find((each) => !ts.isExportSpecifier(each) && each.getSourceFile() === file),
      );
  cache.set(name, targets);
  return targets;
}

/** Plans changes of imports that are applied together, and so must agree on the names that they add. */
export class ImportPlan {
  private readonly edits: TextEdit[] = [];
  private readonly added = new Map<string, { readonly symbol: ts.Symbol; readonly typeOnly: boolean }>();
  private readonly moved = new Map<Import, number>();
  /** The names that each import is joined or replaced by. */
  private readonly additions = new Map<Import, string[]>();

  constructor(private readonly typed: TypedFile) {}

  /** Adds what it can of a move, and returns the mentions that it covers. */
  add({ through, replacement, mentions }: Move): readonly Mention[] {
    const { name, symbol } = replacement;
    if (through.propertyName || ts.isBindingElement(through)) {
      // The local name is the user's own choice: it stays, and only what it stands for changes.
      if (mentions.length < this.countUses(through)) return [];
      this.edits.push(
        through.propertyName ? replaceNode(through.propertyName, name) : insertion(through.getStart(), `${name}: `),
      );
      return mentions;
    }
    const existing = this.importOf(symbol, through);
    const local = existing?.name.text ?? name;
    if (!existing && !this.mayAdd(name, symbol, through)) return [];
    const covered = mentions.filter((mention) => {
      const edits = this.isShadowed(local, mention.node) ? undefined : renameEdits(mention, local);
      if (edits) this.edits.push(...edits);
      return edits;
    });
    if (covered.length === 0) return [];
    this.moved.set(through, (this.moved.get(through) ?? 0) + covered.length);
    if (!existing && !this.added.has(name)) {
      this.added.set(name, { symbol, typeOnly: isTypeOnly(through) });
      append(this.additions, through, name);
    }
    return covered;
  }

  finish(): TextEdit[] {
    const dropped: ts.ImportSpecifier[] = [];
    const edits = [...this.edits];
    for (const [through, count] of this.moved) {
      if (!ts.isImportSpecifier(through)) continue;
      const names = (this.additions.get(through) ?? [])
        .map((name) => (through.isTypeOnly ? `type ${name}` : name))
        .join(', ');
      if (count < this.countUses(through)) edits.push(insertion(through.end, names && `, ${names}`));
      else if (names) edits.push(replaceNode(through, names));
      else dropped.push(through);
    }
    for (const list of new Set(dropped.map(({ parent }) => parent))) edits.push(...removals(list, new Set(dropped)));
    return edits;
  }

  private countUses(through: Import): number {
    const name = through.name.getText();
    const { file } = this.typed;
    // In JavaScript a doc comment can use the name as a type, which no edit here would follow.
    const inComments =
      file.flags & ts.NodeFlags.JavaScriptFile &&
      file.text.match(/@\w+\s+\{[^{}]*/g)?.some((type) => type.includes(name));
    return inComments ? Infinity : localTargetsOf(this.typed, name).filter((target) => target === through).length;
  }

  private importOf(symbol: ts.Symbol, through: Import): ts.ImportSpecifier | undefined {
    const { checker, file } = this.typed;
    return specifiersIn(file).find(
      (each) =>
        each !== through && (!isTypeOnly(each) || isTypeOnly(through)) && isReplacementImport(checker, each, symbol),
    );
  }

  /** A new import must not collide with a declaration, nor capture code that means a global of that name. */
  private mayAdd(name: string, symbol: ts.Symbol, through: Import): boolean {
    const planned = this.added.get(name);
    if (planned) return planned.symbol === symbol && (!planned.typeOnly || isTypeOnly(through));
    const { checker, file } = this.typed;
    const declared = declarationsOf(checker.resolveName(name, file, anyMeaning(), true)).length > 0;
    return !declared && !isReserved(name) && localTargetsOf(this.typed, name).every(Boolean);
  }

  private isShadowed(name: string, at: ts.Node): boolean {
    const { checker, file } = this.typed;
    return checker.resolveName(name, at, anyMeaning(), true) !== checker.resolveName(name, file, anyMeaning(), true);
  }
}

const specifiersIn = memo((file: ts.SourceFile) =>
  file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const bindings = importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
  }),
);

/** Another deprecated alias of the same item is no replacement. */
function isReplacementImport(checker: ts.TypeChecker, specifier: ts.ImportSpecifier, symbol: ts.Symbol): boolean {
  if (resolveAlias(checker, checker.getSymbolAtLocation(specifier.name)) !== symbol) return false;
  return !referenceOf(checker, { form: 'name', node: specifier.name }).aliases.some(ownDeprecation);
}

/** A module may export `delete` or `null`, but nobody can import those under their own names. */
function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

function isTypeOnly(through: Import): boolean {
  return ts.isImportSpecifier(through) && ts.isTypeOnlyImportOrExportDeclaration(through);
}
