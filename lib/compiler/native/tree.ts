/**
 * The native compiler's trees in the shape of the classic compiler's, and the only use of its internals.
 *
 * Its own nodes differ in ways that every analysis would have to know: JSDoc becomes nodes among the code, a base type
 * is no expression, and a hole in a pattern is an element. They also decode each field at each reading. So these nodes
 * are made from the same buffer, on demand, by the layout that the installed compiler declares.
 */
import type { RemoteSourceFile } from 'typescript-7/api/node/node.js';
import type { ast, Modules } from './modules';

type Slot = NativeNode | NodeList | undefined;
type NodeList = NativeNode[] & { pos: number; end: number; hasTrailingComma: boolean };

/** The classic compiler marks `declare global`. This bit is one that the native compiler leaves free. */
export const GLOBAL_AUGMENTATION = 1 << 30;

const NO_SLOTS: readonly Slot[] = [];
/** Fields that are seldom read, and that the compiler's own node decodes. */
const DELEGATED = `operator token keyword keywordToken phaseModifier isTypeOf isExportEquals multiLine rawText
  containsOnlyTriviaWhiteSpaces`.split(/\s+/);
const RENAMED: Readonly<Record<string, readonly string[]>> = {
  default: ['defaultType'],
  questionToken: ['questionToken', 'postfixToken'],
};

let modules: Modules;
let Kind: Record<keyof typeof ast.SyntaxKind, number>;
let Flags: Record<keyof typeof ast.NodeFlags, number>;
const modifierFlags: number[] = [];
/** Where each field of a node stands, in 32-bit words. */
const At = { kind: 0, pos: 0, end: 0, next: 0, parent: 0, data: 0, flags: 0, size: 0 };

export class NativeNode {
  private slots: readonly Slot[] | undefined = undefined;
  protected ownText: string | undefined = undefined;

  constructor(
    readonly kind: number,
    readonly pos: number,
    public end: number,
    readonly flags: number,
    readonly parent: NativeNode | undefined,
    readonly index: number,
    private readonly owner: NativeFile | undefined,
  ) {}

  /** The compiler's own node, for questions to the checker. */
  get remote(): ast.Node {
    return this.getSourceFile().tree.remote.getOrCreateNodeAtIndex(this.index);
  }

  get text(): string | undefined {
    if (this.kind > Kind.PrivateIdentifier) return undefined;
    return (this.ownText ??= this.plainName() ?? (this.remote as { text?: string }).text);
  }

  get isTypeOnly(): boolean {
    const { isTypeOnly, phaseModifier } = this.remote as { isTypeOnly?: boolean; phaseModifier?: number };
    return this.kind === Kind.ImportClause ? phaseModifier === Kind.TypeKeyword : isTypeOnly === true;
  }

  get modifierFlags(): number {
    // Those of JSDoc and of a dotted namespace's parts count, though they are not written.
    if (this.flags & Flags.JavaScriptFile || this.kind === Kind.ModuleDeclaration)
      return (this.remote as { modifierFlags?: number }).modifierFlags ?? 0;
    const { modifiers = [] } = this as { modifiers?: NodeList };
    return modifiers.reduce((flags, { kind }) => flags | (modifierFlags[kind] ?? 0), 0);
  }

  getSourceFile(): NativeFile {
    return this.owner ?? (this as unknown as NativeFile);
  }

  getStart(): number {
    if (this.kind === Kind.JsxText || this.flags & Flags.JSDoc) return this.remote.getStart();
    return this.pos === this.end ? this.pos : modules.ast.skipTrivia(this.getSourceFile().text, this.pos);
  }

  getEnd(): number {
    return this.end;
  }

  getFullStart(): number {
    return this.pos;
  }

  getWidth(): number {
    return this.end - this.getStart();
  }

  getText(): string {
    return this.getSourceFile().text.slice(this.getStart(), this.end);
  }

  getFullText(): string {
    return this.getSourceFile().text.slice(this.pos, this.end);
  }

  parts(): readonly Slot[] {
    return (this.slots ??= this.getSourceFile().tree.slotsOf(this));
  }

  forEachChild<Result>(
    visit: (node: NativeNode) => Result | undefined,
    visitList?: (nodes: NodeList) => Result | undefined,
  ): Result | undefined {
    for (const slot of this.parts()) {
      let result: Result | undefined;
      if (slot === undefined) continue;
      if (!Array.isArray(slot)) result = slot.flags & ~this.flags & Flags.Reparsed ? undefined : visit(slot);
      else if (visitList) result = visitList(slot);
      else for (const each of slot) if ((result = visit(each))) break;
      if (result) return result;
    }
    return undefined;
  }

