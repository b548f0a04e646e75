import { ts } from '../../../compiler';
import { append } from '../../../program/memo';
import { isStandardLibrary } from '../../../program/modules/packages';
import { leadsTo, moduleSpecifierOf, reaches } from '../../../program/modules/reach';
import { armsOf, declarationsOf, resolveAlias, valueSymbolAt } from '../../../program/types/symbols';
import { lastName, nameOf } from '../../../program/syntax/nodes';
import { namesSpelt, wordsIn } from '../../../program/syntax/occurrences';
import { declarationOf, isVariable } from '../../../program/syntax/scopes';
import { isDeprecated } from '../signatures';
import { destinationsFrom, isWrappedUp } from './carriers';
import { type Link, linksFrom } from './links';
import { mayBeExport } from './module-objects';
import { ANYWHERE, DOTTED, Slot, slotsOf } from './slots';
import { valuesNamed } from './values';

/** A name that something has, in some slots, for the files that can reach `origin`. */
export interface Entry {
  readonly name: string;
  readonly slots: number;
  readonly origin: ts.SourceFile;
  readonly declaration: ts.Node;
  /** The tagged signature, for a name that has it directly and not through a link. */
  readonly signature?: ts.SignatureDeclaration;
  /** It does not have the signature, but can give something that has. */
  readonly isCarrier?: boolean;
}

/** All that is computed from a carrier may be one, which soon is everything. Each round goes one step further. */
const MAX_CARRIERS = 2000;

/** Names, together with all the further names that links give to the same things. */
export class NameSet {
  private readonly entries = new Map<string, Entry[]>();
  private readonly known = new Set<string>();
  private readonly declarations = new Set<ts.Node>();
  private carriers = 0;

  constructor(
    private readonly program: ts.Program,
    seeds: readonly Entry[],
    follows: 'aliases' | 'all',
  ) {
    const files = program.getSourceFiles().filter((file) => !isStandardLibrary(program, file));
    for (let round = this.addAll(seeds); round.size > 0;) {
      const found: Entry[] = [];
      for (const file of files) {
        const words = wordsIn(file);
        for (const name of words.size < round.size ? [...words.keys(), 'default'] : round.keys()) {
          const sources = round.get(name);
          if (!sources || (name !== 'default' && !words.has(name))) continue;
          for (const link of linksFrom(file, name))
            if (link.isAlias || follows === 'all') found.push(...this.linked(link, name, sources, file));
          if (follows === 'all' && this.carriers < MAX_CARRIERS)
            for (const each of this.carried(name, sources, file)) found.push(each);
        }
      }
      round = this.addAll(found);
    }
  }

  /** A quick test that does not yet ask where the name is written. */
  mentions(name: string): boolean {
    return this.entries.has(name);
  }

  /** The slots in which a name may mean one of these things in a file. */
  slotsIn(file: ts.SourceFile, name: string): number {
    return this.slotsAmong(this.entries.get(name), file);
  }

  /** Whether some entry for a name passes a test. */
  some(name: string, test: (entry: Entry) => boolean): boolean {
    return this.entries.get(name)?.some(test) ?? false;
  }

  private linked(link: Link, name: string, sources: readonly Entry[], origin: ts.SourceFile): Entry[] {
    const { specifier } = link;
    const meant = specifier ? sources.filter((source) => leadsTo(this.program, specifier, source.origin)) : sources;
    return [false, true].flatMap((isCarrier) => {
      const slots = this.slotsAmong(meant, origin, isCarrier);
      if (!this.holds(link, name, slots & link.from)) return [];
      return { name: link.name, slots: slotsAfter(link, slots), origin, declaration: link.declaration, isCarrier };
    });
  }

