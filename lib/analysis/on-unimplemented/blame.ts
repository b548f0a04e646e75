import { ts } from '../../compiler';
import { first } from '../../program/first';
import { armsOf, asReference, awaitedOf, hasFlag, isNullish, typeArgumentsIn } from '../../program/types/symbols';
import { forEachDescendant, nameText } from '../../program/syntax/nodes';
import { writtenArgument, writtenValue } from '../../program/types/written-type';
import type { Catalog } from './catalog';
import { type Layer, LayerSearch } from './layers';
import { failsOnlyByNullish } from './only-nullish';
import {
  awaitedTarget,
  closestArm,
  elementTarget,
  elementTypeOf,
  propertyTarget,
  resultTarget,
  signaturesIn,
} from './parts';
import { failingArms, fails, missingMembers, type Target } from './target';

/** A type that fails an explained type. */
export interface Blame {
  /** The offending type, or those members of it that offend. */
  readonly self: readonly [ts.Type, ...ts.Type[]];
  /** The offending type, if all of it offends. */
  readonly whole: ts.Type | undefined;
  readonly layer: Layer;
  /** False where the offending type is inside the value, as the element of an array is. */
  readonly direct: boolean;
}

const MAX_DEPTH = 6;
const MAX_STEPS = 400;

/** Blames by types alone. One search serves one value, which bounds the work on recursive types. */
export class BlameSearch {
  private steps = 0;

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly catalog: Catalog,
  ) {}

  /** The innermost explained type that fails. `isKnown` takes the compiler's word that an open target does. */
  innermost(source: ts.Type, target: Target, isKnown = false, depth = 0): Blame | undefined {
    if (depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return undefined;
    const arms = this.offenders(source, target, isKnown);
    const own = this.among(source, arms, target);
    const inner = first(
      arms,
      (arm) => this.inContainer(arm, target, depth + 1) ?? this.inMembers(arm, target, own, depth + 1),
    );
    return inner ? { ...inner, direct: false } : own;
  }

  /** The explained type that the source itself fails, whatever is inside it. */
  outermost(source: ts.Type, target: Target): Blame | undefined {
    return this.among(source, this.offenders(source, target, false), target);
  }

  private offenders(source: ts.Type, target: Target, isKnown: boolean): ts.Type[] {
    const arms = failingArms(this.checker, source, target);
    const mayBeNullish = armsOf(this.checker.getBaseConstraintOfType(source) ?? source).some(isNullish);
    if (arms.length === 0 && isKnown && target.open && !source.isUnion() && !mayBeNullish) return [source];
    const isAtFault = (arm: ts.Type): boolean =>
      target.open && mayBeNullish
        ? fails(this.checker, this.checker.getBaseConstraintOfType(arm) ?? arm, target)
        : !failsOnlyByNullish(this.checker, arm, target.type);
    return arms.filter(isAtFault);
  }

  private among(source: ts.Type, arms: readonly ts.Type[], target: Target): Blame | undefined {
    const whole = arms.length === armsOf(source).length ? source : undefined;
    return first(arms, (arm) => {
      const layer = new LayerSearch(this.checker, this.catalog, arm).in(target);
      return layer && { self: [arm, ...arms.filter((other) => other !== arm)] as const, whole, layer, direct: true };
    });
  }

  private inContainer(source: ts.Type, target: Target, depth: number): Blame | undefined {
    const { checker } = this;
    const into = (inner: ts.Type | undefined, part: Target | undefined): Blame | undefined =>
      inner && part && this.innermost(inner, part, false, depth);
    const generic = asReference(source)?.target;
    const twin = generic && armsOf(target.type).find((arm) => asReference(arm)?.target === generic);
    if (twin) {
      const given = typeArgumentsIn(checker, source);
      return first(typeArgumentsIn(checker, twin).entries(), ([index, type]) => {
        if (isOnlyTakenIn(generic.typeParameters?.[index])) return undefined;
        const written =
          writtenArgument(checker, target.written, index) ?? elementTarget(checker, target, index)?.written;
        return into(given[index], { type, written, open: target.open });
      });
    }
    const [promised, wanted] = [awaitedOf(checker, source), awaitedTarget(checker, target)];
    if (promised !== source && wanted !== target) return into(promised, wanted);
    const isTuple = armsOf(target.type).some((arm) => checker.isTupleType(arm));
    return isTuple ? undefined : into(elementTypeOf(checker, source), elementTarget(checker, target));
  }

  private inMembers(source: ts.Type, target: Target, own: Blame | undefined, depth: number): Blame | undefined {
    const { checker } = this;
    if (!hasFlag(source, ts.TypeFlags.Object | ts.TypeFlags.Intersection) || elementTypeOf(checker, source))
      return undefined;
    const [signature, ...overloads] = signaturesIn(source);
    if (signature) {
      // The methods of an explained type are part of what it explains.
      const result = overloads.length === 0 && !own ? resultTarget(checker, target) : undefined;
      return result && this.innermost(signature.getReturnType(), result, false, depth);
    }
    const owner = closestArm(checker, source, target.type);
    if (!owner || missingMembers(checker, source, owner).length > 0) return undefined;
    const [given, wanted] = [source.getStringIndexType(), owner.getStringIndexType()];
    if (given && wanted)
      return this.innermost(
        given,
        { ...target, type: wanted, written: writtenValue(checker, target.written) },
        false,
        depth,
      );
    return first(source.getProperties(), (property) => {
      const [type, part] = [checker.getTypeOfSymbol(property), propertyTarget(checker, target, owner, property)];
      const inner =
        part && !(own && type.getCallSignatures().length > 0) ? this.innermost(type, part, false, depth) : undefined;
      return inner?.layer.symbol === own?.layer.symbol && own ? undefined : inner;
    });
  }
}

/** A type that only takes its argument in holds no value of it: there, it is the required argument that has to fit. */
function isOnlyTakenIn(parameter: ts.Type | undefined): boolean {
  const symbol = parameter?.getSymbol();
  const owner = symbol?.declarations?.[0]?.parent;
  const uses: ts.Node[] = [];
  if (!owner) return false;
  forEachDescendant(owner, (node) => {
    if (ts.isTypeReferenceNode(node) && nameText(node.typeName) === symbol.name) uses.push(node);
  });
  const depthOf = (node: ts.Node): number => (node === owner ? 0 : depthOf(node.parent) + Number(ts.isParameter(node)));
  const isInput = (node: ts.Node): boolean =>
    ts.isParameter(node.parent) && !ts.isConstructorDeclaration(node.parent.parent) && depthOf(node) === 1;
  return uses.length > 0 && uses.every(isInput);
}