  /** Most names stand in the text as they are, which is far cheaper to read than the string table. */
  private plainName(): string | undefined {
    if (this.kind !== Kind.Identifier || this.flags & (Flags.Reparsed | Flags.JSDoc)) return undefined;
    const { text } = this.getSourceFile();
    let start = this.end;
    for (; start > this.pos; start--) {
      const code = text.charCodeAt(start - 1);
      if (code <= 32 || code === 47) break;
      if (code > 126 || code === 92) return undefined;
    }
    return text.slice(start, this.end);
  }
}

/** A file whose tree is fetched when it is first needed. */
export class NativeFile extends NativeNode {
  readonly isDeclarationFile: boolean;
  private loaded: Tree | undefined;

  constructor(
    readonly fileName: string,
    text: string,
    /** The program that holds the file now. */
    public fetch: (fileName: string) => ast.SourceFile,
  ) {
    super(
      Kind.SourceFile,
      0,
      text.length,
      /\.[cm]?jsx?$/.test(fileName) ? Flags.JavaScriptFile : 0,
      undefined,
      1,
      undefined,
    );
    this.ownText = text;
    this.isDeclarationFile = /\.d\.(?:[^./]+\.)?[cm]?ts$/.test(fileName);
  }

  override get text(): string {
    return this.ownText ?? '';
  }

  get tree(): Tree {
    if (!this.loaded) {
      const remote = this.fetch(this.fileName);
      // The server decodes a file that is not UTF-8 in its own way.
      if (remote.end !== this.end) [this.ownText, this.end] = [remote.text, remote.end];
      this.loaded = new Tree(this, remote as unknown as RemoteSourceFile);
    }
    return this.loaded;
  }

  get externalModuleIndicator(): unknown {
    return this.tree.remote.externalModuleIndicator;
  }

  getLineAndCharacterOfPosition(position: number): ast.LineAndCharacter {
    return this.tree.remote.getLineAndCharacterOfPosition(position);
  }
}

class Tree {
  private readonly words: Int32Array;
  private readonly nodes: (NativeNode | undefined)[];

  constructor(
    private readonly file: NativeFile,
    readonly remote: RemoteSourceFile,
  ) {
    const { buffer, byteOffset, byteLength } = (remote as unknown as { view: DataView }).view;
    const [start, end] = [byteOffset + remote._offsetNodes, byteOffset + byteLength];
    this.words =
      start % 4 ? new Int32Array(buffer.slice(start, end)) : new Int32Array(buffer, start, (end - start) / 4);
    this.nodes = new Array<NativeNode | undefined>(this.words.length / At.size);
    this.nodes[1] = file;
  }

  nodeAt(index: number): NativeNode {
    const path: number[] = [];
    let at = this.unwrapped(index);
    for (; !this.nodes[at]; at = this.word(at, At.parent)) if (!this.isList(at) && !this.isCast(at)) path.push(at);
    return path.reduceRight((parent, each) => this.make(each, parent), this.nodes[at] as NativeNode);
  }

  slotsOf(node: NativeNode): readonly Slot[] {
    const { index } = node;
    const written = this.word(index, At.kind);
    const count = modules.protocol.childProperties[written as ast.SyntaxKind]?.length ?? 0;
    if (count === 0 || this.word(index + 1, At.parent) !== index) return NO_SLOTS;
    const present = written === Kind.SourceFile ? -1 : this.word(index, At.data);
    const slots: Slot[] = [];
    for (let order = 0, at = index + 1; order < count && at !== 0; order++) {
      const isPresent = present & (1 << order);
      slots.push(!isPresent ? undefined : this.isList(at) ? this.list(at, node) : this.make(this.unwrapped(at), node));
      if (isPresent) at = this.word(at, At.next);
    }
    // A property access has `?.` between its parts.
    return written === Kind.QualifiedName && node.kind !== written ? [slots[0], undefined, slots[1]] : slots;
  }

  /** The declarations that the compiler made of the comment in a span. */
  declaredIn(start: number, end: number): NativeNode[] {
    const kinds = [Kind.JSTypeAliasDeclaration, Kind.FunctionDeclaration, Kind.MethodDeclaration, Kind.Constructor];
    const found: NativeNode[] = [];
    for (let at = 2; at < this.nodes.length; at++) {
      const isInside = this.word(at, At.pos) >= start && this.word(at, At.end) <= end;
      if (isInside && kinds.includes(this.word(at, At.kind))) found.push(this.nodeAt(at));
    }
    return found;
  }

