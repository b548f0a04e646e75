import { ts } from '../../compiler';
import { armsOf, declarationsOf, displayName, hasFlag, isNullish, symbolOf } from '../../program/types/symbols';
import { forEachDescendant } from '../../program/syntax/nodes';
import { type Binding, isWritten } from '../../program/types/written-type';
import type { Blame } from './blame';
import { mentionsTypeParameter } from './target';

const MAX_TYPE_LENGTH = 60;
const MAX_DEPTH = 8;
const CLOSERS = new Map([
  ['<', '>'],
  ['{', ' }'],
  ['[', ']'],
  ['(', ')'],
]);

/** Cuts a long type at a member, and closes the brackets that are open there. */
export function shorten(type: string): string {
  if (type.length <= MAX_TYPE_LENGTH) return type;
  const head = type.slice(0, MAX_TYPE_LENGTH);
  const kept = /^.*(?:[;,|&{] |[<[(])/.exec(head)?.[0] ?? head;
  const open: string[] = [];
  for (const [token] of kept.matchAll(/"(?:[^"\\]|\\.)*"|=>|[<>{}[\]()]/g)) {
    if (CLOSERS.has(token)) open.push(CLOSERS.get(token) ?? '');
    else if (token.length === 1) open.pop();
  }
  return `${kept}…${open.reverse().join('')}`;
}

/** The literals of a type that is a union of nothing else. */
export function literalsOf(type: ts.Type): readonly ts.Type[] {
  const arms = armsOf(type).filter((arm) => !isNullish(arm));
  const isLiterals = arms.every((arm) => hasFlag(arm, ts.TypeFlags.Literal | ts.TypeFlags.TemplateLiteral));
  return isLiterals && !arms.every((arm) => hasFlag(arm, ts.TypeFlags.BooleanLiteral)) ? arms : [];
}

/** `{Self}`. A literal is widened, unless its value is what is wrong with it. */
export function spellSelf(checker: ts.TypeChecker, { self, whole, layer }: Blame): string {
  const wanted = armsOf(layer.target.type);
  const isAboutValue = (type: ts.Type): boolean =>
    literalsOf(layer.target.type).length > 0 ||
    wanted.some(
      (arm) =>
        hasFlag(arm, ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral) &&
        checker.getBaseTypeOfLiteralType(arm) === checker.getBaseTypeOfLiteralType(type),
    );
  const spellings = (whole ? [whole] : self).map((type) =>
    checker.typeToString(isAboutValue(type) ? type : checker.getBaseTypeOfLiteralType(type)),
  );
  return [...new Set(spellings)].join(' | ');
}

/** The ways in which a filter may name a type: as it is, widened, or without its type arguments. */
export function spellingsOfType(checker: ts.TypeChecker, type: ts.Type): string[] {
  const symbols = [type.aliasSymbol, type.getSymbol()].filter((symbol) => symbol !== undefined);
  const texts = [type, checker.getBaseTypeOfLiteralType(type)].map((each) =>
    checker.typeToString(each, undefined, ts.TypeFormatFlags.NoTruncation),
  );
  return [...texts, ...symbols.map(displayName)];
}

/** The type that a type parameter stands for, if the checker has one for it. */
export function boundType(checker: ts.TypeChecker, binding: Binding, depth = 0): ts.Type | undefined {
  if (!isWritten(binding)) return binding;
  const next = depth < MAX_DEPTH ? bindingAt(checker, binding.node, binding) : undefined;
  if (next) return boundType(checker, next, depth + 1);
  return mentionsTypeParameter(checker, binding.node) ? undefined : checker.getTypeFromTypeNode(binding.node);
}

export function spellBinding(checker: ts.TypeChecker, binding: Binding, depth = 0): string {
  const type = boundType(checker, binding);
  if (type || !isWritten(binding)) return type ? checker.typeToString(type) : '';
  const { node } = binding;
  const { text } = node.getSourceFile();
  let [spelt, end] = ['', node.getStart()];
  const substitute = (inner: ts.Node): void => {
    const next = depth < MAX_DEPTH ? bindingAt(checker, inner, binding) : undefined;
    if (next)
      [spelt, end] = [spelt + text.slice(end, inner.getStart()) + spellBinding(checker, next, depth + 1), inner.end];
  };
  substitute(node);
  forEachDescendant(node, substitute);
  return (spelt + text.slice(end, node.end)).replace(/\s+/g, ' ');
}

function bindingAt(
  checker: ts.TypeChecker,
  node: ts.Node,
  { bindings }: Extract<Binding, { node: ts.Node }>,
): Binding | undefined {
  const parameter = ts.isTypeReferenceNode(node)
    ? declarationsOf(symbolOf(checker, node.typeName)).find(ts.isTypeParameterDeclaration)
    : undefined;
  return parameter && bindings.get(parameter);
}
