import { ts } from '../../compiler';
import { first } from '../../program/first';
import { armsOf, awaitedOf, hasFlag } from '../../program/types/symbols';
import { firstIndex, hasModifier, implementationOf, isLogical, isWithin, returnedBy } from '../../program/syntax/nodes';
import type { SiteKind } from '../../tags/explanation';
import { type Blame, BlameSearch } from './blame';
import type { Catalog } from './catalog';
import { awaitedTarget, closestArm, elementTarget, elementTypeOf, propertyTarget, resultTarget } from './parts';
import type { Site } from './site';
import { fails, mismatchedMembers, missingMembers, type Target } from './target';

/** The smallest value or type at a site that fails an explained type. */
export interface Failure extends Blame {
  readonly node: ts.Node;
  readonly kind: SiteKind;
  /** Whether `node` is an expression of the offending type, which an edit could wrap. */
  readonly isValue: boolean;
}

/** Descends from a site through the literals, branches and callbacks that are written there. */
export class Descent {
  /** `focus` is where the compiler points. Where that is inside a literal, its other parts have errors of their own, or none. */
  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly catalog: Catalog,
    private readonly focus: ts.Node,
  ) {}

  failuresAt({ kind, node, source, targets }: Site): Failure[] {
    const search = new BlameSearch(this.checker, this.catalog);
    // Among overloads, those for which the value at least has the right shape say what was meant.
    const shape = targets.length > 1 ? (source ?? this.checker.getTypeAtLocation(node)) : undefined;
    const near = targets.filter((target) => shape && !fails(this.checker, shape, { ...target, open: true }));
    const found = first(near.length > 0 ? near : targets, (target) => {
      if (!source) return nonEmpty(this.value(node, target, kind));
      // A class is told about the interface that it claims, before anything inside that.
      const own = kind === 'implements' ? search.outermost(source, target) : undefined;
      const blame = own ?? search.innermost(source, target, kind === 'type-argument' && targets.length === 1);
      return blame && [{ ...blame, node, kind, isValue: false }];
    });
    return found ?? [];
  }

  private value(node: ts.Node, target: Target, kind: SiteKind): Failure[] {
    const { checker } = this;
    const again = (inner: ts.Node): Failure[] => this.value(inner, target, kind);
    if (ts.isParenthesizedExpression(node)) return again(node.expression);
    if (ts.isConditionalExpression(node)) return this.inFocus([node.whenTrue, node.whenFalse]).flatMap(again);
    // The checker has no type for the string in `<A b="c" />`, only for the attribute.
    const source = checker.getTypeAtLocation(ts.isJsxAttribute(node.parent) ? node.parent : node);
    if (!fails(checker, source, target)) return [];
    if (ts.isBinaryExpression(node) && isLogical(node)) {
      // Only a part of the left side is ever the value, so it counts only if the right side is not to blame.
      const right = again(node.right);
      if (right.length > 0) return right;
    }
    const literal = ts.isAsExpression(node) && ts.isConstTypeReference(node.type) ? node.expression : node;
    const inner = this.partsOf(literal, source, target, kind);
    if (inner?.length) return inner;
    if (ts.isObjectLiteralExpression(literal) && hasOnlyExcess(checker, source, target.type)) return [];
    const search = new BlameSearch(checker, this.catalog);
    const blame = inner ? search.outermost(source, target) : search.innermost(source, target);
    return blame
      ? [{ ...blame, node: ts.isMethodDeclaration(node) ? node.name : node, kind, isValue: ts.isExpression(node) }]
      : [];
  }

  /** Undefined for an expression that has no parts written out. */
  private partsOf(node: ts.Node, source: ts.Type, target: Target, kind: SiteKind): Failure[] | undefined {
    if (ts.isObjectLiteralExpression(node)) return this.properties(node, source, target, kind);
    if (ts.isArrayLiteralExpression(node)) return this.elements(node, target, kind);
    const callback = implementationOf(node);
    return callback && !callback.type && !callback.asteriskToken ? this.results(callback, target) : undefined;
  }

  private properties(
    node: ts.ObjectLiteralExpression,
    source: ts.Type,
    target: Target,
    kind: SiteKind,
  ): Failure[] | undefined {
    const { checker } = this;
    const owner = closestArm(checker, source, target.type);
    const found = this.inFocus(node.properties).flatMap((element) => {
      const key = element.name && source.getProperties().find(({ valueDeclaration }) => valueDeclaration === element);
      const part = owner && key && propertyTarget(checker, target, owner, key);
      if (!part || ts.isAccessor(element)) return [];
      return this.value(
        ts.isPropertyAssignment(element)
          ? element.initializer
          : ts.isShorthandPropertyAssignment(element)
            ? element.name
            : element,
        part,
        kind,
      );
    });
    return found.length === 0 && node.properties.some(ts.isSpreadAssignment) ? undefined : found;
  }

  private elements({ elements }: ts.ArrayLiteralExpression, target: Target, kind: SiteKind): Failure[] {
    const { checker } = this;
    const spread = elements.findIndex(ts.isSpreadElement);
    const focused = new Set(this.inFocus(elements));
    return elements.flatMap((element, index) => {
      const part =
        focused.has(element) && elementTarget(checker, target, spread >= 0 && index >= spread ? undefined : index);
      if (!part) return [];
      if (!ts.isSpreadElement(element)) return this.value(element, part, kind);
      const source = elementTypeOf(checker, checker.getTypeAtLocation(element.expression));
      const blame = source && new BlameSearch(checker, this.catalog).innermost(source, part);
      return blame ? { ...blame, node: element.expression, kind, direct: false, isValue: false } : [];
    });
  }

  private results(callback: ts.FunctionLikeDeclaration, target: Target): Failure[] {
    const { checker } = this;
    const result = resultTarget(checker, target);
    const isAsync = hasModifier(callback, ts.ModifierFlags.Async);
    const wanted = result && (isAsync ? awaitedTarget(checker, result) : result);
    if (!wanted || (isAsync && wanted === result)) return [];
    return returnedBy(callback).flatMap((node) => {
      const given = checker.getTypeAtLocation(node);
      const source = isAsync ? awaitedOf(checker, given) : given;
      return this.failuresAt({ kind: 'return', node, targets: [wanted], ...(source !== given && { source }) });
    });
  }

  private inFocus<Part extends ts.Node>(parts: readonly Part[]): readonly Part[] {
    const part = parts[firstIndex(parts, ({ end }) => end >= this.focus.end)];
    return part && isWithin(this.focus, part) ? [part] : parts;
  }
}

function nonEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** The compiler refuses a literal that shares no key with an all-optional type, but that is a misspelt key and no more. */
function hasOnlyExcess(checker: ts.TypeChecker, source: ts.Type, type: ts.Type): boolean {
  return armsOf(type).some(
    (arm) =>
      hasFlag(arm, ts.TypeFlags.Object) &&
      arm.getProperties().length > 0 &&
      arm.getCallSignatures().length + checker.getIndexInfosOfType(arm).length === 0 &&
      missingMembers(checker, source, arm).length + mismatchedMembers(checker, source, arm).length === 0,
  );
}
