import ts from 'typescript';
import { awaitedOf, declarationsOf, hasFlag, isNullish, symbolOf } from '../../program/symbols';
import {
  argumentsOf,
  type Call,
  calleeOf,
  forEachDescendant,
  implementationOf,
  initializerOf,
  isAccess,
  isAssignment,
  isAssignmentOperator,
  isCall,
  nameOf,
  nameText,
  receiverOf,
  unwrap,
} from '../../program/syntax';
import { memo } from '../../program/memo';
import type { Excuse } from './presets';

const ERROR_FACTORY = /^(?:(?:create|make|build|new)\w*|[A-Z]\w*|)(?:Error|Exception)$/;

/** The situations that presets name, in which a call is made for something other than its result. */
export const EXCUSES: Readonly<Record<Excuse, (checker: ts.TypeChecker, call: Call) => boolean>> = {
  notConstructed: (checker, call) => !constructs(checker, call),
  // A function that publishes diagnostics often returns them as well.
  doesMore: (checker, call) =>
    !constructs(checker, call) && hasEffects(checker.getResolvedSignature(call)?.declaration),
  hasCallback: (checker, call) =>
    argumentsOf(call).some((argument) => {
      const type = checker.getTypeAtLocation(argument);
      return hasFlag(type, ts.TypeFlags.Any) || type.getCallSignatures().length > 0;
    }),
  // `map` as a `forEach` is poor style, but nothing is lost.
  onlyEffects: (checker, call) => {
    const [callback] = argumentsOf(call);
    const [signature] = callback ? checker.getTypeAtLocation(callback).getCallSignatures() : [];
    return !signature || isNullish(awaitedOf(checker, signature.getReturnType())) || hasEffects(callback);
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

/** Whether a function is written out, and assigns or has a statement that is there for its effect. */
function hasEffects(candidate: ts.Node | undefined): boolean {
  const { body } = implementationOf(candidate) ?? {};
  let found = false;
  if (body)
    forEachDescendant(
      body.parent,
      (node) =>
        (found ||=
          ts.isExpressionStatement(node) ||
          ts.isPostfixUnaryExpression(node) ||
          (ts.isBinaryExpression(node) && isAssignmentOperator(node))),
    );
  return found;
}

/** The texts of what a file makes mutable with `asMutable`, and the names of the functions it gives to `withMutations`. */
const mutablesIn = memo((file: ts.SourceFile) => {
  const found = new Set<string | undefined>();
  if (!/asMutable|withMutations/.test(file.text)) return found;
  forEachDescendant(file, (node) => {
    if (isCall(node) && nameText(calleeOf(node)) === 'withMutations') found.add(nameText(argumentsOf(node)[0]));
    if (isAssignment(node) && chainOf(node.right).methods.includes('asMutable')) found.add(node.left.getText());
  });
  found.delete(undefined);
  return found;
});

function chainOf(expression: ts.Expression): { root: ts.Expression; methods: (string | undefined)[] } {
  const methods: (string | undefined)[] = [];
  let root = unwrap(expression);
  while (isCall(root) && isAccess(calleeOf(root))) {
    methods.push(nameText(calleeOf(root)));
    root = receiverOf(root) ?? calleeOf(root);
  }
  return { root, methods };
}

/** Inside `withMutations` and after `asMutable`, Immutable's updates change the collection itself. */
function isMutable(checker: ts.TypeChecker, call: Call): boolean {
  const mutables = mutablesIn(call.getSourceFile());
  let value: ts.Expression | undefined = call;
  for (let steps = 0; value && steps < 8; steps++) {
    const { root, methods } = chainOf(value);
    const mode = methods.find((method) => method === 'asMutable' || method === 'asImmutable');
    if (mode) return mode === 'asMutable';
    if (mutables.has(root.getText())) return true;
    const declaration: ts.Node | undefined = symbolOf(checker, root)?.valueDeclaration;
    if (declaration && ts.isParameter(declaration)) {
      const { parent: callback } = declaration;
      const outer = callback.parent;
      // A collection that `reduce` threads through its callback is the one that it started with.
      if (isCall(outer) && nameText(calleeOf(outer)) === 'reduce') value = argumentsOf(outer)[1];
      else
        return isCall(outer) ? nameText(calleeOf(outer)) === 'withMutations' : mutables.has(nameText(nameOf(callback)));
    } else value = initializerOf(declaration);
  }
  return false;
}
