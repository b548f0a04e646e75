import { ts } from '../../compiler';
import { contextOfKeys, expectedAt } from '../../program/types/expected-type';
import { heritageOf } from '../../program/types/heritage';
import { awaitedOf } from '../../program/types/symbols';
import {
  hasModifier,
  initializerOf,
  isAssignmentOperator,
  isFunctionValue,
  isLogical,
} from '../../program/syntax/nodes';
import { written } from '../../program/types/written-type';
import type { SiteKind } from '../../tags/explanation';
import { argumentSites, thisSite, typeArgumentSite } from './call-sites';
import type { Site } from './site';

const THIS_CONTEXT = 2684;
const NO_OVERLOAD = 2769;
const CLASS_ERRORS = new Set([2416, 2420, 2720]);

/** The compiler's errors that say that one type is not assignable to another. */
export const ASSIGNABILITY_ERRORS: ReadonlySet<number> = new Set([
  ...[1360, 2322, 2344, 2345, 2353, 2375, 2379, 2412, 2559, 2560, 2561, 2719, 2739, 2740, 2741, 2820],
  ...CLASS_ERRORS,
  THIS_CONTEXT,
  NO_OVERLOAD,
]);

/** Climbs from where the compiler points to what it was checking. It points at names, keywords and parts of literals. */
export function sitesOf(checker: ts.TypeChecker, start: ts.Node, code: number): Site[] {
  const isClassName =
    ts.isClassLike(start.parent) && start.parent.name === start && ts.isClassDeclaration(start.parent);
  if (CLASS_ERRORS.has(code) || isClassName) return classSites(checker, ts.findAncestor(start, ts.isClassLike));
  if (code === THIS_CONTEXT) {
    const call = ts.findAncestor(start.parent, ts.isCallExpression);
    return call ? thisSite(checker, call) : [];
  }
  if (ts.isReturnStatement(start)) return returnSite(checker, start.expression);
  if (ts.isSatisfiesExpression(start) && code === 1360) return contextual(checker, 'satisfies', start.expression);
  const callee = ts.isPropertyAccessExpression(start.parent) && start.parent.name === start ? start.parent : start;
  if (
    code === NO_OVERLOAD &&
    (ts.isCallExpression(callee.parent) || ts.isNewExpression(callee.parent)) &&
    callee.parent.expression === callee
  ) {
    return argumentSites(checker, callee.parent, undefined);
  }
  // Older compilers point at the whole call, which may itself be the argument that is meant.
  const asCall =
    code === NO_OVERLOAD && (ts.isCallExpression(start) || ts.isNewExpression(start))
      ? argumentSites(checker, start, undefined)
      : [];
  if (asCall.length > 0) return asCall;
  for (let node = start; !ts.isSourceFile(node); node = node.parent) {
    const sites = sitesAt(checker, node);
    if (sites) return sites;
    if (!isPartOfValue(node)) break;
  }
  return [];
}

