import { ts } from '../../compiler';
import { receiverBindings, writtenParameter } from '../../program/types/expected-type';
import { signaturesFor } from '../../program/types/signatures';
import { armsOf, hasFlag, parameterAt, typeArgumentsIn } from '../../program/types/symbols';
import { type Call, calleeOf, receiverOf } from '../../program/syntax/nodes';
import { annotationOf, type Bindings, NO_BINDINGS, written, writtenElement } from '../../program/types/written-type';
import { allows, arityOf, lengthOf } from './arity';
import { type Fault, type Misfit, type Site } from './fault';
import { FaultSearch } from './find-faults';
import { elementTypeOf, fixedElementsOf } from './members';
import type { Target } from './target';
import { explicitBindings, takesTypeArguments } from './type-argument-sites';
import { declarationOfParameter } from './type-parameters';

/** One value that a call passes. */
export interface Slot {
  /** The argument, as it is written in the list. */
  readonly argument: ts.Node;
  readonly node: ts.Node;
  /** Set for a value that a spread of `node` passes. */
  readonly spread?: { readonly type: ts.Type | undefined; readonly repeats: boolean };
}

/** How a call compares with the signatures of its callee. */
export interface CallReview {
  readonly slots: readonly Slot[];
  readonly signatures: readonly ts.Signature[];
  /** How many of them take this number of arguments. */
  readonly candidates: number;
  /** Each candidate has a fault that can be seen. */
  readonly isRejected: boolean;
  /** The arguments that the closest candidates agree to be wrong. */
  readonly sites: readonly (Site & { readonly argument: ts.Node })[];
}

/** The faults of each slot under one signature. */
type Row = readonly (readonly Misfit[])[];

const MISSHAPEN_COST = 1000;

export function reviewCall(checker: ts.TypeChecker, call: Call): CallReview {
  const slots = slotsOf(checker, call);
  const callee = checker.getTypeAtLocation(ts.isTaggedTemplateExpression(call) ? call.tag : call.expression);
  const signatures = signaturesFor(call, callee);
  const candidates = signatures.filter(
    (signature) => takesTypeArguments(signature, call.typeArguments) && takes(checker, signature, slots),
  );
  const isOverloaded = candidates.length > 1;
  const trials = candidates.map((each) => new Trial(checker, call, slots, each, signatures.length > 1));
  const rows = trials.map((trial) => trial.row());
  // Where the closest overloads disagree on which argument is wrong, nobody can say what was meant.
  const closest = cheapest(rows, (row) => row.filter((faults) => faults.length > 0).length);
  const guesses = new Map(trials.flatMap((trial) => [...trial.guesses]));
  const sites = slots.flatMap(({ argument }, index) => {
    const readings = closest.map((row) => row[index] ?? []);
    if (readings.length === 0 || readings.some((faults) => faults.length === 0)) return [];
    const origin = calleeOf(call);
    return {
      argument,
      readings: cheapest(readings, (faults) => costOf(faults)),
      isOverloaded,
      callee: origin,
      origin,
      guesses,
    };
  });
  const isRejected = signatures.length > 0 && rows.every((row) => row.some((faults) => faults.length > 0));
  return { slots, signatures, candidates: candidates.length, isRejected, sites };
}

export function thisSite(checker: ts.TypeChecker, call: ts.CallExpression): Site[] {
  const [node, parameter] = [receiverOf(call), checker.getResolvedSignature(call)?.thisParameter];
  if (!node || !parameter) return [];
  const target = {
    type: checker.getTypeOfSymbol(parameter),
    written: written(annotationOf(parameter.valueDeclaration)),
    isLax: true,
  };
  const callee = calleeOf(call);
  return [{ readings: [new FaultSearch(checker, 'this').inValue(node, [target])], callee, origin: callee }];
}

function cheapest<Item>(items: readonly Item[], costOf: (item: Item) => number): Item[] {
  const costs = items.map(costOf);
  const least = Math.min(...costs);
  return items.filter((_, index) => costs[index] === least);
}

/** An overload for which a value at least has the right shape says what was meant. */
function costOf(faults: readonly Fault[], isOutermost = true): number {
  return faults.reduce((sum, fault) => {
    if (fault.is === 'unknown-key') return sum + fault.count;
    return (
      sum +
      (isOutermost && fault.is === 'misfit' && fault.isMisshapen ? MISSHAPEN_COST : 0) +
      (costOf(fault.parts, false) || 1)
    );
  }, 0);
}

/** A tagged template passes its strings first, and then its values. */
function slotsOf(checker: ts.TypeChecker, call: Call): Slot[] {
  if (!ts.isTaggedTemplateExpression(call))
    return (call.arguments ?? []).flatMap((each) => slotsIn(checker, each, each));
  const { template } = call;
  const values = ts.isTemplateExpression(template) ? template.templateSpans.map(({ expression }) => expression) : [];
  return [template, ...values].map((node) => ({ argument: node, node }));
}

