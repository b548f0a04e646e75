import { ts } from '../../../compiler';
import { append } from '../../../program/memo';
import { isStandardLibrary } from '../../../program/modules/packages';
import { reaches } from '../../../program/modules/reach';
import { declarationsOf, resolveAlias, valueSymbolAt } from '../../../program/types/symbols';
import { type Link, vocabularyOf } from './links';
import { mayBeExport } from './module-objects';
import { ANYWHERE, Slot, slotsOf } from './slots';

/** A name that something has, in some slots, for the files that can reach `origin`. */
export interface Entry {
  readonly name: string;
  readonly slots: number;
  readonly origin: ts.SourceFile;
  readonly declaration: ts.Node;
  /** The tagged signature, for a name that has it directly and not through a link. */
  readonly signature?: ts.SignatureDeclaration;
}

/** Names, together with all the further names that links give to the same things. */
export class NameSet {
  private readonly entries = new Map<string, Entry[]>();
  private readonly known = new Set<string>();
  private readonly declarations = new Set<ts.Node>();

  constructor(
    private readonly program: ts.Program,
    seeds: readonly Entry[],
    follows: 'aliases' | 'all',
  ) {
    const files = program.getSourceFiles().filter((file) => !isStandardLibrary(program, file));
    for (let round = this.addAll(seeds); round.size > 0;) {
      const found: Entry[] = [];
      for (const file of files) {
        const { links } = vocabularyOf(file);
        for (const name of (links.size < round.size ? links : round).keys()) {
          const sources = round.get(name);
          for (const link of (sources && links.get(name)) ?? []) {
            const slots = link.isAlias || follows === 'all' ? this.slotsAmong(sources, file) : 0;
            if (!this.holds(link, name, slots & link.from)) continue;
            found.push({
              name: link.name,
              slots: slotsAfter(link, slots),
              origin: file,
              declaration: link.declaration,
            });
          }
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

  /** A link whose first name is only spelt like a listed one would drag in a chain of unrelated names. */
  private holds({ qualifier, identifier }: Link, name: string, slots: number): boolean {
    if (slots === Slot.Export) return mayBeExport(this.program, qualifier, name);
    if (slots === 0 || !identifier) return slots !== 0;
    const isOther = (node: ts.Node): boolean =>
      (ts.isParameter(node) ||
        ts.isVariableDeclaration(node) ||
        ts.isBindingElement(node) ||
        ts.isFunctionDeclaration(node)) &&
      !this.declarations.has(node);
    const declarations = declarationsOf(
      resolveAlias(this.program.getTypeChecker(), valueSymbolAt(this.program.getTypeChecker(), identifier)),
    );
    return declarations.length === 0 || !declarations.every(isOther);
  }

  private slotsAmong(entries: readonly Entry[] | undefined, file: ts.SourceFile): number {
    let found = 0;
    for (const { slots, origin } of entries ?? []) {
      if (slots & ~found && (slots & Slot.Local ? origin === file : reaches(this.program, file, origin)))
        found |= slots;
    }
    return found & ~Slot.Local;
  }

  /** Returns those that are new. */
  private addAll(entries: readonly Entry[]): Map<string, Entry[]> {
    const added = new Map<string, Entry[]>();
    for (const entry of entries) {
      const key = `${entry.slots} ${entry.name} ${entry.signature?.pos ?? ''} ${entry.origin.fileName}`;
      const isNewDeclaration = !this.declarations.has(entry.declaration);
      this.declarations.add(entry.declaration);
      if (!this.known.has(key)) append(this.entries, entry.name, entry);
      if (!this.known.has(key) || isNewDeclaration) append(added, entry.name, entry);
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
