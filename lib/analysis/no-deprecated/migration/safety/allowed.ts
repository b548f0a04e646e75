/**
 * The situations in which a change is a fix. A `replacement` promises callers that two names behave alike, and says
 * nothing about code that implements, overrides, stores or tests them. Whatever is not listed here is a suggestion.
 */
import { ts } from '../../../../compiler';
import { commentsIn } from '../../../../program/literals/punctuation';
import { isLocal } from '../../../../program/modules/packages';
import { ownerOf } from '../../../../program/modules/siblings';
import { hasModifier, initializerOf, nameText, wrapped } from '../../../../program/syntax/nodes';
import type { TypedFile } from '../../../../program/typed-file';
import { declarationsOf, isKind, symbolOf } from '../../../../program/types/symbols';
import { annotationOf } from '../../../../program/types/written-type';
import type { Reference } from '../../reference';
import { invocationOf } from '../../role';
import { type Change, type Migration, namesIn, symbolsIn } from '../change';
import { memberOfNamespace } from '../fits';
import { actsOnLoad, isDependency, loadedWith } from '../own-sources';
import { importOf, installedNameOf } from '../route';
import { wholeOf } from './claims';
import { expectsError } from './directives';
import { effectOf, keepsEvaluation } from './effects';
import { isAlternativeTo } from './is-alternative';
import { leadsBack } from './leads-back';
import { holdsValue, isMember, isVariable, natureOf } from './nature';
import { Provenance } from './provenance';
import { runsTooEarly } from './runs-too-early';
import { isCompared, isFallback, isInspected, isProbed } from './tests';

/** What can be told from the use and the declarations alone. `project.ts` asks the rest of all the sources. */
export function isAllowedHere(typed: TypedFile, migration: Migration): boolean {
  const { checker } = typed;
  const { use, change } = migration;
  const { node, reference, deprecation } = use;
  const whole = reference ? wholeOf(reference.mention) : node;
  const through = reference && importOf(reference);
  if (expectsError(node, reference?.role.call ?? whole) || (through && expectsError(through))) return false;
  if (!losesNothing(typed, migration) || needsItself(typed, migration) || loadsMore(typed, change)) return false;
  if (isAlternative(whole, change)) return false;
  switch (natureOf(checker, migration)) {
    case 'alias':
    case 'method':
      return true;
    case 'plain':
      return (
        !reference?.role.writes &&
        !mayBeOtherModule(typed, reference) &&
        !(holdsValue(checker, use, change) && (isCompared(whole) || isInspected(checker, whole) || isUnbound(change)))
      );
    case 'state':
      return (
        isDependency(typed, deprecation.item.getSourceFile()) &&
        !isProbed(whole) &&
        !isCompared(whole) &&
        !isFallback(whole) &&
        passesStraight(typed, migration)
      );
  }
}

function isAlternative(whole: ts.Node, change: Change): boolean {
  const name = change.kind === 'expression' ? undefined : symbolsIn(change).at(-1)?.name;
  return name !== undefined && name !== nameText(whole) && isAlternativeTo(whole, name);
}

/** A value that is declared as `typeof lib` may be any object with the same names, such as a fake. */
function mayBeOtherModule({ program, checker }: TypedFile, reference: Reference | undefined): boolean {
  const mention = reference?.mention;
  const holder = mention?.form === 'pattern' ? mention.owner.parent : undefined;
  const source = mention?.form === 'member' ? mention.qualifier : initializerOf(holder);
  return [holder, source && symbolOf(checker, source)?.valueDeclaration].some(
    (each) => !!each && !ts.isFunctionLike(each) && !!annotationOf(each) && isLocal(program, each.getSourceFile()),
  );
}

/** A method that is taken off its object loses its `this`. */
function isUnbound(change: Change): boolean {
  return symbolsIn(change)
    .slice(-1)
    .some((symbol) => isKind(symbol, ts.SymbolFlags.Method));
}

