/** The numbers by which the installed compiler lays out a tree in its buffer. */
import { fill } from '../fill';
import type { ast, Modules } from './modules';

export let modules: Modules;
export let Kind: Record<keyof typeof ast.SyntaxKind, number>;
export let Flags: Record<keyof typeof ast.NodeFlags, number>;
/** By the kind of the keyword. */
export const modifierFlags: number[] = [];
/** Where each field of a node stands, in bytes. */
export const At = { kind: 0, pos: 0, end: 0, next: 0, parent: 0, data: 0, flags: 0, size: 0 };

/** The classic compiler marks `declare global`. This bit is one that the native compiler leaves free. */
export const GLOBAL_AUGMENTATION = 1 << 30;

export function readLayout(installed: Modules): void {
  modules = installed;
  [Kind, Flags] = [fill({}, installed.ast.SyntaxKind), fill({}, installed.ast.NodeFlags)];
  for (const [name, flag] of Object.entries(installed.sync.ModifierFlags)) {
    const kind = (Kind as Partial<Record<string, number>>)[`${name.replace('Ambient', 'Declare')}Keyword`];
    if (kind !== undefined) modifierFlags[kind] = Number(flag);
  }
  const { protocol } = installed;
  Object.assign(At, {
    kind: protocol.NODE_OFFSET_KIND,
    pos: protocol.NODE_OFFSET_POS,
    end: protocol.NODE_OFFSET_END,
    next: protocol.NODE_OFFSET_NEXT,
    parent: protocol.NODE_OFFSET_PARENT,
    data: protocol.NODE_OFFSET_DATA,
    flags: protocol.NODE_OFFSET_FLAGS,
    size: protocol.NODE_LEN,
  });
}
