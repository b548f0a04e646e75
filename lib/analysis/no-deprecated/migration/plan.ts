import { ts } from '../../../compiler';
import { type Remedy, suggestion, type TextEdit } from '../../../diagnostic/diagnostic';
import { append } from '../../../program/memo';
import { hasFlag, isKind } from '../../../program/types/symbols';
import { isAssignment, nameText } from '../../../program/syntax/nodes';
import type { TypedFile } from '../../../program/typed-file';
import { noticeOf } from '../../../tags/deprecation';
import { ownDeprecation } from '../decide';
import type { Reference } from '../reference';
import { expectedLiterals } from '../unnamed-uses';
import type { Use } from '../use';
import { fits } from './fits';
import { isHazardous } from './hazards';
import { ImportPlan, type Move } from './imports';
import { renameEdits, replaceString } from './rename';
import { type Replacement, resolveReplacement } from './replacement';

interface Migration {
  readonly use: Use;
  readonly reference: Reference;
  readonly replacement: Replacement;
}

/** ESLint applies one of several overlapping fixes a pass, for ten passes. More than this many become one fix. */
const MAX_SEPARATE_FIXES = 3;
/** A fix that covers many reports is repeated on each in ESLint's output, so only the first ones carry it. */
const MAX_CARRIERS = 100;

/** The fix or the suggestions for each use. `isShown` tells which uses the user has not silenced. */
export function remediesFor(
  typed: TypedFile,
  uses: readonly Use[],
  isShown: (use: Use) => boolean,
): Map<Use, Remedy[]> {
  const { checker } = typed;
  const remedies = new Map<Use, Remedy[]>();
  // The uses of one replacement change in one fix, since half of them renamed may not compile.
  const byName = new Map<string, Migration[]>();
  for (const migration of certainMigrations(checker, uses, isShown))
    append(byName, migration.replacement.name, migration);
  const batches = [...byName.values()];
  for (const batch of batches.length > MAX_SEPARATE_FIXES ? [batches.flat()] : batches) {
    const { covered, edits } = editsFor(typed, batch);
    const joined = covered.length > 0 ? [join(typed.file.text, edits)] : [];
    for (const [nth, { use, replacement }] of covered.entries()) {
      remedies.set(use, nth < MAX_CARRIERS ? [fix(replacement.name, joined)] : []);
    }
  }
  for (const use of uses)
    if (!remedies.has(use))
      remedies.set(use, use.reference ? suggestionsFor(typed, use) : literalRemedies(checker, use));
  return remedies;
}

function fix(name: string, edits: readonly TextEdit[]): Remedy {
  return { applicability: 'machine-applicable', title: titleOf(name), edits };
}

function titleOf(name: string): string {
  return `Replace with \`${name}\``;
}

function migrationTo(checker: ts.TypeChecker, use: Use, name: string | undefined): Migration | undefined {
  const { reference, deprecation } = use;
  const replacement = reference && name !== undefined && resolveReplacement(checker, reference, deprecation, name);
  return replacement ? { use, reference, replacement } : undefined;
}

function certainMigrations(checker: ts.TypeChecker, uses: readonly Use[], isShown: (use: Use) => boolean): Migration[] {
  const staying = new Set<ts.Node>();
  const keys = new Map<ts.Node, string[]>();
  const migrations = uses.flatMap((use) => {
    const migration = migrationTo(checker, use, noticeOf(use.deprecation.tag).replacement);
    const { mention } = migration?.reference ?? {};
    if (migration && mention?.form === 'key') append(keys, mention.owner, migration.replacement.name);
    if (
      migration &&
      isShown(use) &&
      fits(checker, migration.reference, migration.replacement) &&
      !isHazardous(checker, migration.reference, migration.replacement)
    ) {
      return migration;
    }
    staying.add(use.deprecation.item);
    return [];
  });
  return migrations.filter(({ use, reference, replacement }) => {
    const { mention } = reference;
    // Two old keys with one replacement would become a duplicate.
    if (mention.form === 'key')
      return keys.get(mention.owner)?.filter((name) => name === replacement.name).length === 1;
    return !staying.has(use.deprecation.item) || !mayBeTested(checker, reference);
  });
}