function sitesAt(checker: ts.TypeChecker, node: ts.Node): Site[] | undefined {
  const { parent } = node;
  if (ts.isSatisfiesExpression(parent)) {
    // The compiler also points inside a `satisfies` that holds, when it is the place around it that does not.
    const holds = checker.isTypeAssignableTo(
      checker.getTypeAtLocation(parent),
      checker.getTypeFromTypeNode(parent.type),
    );
    return holds ? undefined : contextual(checker, 'satisfies', parent.expression);
  }
  if (ts.isTemplateSpan(parent) && ts.isTaggedTemplateExpression(parent.parent.parent))
    return argumentSites(checker, parent.parent.parent, node);
  const asTypeArgument = ts.isTypeNode(node) ? typeArgumentSite(checker, node) : [];
  if (asTypeArgument.length > 0) return asTypeArgument;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return parent.expression === node ? [] : argumentSites(checker, parent, node);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent))
    return contextual(checker, 'initializer', parent.initializer);
  if (ts.isParameter(parent) || ts.isBindingElement(parent))
    return contextual(checker, 'default', initializerOf(parent));
  if (ts.isParameter(node)) return contextual(checker, 'default', node.initializer);
  if (ts.isBinaryExpression(parent) && isAssignmentOperator(parent))
    return contextual(checker, 'assignment', parent.right);
  if (ts.isReturnStatement(parent)) return returnSite(checker, parent.expression);
  if (ts.isArrowFunction(parent) && parent.type && parent.body === node)
    return returnSite(checker, node as ts.Expression);
  if (ts.isYieldExpression(parent)) return contextual(checker, 'yield', parent.expression);
  if (ts.isJsxAttribute(parent)) return propSite(checker, parent.initializer ?? parent.name, parent.parent.parent);
  if (ts.isJsxElement(parent) && !ts.isJsxOpeningElement(node)) return propSite(checker, node, parent.openingElement);
  if (!ts.isJsxOpeningLikeElement(parent)) return undefined;
  const children = ts.isJsxOpeningElement(parent) ? parent.parent.children : [];
  const values = parent.attributes.properties.map((each) => (ts.isJsxAttribute(each) ? each.initializer : undefined));
  return [...values, ...children].flatMap((value) => propSite(checker, value, parent));
}

function isPartOfValue(node: ts.Node): boolean {
  const { parent } = node;
  if (parent.pos === node.pos && parent.end === node.end) return true;
  if (ts.isBinaryExpression(parent)) return isLogical(parent);
  if (ts.isPropertyAccessExpression(parent)) return parent.name === node;
  return (
    ts.isObjectLiteralElementLike(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isComputedPropertyName(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isAsExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isJsxExpression(parent) ||
    isFunctionValue(parent) ||
    ts.isClassExpression(parent)
  );
}

function contextual(checker: ts.TypeChecker, kind: SiteKind, node: ts.Expression | undefined): Site[] {
  const type = node && checker.getContextualType(node);
  return type ? [{ kind, node, targets: [{ type, written: expectedAt(checker, node) }] }] : [];
}

function returnSite(checker: ts.TypeChecker, node: ts.Expression | undefined): Site[] {
  const sites = contextual(checker, 'return', node);
  const owner = node && ts.findAncestor(node.parent, ts.isFunctionLike);
  if (!owner || !hasModifier(owner, ts.ModifierFlags.Async)) return sites;
  const given = checker.getTypeAtLocation(node);
  const source = awaitedOf(checker, given);
  return sites.map((site) => ({
    ...site,
    ...(source !== given && { source }),
    targets: site.targets.map((target) => ({ ...target, type: awaitedOf(checker, target.type) })),
  }));
}

function propSite(checker: ts.TypeChecker, value: ts.Node | undefined, element: ts.JsxOpeningLikeElement): Site[] {
  const node = value && ts.isJsxExpression(value) ? value.expression : value;
  if (!node || !ts.isExpression(node)) return [];
  // The checker gives no context to a prop without a value, or to a child that is an element.
  const name = ts.isJsxAttribute(node.parent) ? node.parent.name.getText() : 'children';
  const property = contextOfKeys(checker, element.attributes)?.getProperty(name);
  const whole = property && checker.getTypeOfSymbol(property);
  const type =
    (ts.isJsxExpression(node.parent) ? checker.getContextualType(node) : undefined) ??
    (name === 'children' ? whole?.getNumberIndexType() : undefined) ??
    whole;
  return type
    ? [{ kind: 'prop', node, targets: [{ type, written: expectedAt(checker, node) }], callee: element.tagName }]
    : [];
}

function classSites(checker: ts.TypeChecker, declaration: ts.ClassLikeDeclaration | undefined): Site[] {
  const symbol = declaration && checker.getTypeAtLocation(declaration).getSymbol();
  if (!symbol) return [];
  return heritageOf(declaration).map((entry) => ({
    kind: 'implements',
    node: entry.expression,
    source: checker.getDeclaredTypeOfSymbol(symbol),
    targets: [{ type: checker.getTypeAtLocation(entry), written: written(entry) }],
  }));
}
