import { ts } from '../../compiler';
import { writtenParameter } from '../../program/types/expected-type';
import { signaturesFor } from '../../program/types/signatures';
import { declarationsOf, fitsArity, parameterAt, symbolOf } from '../../program/types/symbols';
import { type Call, calleeOf, isFunctionValue, receiverOf, unwrap } from '../../program/syntax/nodes';
import { annotationOf, bind, typeParametersOf, written } from '../../program/types/written-type';
import type { Site } from './site';
import { fails, mentionsTypeParameter, type Target } from './target';

/** A tagged template passes its strings first, and then its values. */
function valuesPassedBy(call: Call): readonly ts.Expression[] {
  if (!ts.isTaggedTemplateExpression(call)) return call.arguments ?? [];
  const { template } = call;
  return [
    template,
    ...(ts.isTemplateExpression(template) ? template.templateSpans.map(({ expression }) => expression) : []),
  ];
}

function signaturesOf(checker: ts.TypeChecker, call: Call): readonly ts.Signature[] {
  return signaturesFor(
    call,
    checker.getTypeAtLocation(ts.isTaggedTemplateExpression(call) ? call.tag : call.expression),
  );
}

/** The arguments of a rejected call. `only` is the one that the compiler points at, if it points at one. */
export function argumentSites(checker: ts.TypeChecker, call: Call, only: ts.Node | undefined): Site[] {
  const given = valuesPassedBy(call);
  const spread = given.findIndex(ts.isSpreadElement);
  const resolved = checker.getResolvedSignature(call);
  const all = signaturesOf(checker, call);
  const rows = all
    .filter((signature) => spread >= 0 || fitsArity(checker, signature, given.length))
    .map((signature) => {
      // The checker has inferred type arguments for one candidate at most.
      const isResolved =
        !!signature.typeParameters && resolved?.declaration === signature.declaration && !resolved?.typeParameters;
      return given.map((argument, index) => {
        const target =
          spread < 0 || index <= spread
            ? targetFor(checker, call, isResolved && resolved ? resolved : signature, index, argument)
            : undefined;
        const source = ts.isSpreadElement(argument) ? argument.expression : argument;
        // A callback's type depends on which overload gave it its context.
        const isUnsure =
          all.length > 1 &&
          isFunctionValue(unwrap(source)) &&
          (target?.type.getNonNullableType().getCallSignatures().length ?? 0) > 0 &&
          !only;
        return target && !isUnsure && fails(checker, checker.getTypeAtLocation(source), target) ? target : undefined;
      });
    });
  // Where the closest overloads disagree on which argument is wrong, nobody can say what was meant.
  const faults = (row: readonly (Target | undefined)[]): number => row.filter(Boolean).length;
  const closest = rows.filter((row) => faults(row) === Math.min(...rows.map(faults)));
  return given.flatMap((argument, index): Site | never[] => {
    const targets = closest.flatMap((row) => row[index] ?? []);
    if (targets.length === 0 || targets.length < closest.length || (only && argument !== only && rows.length === 1))
      return [];
    return {
      kind: 'argument',
      node: ts.isSpreadElement(argument) ? argument.expression : argument,
      targets,
      callee: calleeOf(call),
    };
  });
}

function targetFor(
  checker: ts.TypeChecker,
  call: Call,
  signature: ts.Signature,
  index: number,
  argument: ts.Node,
): Target | undefined {
  const parameter = parameterAt(checker, signature, index);
  if (!parameter) return undefined;
  if (ts.isSpreadElement(argument)) {
    return parameter.isRest
      ? { type: checker.getTypeOfSymbol(parameter.symbol), open: !!signature.typeParameters }
      : undefined;
  }
  const target = {
    type: parameter.type,
    written: writtenParameter(checker, call, signature, index, ts.typeArgumentsOf(checker, signature)),
  };
  if (!signature.typeParameters) return target;
  const constraint = target.type.isTypeParameter()
    ? declarationsOf(target.type.getSymbol()).find(ts.isTypeParameterDeclaration)?.constraint
    : undefined;
  if (constraint)
    return {
      ...target,
      type: checker.getTypeFromTypeNode(constraint),
      open: mentionsTypeParameter(checker, constraint),
    };
  return { ...target, open: !target.written || mentionsTypeParameter(checker, target.written.node) };
}

export function thisSite(checker: ts.TypeChecker, call: ts.CallExpression): Site[] {
  const [node, parameter] = [receiverOf(call), checker.getResolvedSignature(call)?.thisParameter];
  if (!node || !parameter) return [];
  const target = {
    type: checker.getTypeOfSymbol(parameter),
    written: written(annotationOf(parameter.valueDeclaration)),
  };
  return [{ kind: 'this', node, targets: [target], callee: calleeOf(call) }];
}

export function typeArgumentSite(checker: ts.TypeChecker, node: ts.TypeNode): Site[] {
  const { parent } = node;
  if (ts.isTypeParameterDeclaration(parent) && parent.default === node && parent.constraint) {
    const target = { type: checker.getTypeFromTypeNode(parent.constraint), written: written(parent.constraint) };
    return [{ kind: 'default', node, source: checker.getTypeFromTypeNode(node), targets: [target] }];
  }
  const given = (parent as ts.NodeWithTypeArguments).typeArguments;
  const index = given?.indexOf(node) ?? -1;
  if (!given || index < 0) return [];
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  const name = nameBeforeTypeArguments(parent);
  const owners = isCall
    ? signaturesOf(checker, parent).flatMap(({ typeParameters }) =>
        declarationsOf(typeParameters?.[index]?.getSymbol()).map((each) => each.parent),
      )
    : declarationsOf(name && symbolOf(checker, name));
  const targets = owners.flatMap((owner): Target | never[] => {
    const constraint = typeParametersOf(owner)[index]?.constraint;
    if (!constraint) return [];
    const bindings = bind(
      [owner],
      given.map((each) => ({ node: each, bindings: new Map() })),
    );
    return {
      type: checker.getTypeFromTypeNode(constraint),
      written: { node: constraint, bindings },
      open: mentionsTypeParameter(checker, constraint),
    };
  });
  return [
    { kind: 'type-argument', node, source: checker.getTypeFromTypeNode(node), targets, ...(name && { callee: name }) },
  ];
}

function nameBeforeTypeArguments(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  if (ts.isJsxOpeningLikeElement(node)) return node.tagName;
  return ts.isExpressionWithTypeArguments(node) || ts.isCallExpression(node) || ts.isNewExpression(node)
    ? node.expression
    : undefined;
}