function slotsIn(checker: ts.TypeChecker, argument: ts.Node, value: ts.Node): Slot[] {
  if (!ts.isSpreadElement(value)) return [{ argument, node: value }];
  const node = value.expression;
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap((each) => slotsIn(checker, argument, each));
  const list = checker.getTypeAtLocation(node);
  const slot = (type: ts.Type | undefined, repeats: boolean): Slot => ({ argument, node, spread: { type, repeats } });
  const fixed = checker.isTupleType(list) ? fixedElementsOf(list) : [];
  const slots = fixed.map((each) => slot(checker.getTypeOfSymbol(each), false));
  if (lengthOf(checker, list).max < Infinity) return slots;
  const rest = fixed.length > 0 ? typeArgumentsIn(checker, list)[fixed.length] : elementTypeOf(checker, list);
  return [...slots, slot(rest, true)];
}

function takes(checker: ts.TypeChecker, signature: ts.Signature, slots: readonly Slot[]): boolean {
  const arity = arityOf(checker, signature);
  const open = slots.findIndex(({ spread }) => spread?.repeats);
  return open < 0 ? allows(arity, slots.length) : arity.min <= open && open < arity.max;
}

/** Tries the arguments of a call on one signature. The checker infers type arguments for one overload at most. */
class Trial {
  /** The type parameters that are the very type of an argument that fits. */
  readonly guesses = new Map<ts.Node, ts.Type>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly call: Call,
    private readonly slots: readonly Slot[],
    private readonly signature: ts.Signature,
    private readonly hasRivals: boolean,
  ) {}

  row(): Row {
    const { checker, call, signature } = this;
    if (!signature.typeParameters) return this.closedRow(signature);
    const given = explicitBindings(signature, call.typeArguments);
    const resolved = checker.getResolvedSignature(call);
    const isResolved = resolved?.declaration === signature.declaration && !resolved?.typeParameters;
    const inferred = resolved && isResolved ? this.closedRow(resolved) : [];
    // For a call that it rejects, the checker infers nothing from callbacks, and falls back on defaults such as `any`.
    const row = this.openRow(given).map((faults, index) => (inferred[index]?.length ? inferred[index] : faults));
    if (!call.typeArguments) this.guess(row);
    const isClean = row.every((faults) => faults.length === 0);
    return isClean && !isResolved && this.guesses.size > 0 ? this.openRow(this.guesses) : row;
  }

  private closedRow(signature: ts.Signature): Row {
    const { checker, call } = this;
    const inferred = ts.typeArgumentsOf(checker, signature);
    return this.rowOf(signature, this.hasRivals, (type, index) => ({
      type,
      written: writtenParameter(checker, call, signature, index, inferred),
    }));
  }

  private openRow(open: Bindings): Row {
    const { checker, call, signature } = this;
    const outer = signature.declaration ? receiverBindings(checker, call, signature.declaration) : NO_BINDINGS;
    const bindings = new Map([...outer, ...open]);
    return this.rowOf(signature, true, (type, index, { symbol, isRest }) => {
      const whole = written(annotationOf(symbol.valueDeclaration), bindings);
      const position = index - signature.parameters.length + 1;
      return { type, open, written: isRest ? writtenElement(checker, whole, position) : whole };
    });
  }

  private rowOf(
    signature: ts.Signature,
    isUnsure: boolean,
    targetFor: (type: ts.Type, index: number, parameter: { symbol: ts.Symbol; isRest: boolean }) => Target,
  ): Row {
    const { checker, call } = this;
    const search = new FaultSearch(checker, 'argument', isUnsure);
    return this.slots.map(({ node, spread }, index) => {
      const parameter =
        index === 0 && ts.isTaggedTemplateExpression(call) ? undefined : parameterAt(checker, signature, index);
      if (!parameter) return [];
      const targets = [targetFor(parameter.type, index, parameter)];
      if (!spread) return search.inValue(node, targets);
      return spread.type ? search.inType(node, spread.type, targets, 'holder') : [];
    });
  }

  private guess(row: Row): void {
    const { checker, signature } = this;
    for (const [index, { node, spread }] of this.slots.entries()) {
      const type = spread || row[index]?.length ? undefined : parameterAt(checker, signature, index)?.type;
      const parameter = type && signature.typeParameters?.includes(type) ? declarationOfParameter(type) : undefined;
      if (!type || !parameter || this.guesses.has(parameter)) continue;
      // A literal keeps its value where the constraint asks for a primitive.
      const constraint = checker.getBaseConstraintOfType(type);
      const keepsValue =
        constraint && armsOf(constraint).some((arm) => hasFlag(arm, ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike));
      const given = checker.getWidenedType(checker.getTypeAtLocation(node));
      this.guesses.set(parameter, keepsValue ? given : checker.getBaseTypeOfLiteralType(given));
    }
  }
}