  /** The names that one name leads to through results, callbacks and containers. */
  private carried(name: string, sources: readonly Entry[], origin: ts.SourceFile): Entry[] {
    const [own, carried] = [this.slotsAmong(sources, origin), this.slotsAmong(sources, origin, true)];
    const isMeant = (node: ts.Node, slots: number): boolean => {
      const qualifier = ts.isPropertyAccessExpression(node) ? node.expression : undefined;
      if (!ts.isIdentifier(node)) return this.holds({ qualifier }, name, slots & DOTTED);
      return this.holds({ identifier: node }, name, slots & Slot.Name);
    };
    const starts: [ts.Node, boolean][] = [];
    for (const value of own & ~Slot.Type ? valuesNamed(origin, name) : [])
      if (isWrappedUp(value) && isMeant(value, own) && this.hasSignature(value)) starts.push([value, false]);
    for (const node of own & Slot.Type || carried ? namesSpelt(origin, name) : []) {
      const { parent } = node;
      const whole = lastName(parent) === node ? parent : node;
      const isKey = nameOf(parent) === node && (ts.isObjectLiteralElement(parent) || ts.isJsxAttribute(parent));
      if (ts.isTypeNode(whole.parent) && !ts.isTypeQueryNode(whole.parent) && (own | carried) & Slot.Type)
        starts.push([whole, (carried & Slot.Type) !== 0]);
      else if (isKey ? carried & Slot.Member : isMeant(whole, carried)) starts.push([whole, true]);
    }
    return starts
      .flatMap(([node, isCarrier]) => destinationsFrom(node, isCarrier))
      .flatMap(({ mayBeIt, ...entry }) => [
        { ...entry, origin, isCarrier: true },
        ...(mayBeIt ? [{ ...entry, origin }] : []),
      ]);
  }

  /** Links go by names alone, and a carrier that starts from a namesake would spread through the whole program. */
  private hasSignature(value: ts.Node): boolean {
    const type = this.program.getTypeChecker().getTypeAtLocation(value);
    return armsOf(type).some((arm) => [...arm.getCallSignatures(), ...arm.getConstructSignatures()].some(isDeprecated));
  }

  /** A link whose first name is only spelt like a listed one would drag in a chain of unrelated names. */
  private holds(
    { qualifier, identifier }: Pick<Link, 'qualifier' | 'identifier'>,
    name: string,
    slots: number,
  ): boolean {
    if (slots === Slot.Export && qualifier && moduleSpecifierOf(qualifier)) return true;
    if (slots === Slot.Export) return mayBeExport(this.program, qualifier, name);
    if (slots === 0 || !identifier) return slots !== 0;
    const isOther = (node: ts.Node): boolean =>
      (isVariable(node) || ts.isFunctionDeclaration(node)) && !this.declarations.has(node);
    const [local, checker] = [declarationOf(identifier), this.program.getTypeChecker()];
    if (local && isVariable(local)) return !isOther(local);
    const declarations = declarationsOf(resolveAlias(checker, valueSymbolAt(checker, identifier)));
    return declarations.length === 0 || !declarations.every(isOther);
  }

  private slotsAmong(entries: readonly Entry[] | undefined, file: ts.SourceFile, ofCarriers = false): number {
    let found = 0;
    for (const { slots, origin, isCarrier = false } of entries ?? []) {
      if (isCarrier !== ofCarriers) continue;
      if (slots & ~found && (slots & Slot.Local ? origin === file : reaches(this.program, file, origin)))
        found |= slots;
    }
    return found & ~Slot.Local;
  }

  /** Returns those that are new. */
  private addAll(entries: readonly Entry[]): Map<string, Entry[]> {
    const added = new Map<string, Entry[]>();
    for (const entry of entries) {
      const key = `${entry.slots} ${entry.isCarrier === true} ${entry.name} ${entry.signature?.pos ?? ''} ${entry.origin.fileName}`;
      const isNewDeclaration = !this.declarations.has(entry.declaration);
      this.declarations.add(entry.declaration);
      if (!this.known.has(key) && !entry.isCarrier) append(this.entries, entry.name, entry);
      if (!this.known.has(key) || isNewDeclaration) append(added, entry.name, entry);
      if (!this.known.has(key) && entry.isCarrier) this.carriers++;
      this.known.add(key);
    }
    return added;
  }
}

function slotsAfter({ declaration, from }: Link, before: number): number {
  if (ts.isTypeParameterDeclaration(declaration)) return Slot.Type | Slot.Local;
  if (ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)) return Slot.Type;
  // An import or an export takes a type along with a value. `export { a }` makes no link, so an import is not local.
  const takesBoth = from & Slot.Name && from & Slot.Type;
  return takesBoth ? (before & Slot.Type) | (before & ANYWHERE ? ANYWHERE : 0) : slotsOf(declaration);
}