  /** The type of the `@satisfies` that the compiler has put inside parentheses. */
  satisfiedBy({ index }: NativeNode): NativeNode | undefined {
    const isOne = this.isCast(index + 1) && this.word(index + 1, At.kind) === Kind.SatisfiesExpression;
    return isOne ? this.nodeAt(this.word(index + 2, At.next)) : undefined;
  }

  private word(index: number, field: number): number {
    return this.words[index * At.size + field] ?? 0;
  }

  private isList(index: number): boolean {
    return this.word(index, At.kind) === -1;
  }

  /** JavaScript has no casts, so one there was made of a comment. */
  private isCast(index: number): boolean {
    if (this.file.flags === 0) return false;
    const kind = this.word(index, At.kind);
    return kind === Kind.AsExpression || kind === Kind.SatisfiesExpression;
  }

  private unwrapped(index: number): number {
    while (this.isCast(index)) index++;
    return index;
  }

  private list(index: number, parent: NativeNode): NodeList {
    const list = [] as unknown as NodeList;
    const hidden = Flags.Reparsed & ~parent.flags;
    for (let at = this.word(index, At.data) ? index + 1 : 0; at !== 0; at = this.word(at, At.next)) {
      const inner = this.unwrapped(at);
      if (!(this.word(inner, At.flags) & hidden)) list.push(this.make(inner, parent));
    }
    list.pos = this.word(index, At.pos);
    list.end = this.word(index, At.end);
    list.hasTrailingComma = (this.word(index, At.flags) & 1) !== 0;
    return list;
  }

  private make(index: number, parent: NativeNode): NativeNode {
    const known = this.nodes[index];
    if (known) return known;
    const kind = this.kindOf(index, parent);
    const flags = this.word(index, At.flags) | (kind === Kind.ModuleDeclaration ? this.globalFlag(index) : 0);
    const node = new NativeNode(
      kind,
      this.word(index, At.pos),
      this.word(index, At.end),
      flags,
      parent,
      index,
      this.file,
    );
    return (this.nodes[index] = node);
  }

  private kindOf(index: number, parent: NativeNode): number {
    const kind = this.word(index, At.kind);
    if (kind === Kind.TypeReference)
      return parent.kind === Kind.HeritageClause ? Kind.ExpressionWithTypeArguments : kind;
    if (kind === Kind.QualifiedName) {
      const isBase = parent.kind === Kind.ExpressionWithTypeArguments || parent.kind === Kind.PropertyAccessExpression;
      return isBase ? Kind.PropertyAccessExpression : kind;
    }
    if (kind === Kind.BindingElement) return this.word(index + 1, At.parent) === index ? kind : Kind.OmittedExpression;
    return kind === Kind.JSTypeAliasDeclaration ? Kind.TypeAliasDeclaration : kind;
  }

  private globalFlag(index: number): number {
    const { text } = this.file;
    const start = modules.ast.skipTrivia(text, this.word(index, At.pos));
    const isDotted = this.word(this.word(index, At.parent), At.kind) === Kind.ModuleDeclaration;
    return !isDotted && /^(?:declare\s+)?global\b/.test(text.slice(start, start + 40)) ? GLOBAL_AUGMENTATION : 0;
  }
}

/** Gives the nodes the fields that the installed compiler declares. */
export function shapeTrees(installed: Modules): void {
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

  const define = (name: string, get: (this: NativeNode) => unknown): void => {
    Object.defineProperty(NativeNode.prototype, name, { get, configurable: true });
  };
  const layouts = Object.entries(protocol.childProperties) as [string, readonly string[]][];
  for (const name of new Set([...layouts.flatMap(([, names]) => names), ...Object.keys(RENAMED)])) {
    const orders = new Int8Array(Kind.Count + 1).fill(-1);
    const written = RENAMED[name] ?? [name];
    for (const [kind, names] of layouts) orders[Number(kind)] = names.findIndex((each) => written.includes(each));
    define(name, function () {
      const order = orders[this.kind] ?? -1;
      return order < 0 ? undefined : this.parts()[order];
    });
  }
  for (const name of DELEGATED) {
    define(name, function () {
      return (this.remote as unknown as Record<string, unknown>)[name];
    });
  }
}
