/**
 * Whether the place of a function could be declared with one that returns `void`. The contextual type knows, but finding
 * it infers every call around the function. What was written rules out nearly all places without that.
 */
import { ts } from '../../compiler';
import {
  argumentsOf,
  type Call,
  calleeOf,
  hasModifier,
  isAssignment,
  isCall,
  isFunctionValue,
  isPlainShape,
  nameOf,
  nameText,
} from '../../program/syntax/nodes';
import { signaturesFor } from '../../program/types/signatures';
import { armsOf, declarationsOf } from '../../program/types/symbols';
import { writtenOverloadsOf } from '../../program/types/written-overloads';
import {
  annotationOf,
  bind,
  type Bindings,
  mentionAt,
  NO_BINDINGS,
  typeParameterAt,
  typeParametersOf,
  written,
  type Written,
  writtenArguments,
  writtenArms,
  writtenElement,
} from '../../program/types/written-type';

/** The types that a place may be declared with. Undefined stands for one that only the checker can work out. */
type Declared = readonly (Written | undefined)[];

const UNKNOWN: Declared = [undefined];

/** Most concise callbacks go to one of these, which use the result. */
const USES_RESULT = /^(?:every|filter|find(?:Last)?(?:Index)?|flatMap|map|reduce|some|sort|then|catch|useMemo)$/;

export function mayTakeVoid(checker: ts.TypeChecker, callback: ts.Node): boolean {
  const results = partsOf(checker, declaredFor(checker, callback));
  return results.length > 0 && results.every((result) => !result || result.node.kind === ts.SyntaxKind.VoidKeyword);
}

/** The callee, or the target of an assignment, whose type `mayTakeVoid` needs. */
export function typedTakerOf(checker: ts.TypeChecker, callback: ts.Node): ts.Node | undefined {
  if (isAssignment(callback.parent)) return callback.parent.left;
  const taker = takerOf(callback);
  return taker && !writtenOverloadsOf(checker, taker) ? taker : undefined;
}

function takerOf(callback: ts.Node): ts.Node | undefined {
  let node = callback;
  for (let outer = outerOf(node); outer; outer = outerOf(node)) node = outer;
  const callee = isCall(node.parent) ? calleeOf(node.parent) : undefined;
  return callee === node || USES_RESULT.test(nameText(callee) ?? '') ? undefined : callee;
}

/** The value whose place decides what is expected of a part of it. */
function outerOf(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isConditionalExpression(parent)) return parent;
  if (ts.isPropertyAssignment(parent)) return parent.parent;
  const owner = returnerOf(node);
  return owner && isFunctionValue(owner) && !annotationOf(owner) ? owner : undefined;
}

function returnerOf({ parent }: ts.Node): ts.SignatureDeclaration | undefined {
  const isReturned = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  return isReturned ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
}

function declaredFor(checker: ts.TypeChecker, node: ts.Node): Declared {
  const { parent } = node;
  // JavaScript's types stand in comments, and an async function or a generator returns a part of its type.
  if (node.flags & ts.NodeFlags.JavaScriptFile) return UNKNOWN;
  const [outer, owner] = [outerOf(node), returnerOf(node)];
  if (owner && ((owner as ts.FunctionLikeDeclaration).asteriskToken || hasModifier(owner, ts.ModifierFlags.Async)))
    return UNKNOWN;
  if (outer) {
    const around = declaredFor(checker, outer);
    if (!ts.isPropertyAssignment(parent)) return owner ? partsOf(checker, around) : around;
    const name = nameText(parent.name);
    return name === undefined ? UNKNOWN : partsOf(checker, around, name);
  }
  if (isAssignment(parent)) return assignedAt(checker, parent.left);
  if (isCall(parent)) return takerOf(node) ? parametersFor(checker, parent, node) : [];
  const holder = owner ?? (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) ? parent : undefined);
  const annotation = annotationOf(holder);
  if (annotation) return [{ node: annotation, bindings: NO_BINDINGS }];
  return holder && !ts.isObjectLiteralExpression(holder.parent) ? [] : UNKNOWN;
}

