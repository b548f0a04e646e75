import { ts } from '../../compiler';
import { type Call, calleeOf, implementationOf, initializerOf, nameText, unwrap } from '../../program/syntax/nodes';
import { declarationsOf, displayName, symbolOf } from '../../program/types/symbols';

/** The first word of a name that promises something which exists already. */
const LOOK_UP = /^[#$_]*(?:get|find|current|active|peek|look_?[uU]p)(?![a-z])/;

/** Whether a call is of a function that has no visible body, and whose name says that it looks a value up. */
export function isLookUp(checker: ts.TypeChecker, call: Call): boolean {
  if (ts.isNewExpression(call)) return false;
  const callee = calleeOf(call);
  const symbol = symbolOf(checker, callee);
  const signature = checker.getResolvedSignature(call)?.declaration;
  const names = [
    symbol ? displayName(symbol) : nameText(callee),
    signature && nameText(ts.getNameOfDeclaration(signature)),
  ];
  return names.some((name) => LOOK_UP.test(name ?? '')) && ![signature, ...declarationsOf(symbol)].some(showsBody);
}

function showsBody(declaration: ts.Node | undefined): boolean {
  const initializer = initializerOf(declaration);
  return !!implementationOf(initializer ? unwrap(initializer) : declaration);
}
