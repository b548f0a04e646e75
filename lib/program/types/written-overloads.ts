/**
 * The signatures of a callee, read from its declaration. Its type would tell too, but that of a constant which a call
 * makes, such as `dual<A, B>(…)`, takes a check of all that is passed to that call.
 */
import { ts } from '../../compiler';
import { memo } from '../memo';
import { importedSymbol } from '../modules/imported';
import { mayBeNarrowed } from '../syntax/narrowing';
import { initializerOf, isFunctionValue, isPlainShape, isTypeOnly } from '../syntax/nodes';
import { declarationOf } from '../syntax/scopes';
import { declarationsOf } from './symbols';
import { annotationOf, bind, expand, mentionAt, type Written, written, writtenArguments } from './written-type';

/** Undefined where only the checker can tell. */
type Overloads = readonly ts.SignatureDeclaration[] | undefined;

const MAX_DEPTH = 4;

export function writtenOverloadsOf(checker: ts.TypeChecker, callee: ts.Node): Overloads {
  const values = valuesNamedBy(checker, callee);
  const [first] = values;
  if (!first || first.flags & ts.NodeFlags.JavaScriptFile || mayBeNarrowed(callee)) return undefined;
  if (!values.every(ts.isFunctionDeclaration)) return values.length === 1 ? ofVariable(checker)(first) : undefined;
  return values.length === 1 ? values : values.filter(({ body }) => !body);
}

function valuesNamedBy(checker: ts.TypeChecker, name: ts.Node): readonly ts.Node[] {
  const imported = importedSymbol(checker, name);
  if (imported) return declarationsOf(imported).filter((each) => !isTypeOnly(each));
  // Another file can add overloads to a function, whose type takes no inference anyway.
  const local = ts.isIdentifier(name) && declarationOf(name);
  return local && !ts.isFunctionDeclaration(local) ? [local] : [];
}

const ofVariable = memo((checker: ts.TypeChecker) => {
  const open = new Set<ts.Node>();
  return memo((variable: ts.Node): Overloads => {
    if (!ts.isVariableDeclaration(variable) && !ts.isParameter(variable)) return undefined;
    const [annotation, value] = [written(annotationOf(variable)), initializerOf(variable)];
    if (annotation) return ofType(checker, annotation, 0);
    if (!value || ts.isParameter(variable) || open.size > MAX_DEPTH || open.has(variable)) return undefined;
    open.add(variable);
    const overloads = ofValue(checker, value);
    open.delete(variable);
    return overloads;
  });
});

function ofValue(checker: ts.TypeChecker, value: ts.Expression): Overloads {
  if (isFunctionValue(value)) return [value];
  if (!ts.isCallExpression(value)) return writtenOverloadsOf(checker, value);
  const makers = value.typeArguments && writtenOverloadsOf(checker, value.expression);
  const [first, ...others] = (makers ?? []).map((maker) => {
    const result = written(annotationOf(maker), bind([maker], writtenArguments(value)));
    return result && ofType(checker, result, 0);
  });
  // Nothing chooses between the overloads of the maker, so they must agree.
  const isSame = (each: Overloads): boolean =>
    each?.length === first?.length && !!each?.every((signature, nth) => signature === first?.[nth]);
  return others.every(isSame) ? first : undefined;
}

function ofType(checker: ts.TypeChecker, type: Written, depth: number): Overloads {
  const { node, bindings, isBound } = expand(checker, type);
  if (isBound) return undefined;
  if (ts.isFunctionTypeNode(node)) return [node];
  const parts = ts.isIntersectionTypeNode(node)
    ? node.types.map((part) => (depth < MAX_DEPTH ? ofType(checker, { node: part, bindings }, depth + 1) : undefined))
    : (ts.isTypeLiteralNode(node) ? [node] : declarationsOf(mentionAt(checker, { node, bindings })?.symbol)).map(
        ownCallsOf,
      );
  const overloads = parts.every((part) => part !== undefined) ? parts.flat() : [];
  return overloads.length > 0 ? overloads : undefined;
}

function ownCallsOf(owner: ts.Node): Overloads {
  return isPlainShape(owner) ? owner.members.filter(ts.isCallSignatureDeclaration) : undefined;
}
