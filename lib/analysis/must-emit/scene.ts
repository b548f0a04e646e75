import type { TSESTree } from '@typescript-eslint/utils';
import type { ts } from '../../compiler';
import type { SourceCode } from '../../program/estree';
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
