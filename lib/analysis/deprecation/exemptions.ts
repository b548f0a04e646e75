import { type TypeOrValueSpecifier, typeMatchesSomeSpecifier } from '@typescript-eslint/type-utils';
import ts from 'typescript';
import { tagOn } from '../../program/doc-comments';
import { SpecifierTable } from '../../program/specifiers';
import { declarationsOf } from '../../program/symbols';
import type { TypedFile } from '../../program/typed-file';
import { isSignature } from './meaning';
import type { Use } from './use';

/** Returns a test for the `allow` option. As in typescript-eslint, it may name the item or the item's type. */
export function allowedBy(
  { program, checker }: TypedFile,
  allow: readonly TypeOrValueSpecifier[],
): (use: Use) => boolean {
  const table = new SpecifierTable<unknown>(allow);
  return ({ node, name, deprecation: { item, bearer } }) =>
    allow.length > 0 &&
    ([table.matching(program, item, name), table.matching(program, item), table.matching(program, bearer)].flat()
      .length > 0 ||
      typeMatchesSomeSpecifier(checker.getTypeAtLocation(node), [...allow], program));
}

export function isInDeprecatedCode(checker: ts.TypeChecker, node: ts.Node): boolean {
  const isTagged = (each: ts.Node): boolean => tagOn(each, 'deprecated') !== undefined;
  return !!ts.findAncestor(node, (ancestor) => {
    if (isTagged(ancestor)) return true;
    if (!isSignature(ancestor) || !ancestor.name || !checker.isImplementationOfOverload(ancestor)) return false;
    const overloads = declarationsOf(checker.getSymbolAtLocation(ancestor.name)).filter(isSignature);
    return overloads.every((overload) => overload === ancestor || isTagged(overload));
  });
}
