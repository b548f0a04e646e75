import { ts } from '../../compiler';
import { awaitedOf, declarationsOf, hasFlag, isNullish, symbolOf } from '../../program/types/symbols';
import {
  argumentsOf,
  type Call,
  calleeOf,
  implementationOf,
  initializerOf,
  isAssignmentOperator,
  isCall,
  nameText,
  receiverOf,
  returnedBy,
  someDescendant,
} from '../../program/syntax/nodes';
import { isDealtWith } from '../../program/types/call-result';

import { isMutable } from './is-mutable';
import type { Excuse } from './presets';

const ERROR_FACTORY = /^(?:(?:create|make|build|new)\w*|[A-Z]\w*|)(?:Error|Exception)$/;

const ACTION =
  /^(?:add|append|delete|dispatch|emit|insert|push|register|remove|save|send|set|splice|unshift|write)(?![a-z])/;

/** The situations that presets name, in which a call is made for something other than its result. */
export const EXCUSES: Readonly<Record<Excuse, (checker: ts.TypeChecker, call: Call) => boolean>> = {
  notConstructed: (checker, call) => !constructs(checker, call) || dealsWithResult(checker, call),
  // A function that publishes diagnostics, or waits for them, often returns them as well.
  doesMore: (checker, call) => {
    const type = checker.getTypeAtLocation(call);
    const acts = awaitedOf(checker, type) !== type || hasEffects(checker.getResolvedSignature(call)?.declaration);
    return acts && !constructs(checker, call);
  },
  hasCallback: (checker, call) =>
    argumentsOf(call).some((argument) => {
      const type = checker.getTypeAtLocation(argument);
      return hasFlag(type, ts.TypeFlags.Any) || type.getCallSignatures().length > 0;
    }),
  // `map` as a `forEach` is poor style, but nothing is lost.
  onlyEffects: (checker, call) => {
    const [callback] = argumentsOf(call);
    const [signature] = callback ? checker.getTypeAtLocation(callback).getCallSignatures() : [];
    return !signature || isNullish(awaitedOf(checker, signature.getReturnType())) || hasEffects(signature.declaration);
  },
  insideTry: (_, call) =>
    !!ts.findAncestor(call, (node) =>
      ts.isFunctionLike(node) || ts.isSourceFile(node)
        ? 'quit'
        : ts.isTryStatement(node.parent) && node.parent.tryBlock === node,
    ),
  mutable: isMutable,
};

/** Many functions return an error that they have already logged, stored or sent. These do no more than make one. */
export function constructs(checker: ts.TypeChecker, call: Call): boolean {
  const callee = calleeOf(call);
  if (ts.isNewExpression(call) || ERROR_FACTORY.test(nameText(callee) ?? '')) return true;
  if (!ts.isIdentifier(callee) && receiverOf(call)?.kind !== ts.SyntaxKind.ThisKeyword) return false;
  return declarationsOf(symbolOf(checker, callee)).some((declaration) => {
    const { body } = implementationOf(initializerOf(declaration) ?? declaration) ?? {};
    const [first] = body && ts.isBlock(body) ? body.statements : [];
    const result = first && ts.isReturnStatement(first) ? first.expression : body;
    return !!result && ts.isNewExpression(result);
  });
}

function dealsWithResult(checker: ts.TypeChecker, call: Call): boolean {
  const body = ts.isNewExpression(call) ? undefined : implementationOf(checker.getResolvedSignature(call)?.declaration);
  return !!body && returnedBy(body).some((each) => ts.isIdentifier(each) && isDealtWith(checker, body, each.text));
}

function isEffect(node: ts.Node): boolean {
  if (isCall(node)) return ACTION.test(nameText(calleeOf(node)) ?? '');
  if (ts.isBinaryExpression(node)) return isAssignmentOperator(node);
  return ts.isExpressionStatement(node) || ts.isPostfixUnaryExpression(node) || ts.isDeleteExpression(node);
}

/** Whether a function is written out, and assigns or has a statement that is there for its effect. */
function hasEffects(candidate: ts.Node | undefined): boolean {
  const { body } = implementationOf(candidate) ?? {};
  return !!body && someDescendant(body.parent, isEffect);
}
