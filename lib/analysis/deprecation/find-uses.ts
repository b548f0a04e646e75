import ts from 'typescript';
import { moduleSpecifiersIn } from '../../program/reach';
import { forEachDescendant, isAccess, lastName, nameText, wrapped } from '../../program/syntax';
import type { TypedFile } from '../../program/typed-file';
import { type Candidates, candidatesIn, literalText } from './candidates';
import { deprecationOf, moduleDeprecation } from './decide';
import { computedMentionsAt, type Mention, mentionsAt } from './mention';
import { isRepeat } from './one-cause';
import { referenceOf } from './reference';
import { invocationOf } from './role';
import { literalUse, moduleUse, typeArgumentUses } from './unnamed-uses';
import type { Use } from './use';

const { SyntaxKind: Kind } = ts;

/** The uses of deprecated things in a file: at most one for each node, and one for each cause. */
export function usesIn({ program, checker, file }: TypedFile): Use[] {
  const candidates = candidatesIn(program);
  const { names, callees, literals, hasIndexSignature } = candidates;
  const imported = candidates.hasModule ? namesFromDeprecatedModules(checker, file) : new Set();
  const found = new Map<ts.Node, Use>();
  const add = (use: Use | undefined): void => {
    if (use && !found.has(use.node)) found.set(use.node, use);
  };
  const check = (mentions: readonly Mention[]): void => {
    for (const mention of mentions) add(useOf(checker, mention));
  };
  const visitName = (node: ts.Node, text: string): void => {
    if (names.has(text) || imported.has(text)) check(mentionsAt(node));
    else if (callees.has(text) && invocationOf(wrapped(wholeOf(node)))) check(mentionsAt(node));
    else if (hasIndexSignature) check(mentionsAt(node).filter(({ form }) => form !== 'name'));
    if (callees.has(text)) typeArgumentUses(checker, wholeOf(node)).forEach(add);
  };
  const visitKey = (key: ts.Expression): void => {
    if (hasIndexSignature || mayBeKey(key, candidates)) check(computedMentionsAt(key));
  };
  const computedKeys: ts.Expression[] = [];

  forEachDescendant(file, (node) => {
    switch (node.kind) {
      case Kind.Identifier:
      case Kind.PrivateIdentifier:
        visitName(node, (node as ts.MemberName).text);
        break;
      case Kind.StringLiteral:
      case Kind.NoSubstitutionTemplateLiteral:
      case Kind.NumericLiteral:
        visitName(node, (node as ts.LiteralExpression).text);
        if (literals.size > 0 && literals.has(literalText(node) ?? '')) add(literalUse(checker, node));
        break;
      case Kind.SuperKeyword:
        if (invocationOf(node) && callees.has(baseClassName(node) ?? '')) check(mentionsAt(node));
        break;
      case Kind.ElementAccessExpression:
        computedKeys.push((node as ts.ElementAccessExpression).argumentExpression);
        break;
      case Kind.ComputedPropertyName:
        computedKeys.push((node as ts.ComputedPropertyName).expression);
        break;
      default:
    }
  });
  computedKeys.forEach(visitKey);
  for (const specifier of candidates.hasModule ? moduleSpecifiersIn(file) : []) add(moduleUse(checker, specifier));
  return [...found.values()].filter((use) => !isRepeat(checker, use, found)).sort((a, b) => a.node.pos - b.node.pos);
}

function useOf(checker: ts.TypeChecker, mention: Mention): Use | undefined {
  const reference = referenceOf(checker, mention);
  const deprecation = deprecationOf(checker, reference);
  if (!deprecation || ts.isTypeParameterDeclaration(deprecation.item)) return undefined;
  const { node } = mention;
  const name = node.kind === Kind.SuperKeyword ? baseClassName(node) : keyName(mention, reference.symbols[0]);
  return { node, name: name ?? node.getText(), deprecation, reference };
}

/** A computed key is reported under the member's own name, since the expression that holds the key is fine. */
function keyName({ node, form }: Mention, symbol: ts.Symbol | undefined): string | undefined {
  if (form === 'name' || !(ts.isElementAccessExpression(node.parent) || ts.isComputedPropertyName(node.parent)))
    return nameText(node);
  return symbol && !symbol.name.startsWith('__@') ? symbol.name : `[${node.getText()}]`;
}

function mayBeKey(key: ts.Expression, { keys, callees }: Candidates): boolean {
  const text = nameText(key) ?? '';
  return keys.has(text) || callees.has(text);
}

/** A name with its qualifier. */
function wholeOf(node: ts.Node): ts.Node {
  const { parent } = node;
  return (isAccess(parent) || ts.isQualifiedName(parent)) && lastName(parent) === node ? parent : node;
}

function baseClassName(node: ts.Node): string | undefined {
  const clause = ts
    .findAncestor(node, ts.isClassLike)
    ?.heritageClauses?.find(({ token }) => token === Kind.ExtendsKeyword);
  return nameText(clause?.types[0]?.expression);
}

/** A deprecated module may pass on any name through `export *`, so the names come from this file's imports of it. */
function namesFromDeprecatedModules(checker: ts.TypeChecker, file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  for (const specifier of moduleSpecifiersIn(file)) {
    if (!moduleDeprecation(checker, specifier)) continue;
    const { parent } = specifier;
    forEachDescendant(
      ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) ? parent : parent.parent,
      (node) => {
        if (ts.isIdentifier(node)) names.add(node.text);
      },
    );
  }
  return names;
}
