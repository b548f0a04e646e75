import { ts } from '../../../../compiler';
import { insertion, type TextEdit } from '../../../../diagnostic/diagnostic';
import { first } from '../../../../program/first';
import { append, memo } from '../../../../program/memo';
import { moduleSpecifiersIn } from '../../../../program/modules/reach';
import { anyMeaning } from '../../../../program/modules/siblings';
import type { Named } from '../../../../program/replacements/names';
import type { TypedFile } from '../../../../program/typed-file';
import { declarationsOf, isKind, resolveAlias } from '../../../../program/types/symbols';
import { ownDeprecation } from '../../decide';
import { mentionsAt } from '../../mention';
import { namesSpelt } from '../../../../program/syntax/occurrences';
import { followAliases, referenceOf } from '../../reference';
import { actsOnLoad, loadedWith } from '../own-sources';
import { exportOf, type Import, specifierAround } from '../route';
import { canImport, importEdit, type NewImport, specifierFor } from './new-imports';
import { removalOf, removals, statementOf } from './remove-imports';
import { replaceNode } from './rename';

/** Where a name is needed. */
export interface Place {
  readonly at: ts.Node;
  readonly isType: boolean;
  /** The import that gave the old name. */
  readonly through: Import | undefined;
}

/** How to write a name at a place. `commit` adds any import that this takes. */
export interface Spelling {
  readonly text: string;
  commit(): void;
}

/** Something that an import or a `require` binds. */
interface Binding {
  readonly node: ts.Node;
  readonly name: string;
  readonly isTypeOnly: boolean;
}

const bindingsIn = memo((file: ts.SourceFile): Binding[] =>
  moduleSpecifiersIn(file).flatMap(({ parent }) => {
    const isRequired =
      file.flags & ts.NodeFlags.JavaScriptFile && ts.isVariableDeclaration(parent.parent) ? parent.parent : undefined;
    const clause = ts.isImportDeclaration(parent) ? parent.importClause : undefined;
    const list =
      clause?.namedBindings ?? (isRequired && !ts.isIdentifier(isRequired.name) ? isRequired.name : isRequired);
    const isList = list && !ts.isNamespaceImport(list) && !ts.isVariableDeclaration(list);
    const nodes: readonly (ts.Node | undefined)[] = [clause, ...(isList ? list.elements : [list])];
    return nodes.flatMap((node) => {
      const name = node && (node as ts.NamedDeclaration).name;
      return name && ts.isIdentifier(name) ? { node, name: name.text, isTypeOnly: isTypeOnly(node) } : [];
    });
  }),
);

const targetsIn = memo<TypedFile, Map<string, Map<ts.Node, ts.Node | undefined>>>(() => new Map());

/** For each mention of a plain name in a file, the declaration in that file which it refers to. */
function localTargetsOf(typed: TypedFile, name: string): ReadonlyMap<ts.Node, ts.Node | undefined> {
  const { checker, file } = typed;
  const cache = targetsIn(typed);
  const targets =
    cache.get(name) ??
    new Map(
      namesSpelt(file, name)
        .flatMap(mentionsAt)
        .filter(
          ({ form, node }) =>
            form === 'name' && !(ts.isExportSpecifier(node.parent) && node.parent.parent.parent.moduleSpecifier),
        )
        .map((mention) => {
          const { aliases, declarations } = referenceOf(checker, mention);
          return [
            mention.node,
            [...aliases, ...declarations].find((each) => !ts.isExportSpecifier(each) && each.getSourceFile() === file),
          ];
        }),
    );
  cache.set(name, targets);
  return targets;
}