function assignedAt(checker: ts.TypeChecker, target: ts.Expression): Declared {
  const signatures = armsOf(checker.getTypeAtLocation(target)).flatMap((arm) => arm.getCallSignatures());
  return signatures.length > 0 ? signatures.map(({ declaration }) => asType(declaration, NO_BINDINGS)) : UNKNOWN;
}

/** A signature stands for its own type, as a function type would. */
function asType(member: ts.Node | undefined, bindings: Bindings): Written | undefined {
  return written(member && isSignature(member) ? (member as ts.TypeNode) : annotationOf(member), bindings);
}

function isSignature(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && !ts.isAccessor(node) && !ts.isIndexSignatureDeclaration(node);
}

function parametersFor(checker: ts.TypeChecker, call: Call, argument: ts.Node): Declared {
  const given = argumentsOf(call);
  const index = given.findIndex((each) => each === argument);
  if (index < 0 || given.slice(0, index).some(ts.isSpreadElement)) return UNKNOWN;
  const typeArguments = writtenArguments(call);
  const overloads =
    (ts.isNewExpression(call) ? undefined : writtenOverloadsOf(checker, calleeOf(call))) ??
    signaturesFor(call, checker.getTypeAtLocation(calleeOf(call))).map(({ declaration }) => declaration);
  return overloads.flatMap((declaration): Declared => {
    if (!declaration || ts.isJSDocSignature(declaration)) return UNKNOWN;
    const parameters = declaration.parameters.filter(({ name }) => nameText(name) !== 'this');
    const rest = parameters.at(-1)?.dotDotDotToken ? parameters.at(-1) : undefined;
    const isOptional = (each: ts.ParameterDeclaration): boolean =>
      each === rest || !!each.questionToken || !!each.initializer;
    const isMissing = (each: ts.ParameterDeclaration): boolean =>
      !isOptional(each) && annotationOf(each)?.kind !== ts.SyntaxKind.VoidKeyword;
    const lacksSome = !given.some(ts.isSpreadElement) && parameters.slice(given.length).some(isMissing);
    if (lacksSome || (!rest && given.length > parameters.length)) return [];
    const parameter = parameters[index] ?? rest;
    const node = annotationOf(parameter);
    if (!node) return UNKNOWN;
    const whole = { node, bindings: bind([declaration], typeArguments) };
    const type = parameter === rest ? writtenElement(checker, whole, index - parameters.length + 1) : whole;
    return type && typeArguments.length === 0 && isInferred(declaration, type.node) ? [] : [type];
  });
}

/** A bare type parameter of the callee's own stands for whatever is passed. */
function isInferred(callee: ts.Node, type: ts.TypeNode): boolean {
  const name = ts.isTypeReferenceNode(type) ? nameText(type.typeName) : undefined;
  return typeParametersOf(callee).some((each) => each.name.text === name && !each.constraint);
}

/** The types of each type's member with a name. Without a name, the results of its call signatures. */
function partsOf(checker: ts.TypeChecker, declared: Declared, name?: string): Declared {
  const isCalled = name === undefined;
  const partsIn = (member: ts.Node, bindings: Bindings): Declared => {
    if (isCalled) return ts.isCallSignatureDeclaration(member) ? [written(member.type, bindings)] : [];
    return ts.isIndexSignatureDeclaration(member) || nameText(nameOf(member)) === name
      ? [asType(member, bindings)]
      : [];
  };
  return declared.flatMap((type) =>
    type
      ? writtenArms(checker, type).flatMap((arm): Declared => {
          const { node } = arm;
          if (node.kind <= ts.SyntaxKind.LastKeyword || ts.isLiteralTypeNode(node)) return [];
          if (isSignature(node)) return [isCalled ? written(annotationOf(node), arm.bindings) : undefined];
          if (typeParameterAt(node)) return UNKNOWN;
          const mention = mentionAt(checker, arm);
          return (mention ? declarationsOf(mention.symbol) : [node]).flatMap((owner): Declared => {
            if (!isPlainShape(owner)) return UNKNOWN;
            return owner.members.flatMap((member) => partsIn(member, mention?.bindings ?? arm.bindings));
          });
        })
      : UNKNOWN,
  );
}
