import { ts } from '../../compiler';
import { symbolsNaming } from '../../program/types/heritage';
import { isLocal } from '../../program/modules/packages';
import { declarationsOf, displayName, symbolOf, typeArgumentsIn } from '../../program/types/symbols';
import { hasModifier, nameText } from '../../program/syntax/nodes';
import type { TypedFile } from '../../program/typed-file';
import { type Binding, typeParametersOf } from '../../program/types/written-type';
import { type Circumstances, wordingsOf } from '../../tags/explanation';
import { fillTemplate } from '../../tags/template';
import type { Failure } from './descend';
import { boundType, shorten, spellBinding, spellingsOfType, spellSelf } from './spell';

/** What the author has to say about one failure, with the placeholders filled in. */
export interface Explanation {
  readonly message: string;
  readonly label: string | undefined;
  readonly notes: readonly string[];
}

const DEFAULT_MESSAGE = '`{Self}` does not implement `{This}`';

export function explain({ program, checker }: TypedFile, failure: Failure, callee: ts.Node | undefined): Explanation {
  const {
    layer,
    node,
    self: [offender],
  } = failure;
  const self = spellSelf(checker, failure);
  const parameters = new Map<string, Binding>();
  const own =
    symbolsNaming(offender)
      .flatMap(declarationsOf)
      .map(typeParametersOf)
      .find((list) => list.length > 0) ?? [];
  // `@onUnimplementedFor` stands on the offending type, so its type parameters are in scope too.
  for (const [index, type] of (offender.aliasTypeArguments ?? typeArgumentsIn(checker, offender)).entries()) {
    if (layer.explanations.forSource.length > 0) parameters.set(own[index]?.name.text ?? '', type);
  }
  for (const parameter of declarationsOf(layer.symbol).flatMap(typeParametersOf)) {
    const binding = layer.bindings.get(parameter);
    if (binding) parameters.set(parameter.name.text, binding);
  }
  const calleeSymbol = callee && symbolOf(checker, callee);
  const circumstances: Circumstances = {
    site: failure.kind,
    direct: failure.direct,
    local: symbolsNaming(offender)
      .slice(0, 1)
      .flatMap(declarationsOf)
      .slice(0, 1)
      .some((each) => isLocal(program, each.getSourceFile())),
    callees: callee ? [callee.getText(), nameText(callee) ?? '', calleeSymbol ? displayName(calleeSymbol) : ''] : [],
    spellingsOf(name) {
      if (name === 'Self') return [self, ...spellingsOfType(checker, offender)];
      const binding = parameters.get(name);
      const type = binding && boundType(checker, binding);
      return type ? spellingsOfType(checker, type) : binding && [spellBinding(checker, binding)];
    },
  };
  const known = new Map([
    ['Self', shorten(self)],
    ['This', layer.name],
    ['ItemContext', itemContextOf(node)],
  ]);
  const fill = (template: string): string =>
    fillTemplate(template, (name) => {
      const binding = parameters.get(name);
      return known.get(name) ?? (binding && shorten(spellBinding(checker, binding)));
    });
  const { forSource, onTarget, fromOptions } = layer.explanations;
  const wordings = [...wordingsOf(forSource, circumstances), ...wordingsOf(onTarget, circumstances), ...fromOptions];
  const label = wordings.find((each) => each.label)?.label;
  return {
    message: fill(wordings.find((each) => each.message?.trim())?.message ?? DEFAULT_MESSAGE),
    label: label && fill(label),
    notes: wordings.flatMap(({ notes = [] }) => notes.map(fill)),
  };
}

function itemContextOf(node: ts.Node): string {
  const item = ts.findAncestor(node.parent, (each) => ts.isFunctionLike(each) || ts.isClassLike(each));
  if (!item) return 'a module';
  if (ts.isClassLike(item)) return 'a class';
  if (ts.isConstructorDeclaration(item)) return 'a constructor';
  if (ts.isAccessor(item)) return ts.isGetAccessor(item) ? 'a getter' : 'a setter';
  const noun =
    'asteriskToken' in item && item.asteriskToken
      ? 'generator'
      : ts.isMethodDeclaration(item) || ts.isMethodSignature(item)
        ? 'method'
        : 'function';
  return hasModifier(item, ts.ModifierFlags.Async) ? `an async ${noun}` : `a ${noun}`;
}