/** A test and the uses that it guards, or a constant and the comparisons with it, are renamed together or not at all. */
function mayBeTested(checker: ts.TypeChecker, { symbols }: Reference): boolean {
  const { Union, Unknown, Unit } = ts.TypeFlags;
  return symbols.some(
    (symbol) =>
      isKind(symbol, ts.SymbolFlags.Value) && hasFlag(checker.getTypeOfSymbol(symbol), Union | Unknown | Unit),
  );
}

function editsFor(typed: TypedFile, batch: readonly Migration[]): { covered: Migration[]; edits: TextEdit[] } {
  const { covered, edits } = planImports(typed, batch);
  for (const migration of batch) {
    const { reference, replacement } = migration;
    const own = replacement.through ? undefined : renameEdits(reference.mention, replacement.name);
    if (!own) continue;
    covered.push(migration);
    edits.push(...own);
  }
  return { covered, edits };
}

function planImports(typed: TypedFile, batch: readonly Migration[]): { covered: Migration[]; edits: TextEdit[] } {
  const moves = new Map<string, Migration[]>();
  for (const each of batch) append(moves, `${each.replacement.through?.pos ?? ''} ${each.replacement.name}`, each);
  const plan = new ImportPlan(typed);
  const covered = [...moves.values()].flatMap((group) => {
    const { replacement } = group[0] ?? {};
    if (!replacement?.through) return [];
    const move: Move = {
      through: replacement.through,
      replacement,
      mentions: group.map((each) => each.reference.mention),
    };
    const done = new Set(plan.add(move));
    return group.filter(({ reference }) => done.has(reference.mention));
  });
  return { covered, edits: plan.finish() };
}

/** Joins edits once, which ESLint would otherwise do again for each report that carries them. */
function join(source: string, edits: readonly TextEdit[]): TextEdit {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const start = sorted[0]?.start ?? 0;
  let [text, end] = ['', start];
  for (const edit of sorted) [text, end] = [text + source.slice(end, edit.start) + edit.text, edit.end];
  return { start, end, text };
}

function namesOffered({ deprecation }: Use): string[] {
  const { replacement, hints } = noticeOf(deprecation.tag);
  return replacement === undefined ? [...hints] : [replacement];
}

function suggestionsFor(typed: TypedFile, use: Use): Remedy[] {
  const migrations = namesOffered(use).flatMap((name) => migrationTo(typed.checker, use, name) ?? []);
  return [...new Map(migrations.map((each) => [each.replacement.name, each]))].flatMap(([name, migration]) => {
    const { edits } = editsFor(typed, [migration]);
    return edits.length > 0 ? suggestion(titleOf(name), ...edits) : [];
  });
}

/** For a member of a literal union, the replacement is another member. */
function literalRemedies(checker: ts.TypeChecker, use: Use): Remedy[] {
  const { node, deprecation } = use;
  if (!ts.isStringLiteralLike(node) || !ts.isLiteralTypeNode(deprecation.item)) return [];
  const live = expectedLiterals(checker, node).filter(
    (member) => !ownDeprecation(member) && ts.isStringLiteralLike(member.literal),
  );
  return namesOffered(use).flatMap((written) => {
    const name = written.replace(/^(['"])(.*)\1$/, '$2');
    const edit = live.some((member) => nameText(member.literal) === name) ? replaceString(node, name) : undefined;
    // A variable or a type parameter keeps the literal's own type, which later code may compare against.
    const { parent } = node;
    const isKept =
      ts.isVariableDeclaration(parent) ||
      isAssignment(parent) ||
      !checker.getContextualType(node)?.isUnion() ||
      !!ts.findAncestor(node, ts.isSatisfiesExpression);
    if (!edit) return [];
    return noticeOf(deprecation.tag).replacement === undefined || isKept
      ? suggestion(titleOf(name), edit)
      : fix(name, [edit]);
  });
}
