import { ts } from '../../compiler';
import { memo } from '../../program/memo';
import { implementationOf, isAccess, nameText } from '../../program/syntax/nodes';
import { variableOf } from '../../program/syntax/scopes';
import { signaturesFor } from '../../program/types/signatures';
import { declarationsOf, hasFlag, resolveAlias, symbolOf, withoutNullish } from '../../program/types/symbols';
import { annotationOf } from '../../program/types/written-type';

export interface Callee {
  readonly signatures: readonly ts.Signature[];
  /** The declarations that speak for all its signatures: a variable, a property, the implementation of overloads. */
  readonly holders: readonly ts.Node[];
}

/** What a name, or a path of names, stands for. */
interface Named {
  readonly symbol: ts.Symbol | undefined;
  readonly type: ts.Type;
  readonly members: Map<string, Named | undefined>;
  readonly callees: Map<ts.SyntaxKind, Callee>;
}

const MAX_PATH = 8;
const NOTHING: Callee = { signatures: [], holders: [] };

/** Finds what calls call. However often `t` or `app.i18n.t` is called, the checker is asked about it once. */
export class Callees {
  private readonly namesIn = memo<object, Map<string, Named | undefined>>(() => new Map());

  /** `mayMatter` says which methods are worth the type of their receiver, where that has to be inferred. */
  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly mayMatter: (call: ts.CallExpression | ts.NewExpression) => boolean,
  ) {}

  of(call: ts.CallExpression | ts.NewExpression): Callee {
    const { checker } = this;
    const { expression } = call;
    if (ts.isPropertyAccessExpression(expression) && isInferred(expression) && !this.mayMatter(call)) return NOTHING;
    const named =
      this.declared(expression, 0) ??
      this.named(
        isAccess(expression) || ts.isIdentifier(expression) ? symbolOf(checker, expression) : undefined,
        checker.getTypeAtLocation(expression),
      );
    const callee = named.callees.get(call.kind) ?? {
      signatures: signaturesFor(call, named.type),
      holders: this.holdersOf(named.symbol, call),
    };
    named.callees.set(call.kind, callee);
    return callee;
  }

  /** Undefined where the declaration does not settle the type, as for a union that may be narrowed. */
  private declared(node: ts.Expression, depth: number): Named | undefined {
    const { checker } = this;
    const once = (
      known: Map<string, Named | undefined>,
      name: string,
      find: () => Named | undefined,
    ): Named | undefined => {
      if (!known.has(name)) known.set(name, find());
      return known.get(name);
    };
    if (ts.isIdentifier(node)) {
      const scope = variableOf(node) ?? ts.findAncestor(node, ts.isModuleBlock) ?? this;
      return once(this.namesIn(scope), node.text, () => this.settled(symbolOf(checker, node)));
    }
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      const owner = ts.findAncestor(
        node,
        (each) => (ts.isFunctionLike(each) && !ts.isArrowFunction(each)) || ts.isClassElement(each),
      );
      return once(this.namesIn(owner ?? this), 'this', () =>
        this.named(undefined, checker.getApparentType(checker.getTypeAtLocation(node))),
      );
    }
    const owner = ts.isPropertyAccessExpression(node) && depth < MAX_PATH && this.declared(node.expression, depth + 1);
    if (!owner) return undefined;
    const name = node.name.text;
    return once(owner.members, name, () => this.settled(resolveAlias(checker, owner.type.getProperty(name))));
  }

  private settled(symbol: ts.Symbol | undefined): Named | undefined {
    const type = symbol && withoutNullish(this.checker.getTypeOfSymbol(symbol));
    return type && hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection)
      ? this.named(symbol, type)
      : undefined;
  }

  private named(symbol: ts.Symbol | undefined, type: ts.Type): Named {
    return { symbol, type, members: new Map(), callees: new Map() };
  }

  private holdersOf(symbol: ts.Symbol | undefined, call: ts.Node): ts.Node[] {
    return declarationsOf(symbol).flatMap((declaration): ts.Node[] => {
      if (ts.isClassLike(declaration)) {
        return ts.isNewExpression(call)
          ? [declaration, ...declaration.members.filter((each) => ts.isConstructorDeclaration(each) && each.body)]
          : [];
      }
      if (ts.isFunctionLike(declaration) && !ts.isAccessor(declaration))
        return implementationOf(declaration) ? [declaration] : [];
      if (!ts.isBindingElement(declaration)) return [declaration];
      const name = nameText(declaration.propertyName ?? declaration.name);
      const property =
        name === undefined ? undefined : this.checker.getTypeAtLocation(declaration.parent).getProperty(name);
      return [
        declaration,
        ...declarationsOf(property).filter((each) => !ts.isFunctionLike(each) && !ts.isBindingElement(each)),
      ];
    });
  }
}

/** Whether a path starts at a result, or at a local variable without a written type. */
function isInferred(path: ts.Expression): boolean {
  let root = path;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  if (!ts.isIdentifier(root)) return root.kind !== ts.SyntaxKind.ThisKeyword;
  const declaration = variableOf(root)?.declarations[0]?.parent;
  if (!declaration || !ts.hasOnlyExpressionInitializer(declaration) || annotationOf(declaration)) return false;
  const value = declaration.initializer;
  return !value || !(ts.isObjectLiteralExpression(value) || ts.isNewExpression(value));
}