const mentionsOfBinding = memo((typed: TypedFile) =>
  memo((binding: ts.Node): readonly ts.Node[] | undefined => {
    const { file } = typed;
    const name = (binding as ts.NamedDeclaration).name?.getText() ?? '';
    // In JavaScript a doc comment can use the name as a type, and JSX calls its factory without naming it.
    const inComments =
      file.flags & ts.NodeFlags.JavaScriptFile &&
      file.text.match(/@\w+\s+\{[^{}]*/g)?.some((type) => type.includes(name));
    if (
      inComments ||
      (file.fileName.endsWith('x') && (!ts.isImportSpecifier(binding) || /^(?:h|createElement|Fragment)$/.test(name)))
    )
      return undefined;
    return [...localTargetsOf(typed, name)].flatMap(([node, target]) => (target === binding ? node : []));
  }),
);

/** Plans changes of imports that are applied together, and so must agree on the names that they add. */
export class ImportPlan {
  private readonly redirected = new Map<ts.Node, TextEdit>();
  private readonly added = new Map<string, { readonly named: Named; readonly isTypeOnly: boolean }>();
  /** The names that an import is joined or replaced by. */
  private readonly additions = new Map<Import, string[]>();
  private readonly statements = new Map<string, NewImport>();
  /** Mentions that are no longer there, and the names that new code relies on. */
  private readonly released = new Set<ts.Node>();
  private readonly kept = new Set<string>();
  private readonly dropped = new Set<ts.Node>();

  constructor(private readonly typed: TypedFile) {}

  /** The ways to a name, from the least change to the greatest. */
  spell(named: Named, place: Place): Spelling | undefined {
    const { through } = place;
    return (
      this.inScope(named, place) ??
      (through && this.beside(through, named, place)) ??
      this.throughModule(named, place) ??
      first(bindingsIn(this.typed.file).toReversed(), ({ node }) =>
        isImport(node) ? this.beside(node, named, place) : undefined,
      ) ??
      // The user chose a module that leaves the replacement out, and only `from` may overrule that.
      (through && !named.module ? undefined : this.inNewStatement(named, named.name, place))
    );
  }

  /** Gives an import another meaning and keeps its local name, if these are all its mentions. */
  redirect(through: Import, named: Named, mentions: readonly ts.Node[], isType: boolean): boolean {
    if (mentionsOfBinding(this.typed)(through)?.length !== mentions.length) return false;
    const exported = this.exportedBeside(through, named, isType);
    if (exported !== undefined) {
      const separator = ts.isBindingElement(through) ? ': ' : ' as ';
      this.redirected.set(
        through,
        through.propertyName
          ? replaceNode(through.propertyName, exported)
          : insertion(through.name.getStart(), exported + separator),
      );
      return true;
    }
    const spelling =
      named.module && this.inNewStatement(named, through.name.getText(), { at: through, isType, through }, true);
    spelling?.commit();
    if (spelling) this.dropped.add(through);
    return !!spelling;
  }

  release(mention: ts.Node): void {
    this.released.add(mention);
  }

  finish(): TextEdit[] {
    const { typed, dropped, released } = this;
    const { file } = typed;
    const names = new Set([...released].map((each) => each.getText()));
    for (const { node, name } of bindingsIn(file)) {
      const mentions = names.has(name) && !this.kept.has(name) ? mentionsOfBinding(typed)(node) : undefined;
      if (mentions?.length && mentions.every((each) => released.has(each))) dropped.add(node);
    }
    const edits = [...this.redirected].flatMap(([node, edit]) => (dropped.has(node) ? [] : edit));
    for (const [anchor, added] of this.additions) {
      const separator = `,${/\r?\n[ \t]*$/.exec(file.text.slice(anchor.pos, anchor.getStart()))?.[0] ?? ' '}`;
      const text = added.join(separator);
      edits.push(dropped.delete(anchor) ? replaceNode(anchor, text) : insertion(anchor.end, separator + text));
    }
    for (const list of new Set([...dropped].filter(isImport).map(({ parent }) => parent)))
      if (!ts.isArrayBindingPattern(list)) edits.push(...removals(list, dropped));
    for (const node of dropped) {
      if (ts.isNamespaceImport(node)) edits.push(...[removalOf(node) ?? []].flat());
      else if (ts.isVariableDeclaration(node)) edits.push(...[removalOf(node.name) ?? []].flat());
    }
    return [
      ...edits.map((edit) => this.keepingEffects(edit)),
      ...[...this.statements.values()].map((each) => importEdit(file, each)),
    ];
  }

  /** Where an edit removes the last import of a module that acts as it loads, a bare import stays. */
  private keepingEffects(edit: TextEdit): TextEdit {
    const { program, checker, file } = this.typed;
    const isRemoved = ({ parent }: ts.Node): boolean =>
      edit.text === '' && edit.start <= parent.getStart() && parent.end <= edit.end;
    const specifiers = moduleSpecifiersIn(file);
    const removed = specifiers.find(isRemoved);
    if (!removed || specifiers.some((each) => each !== removed && each.text === removed.text)) return edit;
    const source = declarationsOf(checker.getSymbolAtLocation(removed)).find(ts.isSourceFile);
    const wasLoaded = bindingsIn(file).some(
      ({ node }) =>
        node.pos >= (statementOf(removed)?.pos ?? 0) &&
        node.end <= removed.pos &&
        mentionsOfBinding(this.typed)(node)?.some((each) => !isInType(each)),
    );
    if (!source || !wasLoaded || ![...loadedWith(program, source)].some((each) => actsOnLoad(program, each)))
      return edit;
    const isImport = ts.isImportDeclaration(removed.parent);
    return {
      start: edit.start,
      end: isImport ? removed.getStart() : removed.parent.getStart(),
      text: isImport ? 'import ' : '',
    };
  }

  private existing(text: string): Spelling {
    return { text, commit: () => void this.kept.add(text.replace(/\..*/, '')) };
  }

  /** What a name means at a place, unless it comes through a deprecated alias or is a type where a value is needed. */
  private meaningOf(name: string, { at, isType }: Place): ts.Symbol | undefined {
    const { checker } = this.typed;
    const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
    const found = checker.resolveName(name, at, (isType ? Type | Namespace : Value | Namespace) | Alias, false);
    const aliases: ts.Declaration[] = [];
    if (!found) return undefined;
    followAliases(checker, found, aliases);
    const isUnfit = aliases.some((each) => !!ownDeprecation(each) || (!isType && isTypeOnly(each)));
    return isUnfit ? undefined : resolveAlias(checker, checker.getExportSymbolOfSymbol(found));
  }

  private inScope(named: Named, place: Place): Spelling | undefined {
    const { checker, file } = this.typed;
    const { name, symbol } = named;
    if (!symbol) return undefined;
    const isIt = (local: string): boolean => {
      const meant = this.meaningOf(local, place);
      // Packages export their own namespace, so that `import * as z` and `import { z }` are alike.
      const isTwin = local === name && !!meant && isTwinModule(checker, meant, symbol);
      return meant === symbol || isTwin;
    };
    const local = [
      name,
      ...bindingsIn(file)
        .filter(({ node }) => (isImport(node) ? node.propertyName : true))
        .map((each) => each.name),
    ].find(isIt);
    // An import that `from` is to replace may well resolve to the same thing.
    return local === undefined || (named.module && local === place.through?.name.getText())
      ? undefined
      : this.existing(local);
  }

  private throughModule({ name, symbol }: Named, place: Place): Spelling | undefined {
    const { checker, file } = this.typed;
    return first(symbol ? bindingsIn(file) : [], (binding) => {
      const module = this.meaningOf(binding.name, place);
      const isModule =
        !!module &&
        isKind(module, ts.SymbolFlags.Module) &&
        declarationsOf(module).some((each) => ts.isSourceFile(each) || ts.isModuleDeclaration(each));
      const exported = isModule && symbol ? exportOf(checker, module, name, symbol) : undefined;
      return exported && (place.isType || !exported.isTypeOnly)
        ? this.existing(`${binding.name}.${exported.name}`)
        : undefined;
    });
  }

  private exportedBeside(anchor: Import, { name, symbol, module: from }: Named, isType: boolean): string | undefined {
    const { checker } = this.typed;
    const specifier = specifierAround(anchor);
    const module = specifier && checker.getSymbolAtLocation(specifier);
    if (!module || !symbol || (from && from.symbol !== module)) return undefined;
    const exported = exportOf(checker, module, name, symbol);
    return exported && (isType || !exported.isTypeOnly) ? exported.name : undefined;
  }

  private beside(anchor: Import, named: Named, place: Place): Spelling | undefined {
    const isInTypeImport = ts.isImportSpecifier(anchor) && isTypeOnly(anchor.parent.parent);
    const name = isInTypeImport && !place.isType ? undefined : this.exportedBeside(anchor, named, place.isType);
    if (name === undefined) return undefined;
    const asType = place.isType && (anchor !== place.through || isTypeOnly(anchor));
    return this.adding({ ...named, name }, place, asType, () => {
      append(this.additions, anchor, asType && !isInTypeImport ? `type ${name}` : name);
    });
  }

  private inNewStatement(named: Named, local: string, place: Place, replaces = false): Spelling | undefined {
    const specifier = canImport(this.typed.file) ? specifierFor(this.typed, named) : undefined;
    if (specifier === undefined) return undefined;
    const { through: after, isType } = place;
    const asType = isType && (!after || isTypeOnly(after));
    const add = (): void => {
      const key = `${asType} ${specifier}`;
      const statement = this.statements.get(key) ?? {
        specifier,
        isTypeOnly: asType,
        names: new Map<string, string>(),
        after,
      };
      this.statements.set(key, statement);
      statement.names.set(local, named.name);
    };
    return replaces ? { text: local, commit: add } : this.adding(named, place, asType, add);
  }

  /** A new name must not collide with a declaration, nor capture code that means a global, nor be shadowed. */
  private adding(named: Named, { at, isType }: Place, isTypeOnly: boolean, add: () => void): Spelling | undefined {
    const { checker, file } = this.typed;
    const { name } = named;
    const planned = this.added.get(name);
    if (declarationsOf(checker.resolveName(name, at, anyMeaning(), true)).length > 0) return undefined;
    if (planned) {
      const isSame = planned.named.symbol === named.symbol && planned.named.module?.fileName === named.module?.fileName;
      return isSame && (isType || !planned.isTypeOnly) ? this.existing(name) : undefined;
    }
    if (RESERVED.has(name) || this.kept.has(name) || ![...localTargetsOf(this.typed, name).values()].every(Boolean))
      return undefined;
    if (declarationsOf(checker.resolveName(name, file, anyMeaning(), true)).length > 0) return undefined;
    return {
      text: name,
      commit: () => {
        this.added.set(name, { named, isTypeOnly });
        add();
      },
    };
  }
}

/** `class A extends B` names a value with the syntax of a type. */
export function isInType(name: ts.Node): boolean {
  const outer = ts.findAncestor(
    name.parent,
    (node) => !ts.isQualifiedName(node) && !ts.isPropertyAccessExpression(node),
  );
  if (outer && ts.isExportSpecifier(outer)) return ts.isTypeOnlyImportOrExportDeclaration(outer);
  if (!outer || !ts.isExpressionWithTypeArguments(outer)) return !!outer && ts.isTypeNode(outer);
  const clause = outer.parent;
  return (
    ts.isHeritageClause(clause) && (clause.token === ts.SyntaxKind.ImplementsKeyword || !ts.isClassLike(clause.parent))
  );
}

function isTwinModule(checker: ts.TypeChecker, outer: ts.Symbol, inner: ts.Symbol): boolean {
  if (![outer, inner].every((each) => declarationsOf(each).some(ts.isSourceFile))) return false;
  const own = new Map(checker.getExportsOfModule(outer).map((each) => [each.name, each]));
  return checker.getExportsOfModule(inner).every((each) => each.name === 'default' || own.get(each.name) === each);
}

function isImport(node: ts.Node): node is Import {
  return ts.isImportSpecifier(node) || ts.isBindingElement(node);
}

function isTypeOnly(node: ts.Node): boolean {
  return ts.isTypeOnlyImportOrExportDeclaration(node);
}

/** A module may export `delete` or `null`, but nobody can import those under their own names. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);
