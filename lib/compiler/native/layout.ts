/** The numbers by which the installed compiler lays out a tree in its buffer. */
import type { ast, Modules } from './modules';

export let modules: Modules;
export let Kind: Record<keyof typeof ast.SyntaxKind, number>;
export let Flags: Record<keyof typeof ast.NodeFlags, number>;
/** By the kind of the keyword. */
export const modifierFlags: number[] = [];
/** Where each field of a node stands, in 32-bit words. */
export const At = { kind: 0, pos: 0, end: 0, next: 0, parent: 0, data: 0, flags: 0, size: 0 };

/** The classic compiler marks `declare global`. This bit is one that the native compiler leaves free. */
export const GLOBAL_AUGMENTATION = 1 << 30;

export function readLayout(installed: Modules): void {
  modules = installed;
  // An enum with its reverse names is a dictionary, which is slow to read from.
  const plain = (values: object): never =>
    JSON.parse(
      JSON.stringify(Object.fromEntries(Object.entries(values).filter(([name]) => isNaN(Number(name))))),
    ) as never;
  [Kind, Flags] = [plain(installed.ast.SyntaxKind), plain(installed.ast.NodeFlags)];
  for (const [name, flag] of Object.entries(installed.sync.ModifierFlags)) {
    const kind = (Kind as Partial<Record<string, number>>)[`${name.replace('Ambient', 'Declare')}Keyword`];
    if (kind !== undefined) modifierFlags[kind] = Number(flag);
  }
  const { protocol } = installed;
  Object.assign(At, {
    kind: protocol.NODE_OFFSET_KIND / 4,
    pos: protocol.NODE_OFFSET_POS / 4,
    end: protocol.NODE_OFFSET_END / 4,
    next: protocol.NODE_OFFSET_NEXT / 4,
    parent: protocol.NODE_OFFSET_PARENT / 4,
    data: protocol.NODE_OFFSET_DATA / 4,
    flags: protocol.NODE_OFFSET_FLAGS / 4,
    size: protocol.NODE_LEN / 4,
  });
}
