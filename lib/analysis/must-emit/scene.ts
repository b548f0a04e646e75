import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../../compiler';
import type { SourceCode } from '../../program/estree';
import { hasFlag, symbolOf, withoutNullish } from '../../program/types/symbols';
import type { TypedFile } from '../../program/typed-file';
import type { Debts } from './debts';

/** Code path analysis speaks ESTree and types are the compiler's, so this analysis needs both views of a file. */
export interface Scene {
  readonly sourceCode: SourceCode;
  readonly typed: TypedFile;
  readonly debts: Debts;
}

export function compilerNode({ sourceCode }: Scene, node: TSESTree.Node): ts.Node {
  const found = sourceCode.parserServices?.esTreeNodeToTSNodeMap?.get(node);
  if (!found) throw new Error('The parser gave a program but no map of its nodes');
  return found;
}

/** The type of an expression at its place, after narrowing. */
export function narrowedTypeOf(scene: Scene, node: TSESTree.Node): ts.Type {
  return scene.typed.checker.getTypeAtLocation(compilerNode(scene, node));
}

/**
 * The type of an expression, from declarations alone where they settle it. To narrow a variable the checker walks back
 * through every branch before it, so doing that for each use would cost the square of a function's size.
 */
export function typeOf({ checker }: TypedFile, node: ts.Node): ts.Type {
  return declaredTypeOf(checker, node) ?? checker.getTypeAtLocation(node);
}

function declaredTypeOf(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  let type: ts.Type | undefined;
  if (ts.isCallExpression(node)) {
    const [signature, ...overloads] = declaredTypeOf(checker, node.expression)?.getCallSignatures() ?? [];
    return overloads.length === 0 && !signature?.typeParameters ? signature?.getReturnType() : undefined;
  }
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
    const symbol = ts.isIdentifier(node)
      ? symbolOf(checker, node)
      : declaredTypeOf(checker, node.expression)?.getProperty(node.name.text);
    type = symbol && withoutNullish(checker.getTypeOfSymbol(symbol));
  }
  return type && hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.String | ts.TypeFlags.Number) ? type : undefined;
}