/** Whether the new code evaluates what the old did, and keeps its comments. */
function losesNothing(typed: TypedFile, { use: { reference, deprecation }, change }: Migration): boolean {
  if (change.kind === 'expression') {
    const kept = change.template.names.flatMap((name) => change.site.operands.get(name.getText())?.nodes ?? []);
    const isKept = ({ start }: { start: number }): boolean =>
      kept.some((each) => each.getStart() <= start && start < each.end);
    const { node } = change.site;
    return (!/\/[/*]/.test(node.getText()) || commentsIn(node).every(isKept)) && keepsEvaluation(typed, change);
  }
  if (change.kind !== 'name' || reference?.mention.form !== 'member') return true;
  const { qualifier, whole } = reference.mention;
  const { item } = deprecation;
  // A lone name beside a method or a field is more likely a slip than a function that needs no receiver.
  const isOfInstance = !!ownerOf(item) && !ts.isEnumMember(item) && !hasModifier(item, ts.ModifierFlags.Static);
  if (isOfInstance && change.rest.length === 0 && !change.head.module) return false;
  const isPure = !ts.isExpression(qualifier) || effectOf(typed.checker, qualifier) !== 'effect';
  return isPure && !(whole.flags & ts.NodeFlags.OptionalChain) && !/\/[/*]/.test(whole.getText());
}

/** Whether a new import would run code that this file did not, or close a circle of imports. */
function loadsMore({ program, file }: TypedFile, change: Change): boolean {
  return namesIn(change).some(({ symbol, module }) => {
    // The project's own code that the program does not hold cannot be followed.
    if (!symbol) return installedNameOf({ fileName: module?.fileName ?? '' }) === undefined;
    const source = declarationsOf(module?.symbol ?? symbol)[0]?.getSourceFile();
    if (!source || source === file || !isLocal(program, source) || loadedWith(program, file).has(source)) return false;
    return [...loadedWith(program, source)].some(
      (each) => each === file || (!loadedWith(program, file).has(each) && actsOnLoad(program, each)),
    );
  });
}

function needsItself({ program, checker }: TypedFile, { use: { node, reference }, change }: Migration): boolean {
  const [old] = reference?.symbols ?? [];
  const isType = reference?.role.meaning !== 'value';
  const target = change.kind === 'expression' ? undefined : symbolsIn(change).at(-1);
  const inner = reference && target && memberOfNamespace(checker, reference, target)?.fresh;
  return [...symbolsIn(change), ...(inner ? [inner] : [])].some((fresh) => {
    if (fresh === old && change.kind !== 'expression') return false;
    const isModule = declarationsOf(fresh).some(
      (each) => ts.isSourceFile(each) || !isLocal(program, each.getSourceFile()),
    );
    return (
      !(isModule && !isMember(fresh)) &&
      (leadsBack(program, fresh, old, node, isType) || runsTooEarly(program, fresh, old, node))
    );
  });
}

/** Whether the value comes from the dependency, or goes straight to it. */
function passesStraight(typed: TypedFile, { use: { node, reference, deprecation }, change }: Migration): boolean {
  const provenance = new Provenance(typed, deprecation.item);
  if (!reference) return provenance.goesTo(node);
  const {
    mention,
    role,
    symbols: [old],
  } = reference;
  const whole = wholeOf(mention);
  if (mention.form === 'key') {
    const { parent } = mention.owner;
    const hasChildren = ts.isJsxOpeningElement(parent) && parent.parent.children.length > 0;
    return !(hasChildren && change.kind === 'member' && change.path === 'children') && provenance.goesTo(mention.owner);
  }
  if (mention.form === 'pattern') {
    const { owner } = mention;
    return (
      ts.isObjectBindingPattern(owner) &&
      !owner.elements.some((each) => each.dotDotDotToken) &&
      provenance.comesFrom(owner.parent)
    );
  }
  if (!old || role.meaning === 'any') return false;
  if (isKind(old, ts.SymbolFlags.EnumMember)) return provenance.goesTo(whole);
  if (isMember(old)) {
    const isTaken = !role.call && (isKind(old, ts.SymbolFlags.Method) || isUnbound(change));
    return !isTaken && mention.form === 'member' && provenance.comesFrom(mention.qualifier);
  }
  const { parent } = wrapped(whole);
  if (role.meaning === 'type') return !ts.isExpressionWithTypeArguments(parent);
  if (role.call || provenance.goesTo(whole)) return true;
  if (!role.member) return !role.writes && isVariable(old) && !ts.isExpressionWithTypeArguments(parent);
  return !!invocationOf(parent) || provenance.goesTo(parent);
}
