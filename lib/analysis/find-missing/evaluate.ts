import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { isTypeWrapper, type SourceCode, stripTypes, variableOf } from '../../program/estree';

/** An argument whose value is certain. */
export interface Input {
  readonly value: unknown;
  /** The array literal that has one element for each value, inline or behind a constant. */
  readonly literal: TSESTree.ArrayExpression | undefined;
}

type IsReader = (call: TSESTree.CallExpression) => boolean;

const READING_METHODS = new Set('at concat includes indexOf join lastIndexOf slice toReversed toSorted'.split(' '));
const MAX_DEPTH = 16;
/** Stops `[...a, ...a]` over a chain of constants from doubling without end. */
const MAX_COMPUTED_LENGTH = 1_000_000;

/** Works out the values of expressions that cannot change. `isReader` names the calls that only read an array. */
export class Evaluator {
  private readonly constants = new Map<TSESLint.Scope.Variable, Input | undefined>();

  constructor(
    private readonly sourceCode: SourceCode,
    private readonly isReader: IsReader,
  ) {}

  evaluate(wrapped: TSESTree.Node, depth = 0): Input | undefined {
    const node = stripTypes(wrapped);
    if (node.type === AST_NODE_TYPES.Literal) return { value: node.value, literal: undefined };
    if (depth > MAX_DEPTH) return undefined;
    if (node.type === AST_NODE_TYPES.ArrayExpression) return this.array(node, depth);
    if (node.type === AST_NODE_TYPES.Identifier && node.name !== 'undefined') return this.constant(node, depth);
    const special = node.type === AST_NODE_TYPES.CallExpression ? this.call(node, depth) : undefined;
    if (special) return special;
    const result = this.isSettled(node, depth) && ASTUtils.getStaticValue(node, this.sourceCode.getScope(node));
    return result ? { value: result.value, literal: undefined } : undefined;
  }

  private array(node: TSESTree.ArrayExpression, depth: number): Input | undefined {
    const values: unknown[] = [];
    for (const element of node.elements) {
      const spread = element?.type === AST_NODE_TYPES.SpreadElement;
      const item = element ? this.evaluate(spread ? element.argument : element, depth + 1) : { value: undefined };
      if (!item) return undefined;
      const items = spread ? itemsOf(item.value) : [item.value];
      if (!items || values.length + items.length > MAX_COMPUTED_LENGTH) return undefined;
      for (const each of items) values.push(each);
    }
    const plain = node.elements.every((element) => element && element.type !== AST_NODE_TYPES.SpreadElement);
    return { value: values, literal: plain ? node : undefined };
  }

  /** The usual ways to make an array that `getStaticValue` does not know, or whose literal it would hide. */
  private call({ callee, arguments: [first, ...rest] }: TSESTree.CallExpression, depth: number): Input | undefined {
    if (callee.type !== AST_NODE_TYPES.MemberExpression || !first || rest.length > 0) return undefined;
    const method = ASTUtils.getPropertyName(callee);
    if (method !== 'split' && method !== 'from' && method !== 'freeze') return undefined;
    const argument = this.evaluate(first, depth + 1);
    const owner = callee.object.type === AST_NODE_TYPES.Identifier ? callee.object.name : undefined;
    if (owner === 'Object' && method === 'freeze') return argument;
    let value: readonly unknown[] | undefined;
    if (owner === 'Array' && method === 'from') value = itemsOf(argument?.value);
    else if (method === 'split' && typeof argument?.value === 'string') {
      const text = this.evaluate(callee.object, depth + 1)?.value;
      value = typeof text === 'string' ? text.split(argument.value) : undefined;
    }
    return value && { value, literal: undefined };
  }

  private constant(node: TSESTree.Identifier, depth: number): Input | undefined {
    const variable = variableOf(this.sourceCode, node);
    if (!variable) return undefined;
    if (!this.constants.has(variable)) {
      this.constants.set(variable, undefined);
      this.constants.set(variable, this.valueOf(variable, depth));
    }
    return this.constants.get(variable);
  }

  private valueOf(
    { defs: [definition, ...others], references }: TSESLint.Scope.Variable,
    depth: number,
  ): Input | undefined {
    const declarator = definition?.node;
    if (declarator?.type !== AST_NODE_TYPES.VariableDeclarator || others.length > 0) return undefined;
    const { id, init, parent } = declarator;
    const uses = references.filter((reference) => !reference.init);
    if (!init || id.type !== AST_NODE_TYPES.Identifier || uses.some((use) => use.isWrite())) return undefined;
    const input = this.evaluate(init, depth + 1);
    if (typeof input?.value !== 'object') return input;
    const frozen = /\bas\s+const$|^Object\.freeze\(/.test(this.sourceCode.getText(init));
    const shared = parent.parent.type === AST_NODE_TYPES.ExportNamedDeclaration;
    // A read of an element that is itself an array hands out something that can be changed.
    const isFlat = Array.isArray(input.value) && input.value.every((item) => typeof item !== 'object' || item === null);
    return frozen || (!shared && isFlat && uses.every(({ identifier }) => this.onlyReads(identifier)))
      ? input
      : undefined;
  }

  private onlyReads(use: TSESTree.Node): boolean {
    const { parent } = use;
    if (isTypeWrapper(parent)) return this.onlyReads(parent);
    if (parent?.type === AST_NODE_TYPES.CallExpression) return this.isReader(parent);
    if (parent?.type === AST_NODE_TYPES.ForOfStatement) return parent.right === use;
    if (parent?.type !== AST_NODE_TYPES.MemberExpression) {
      return parent?.type === AST_NODE_TYPES.SpreadElement || parent?.type === AST_NODE_TYPES.TSTypeQuery;
    }
    const outer = parent.parent;
    if (outer.type === AST_NODE_TYPES.CallExpression && outer.callee === parent) {
      return READING_METHODS.has(ASTUtils.getPropertyName(parent) ?? '');
    }
    return (
      outer.type === AST_NODE_TYPES.BinaryExpression ||
      outer.type === AST_NODE_TYPES.TemplateLiteral ||
      outer.type === AST_NODE_TYPES.CallExpression ||
      outer.type === AST_NODE_TYPES.VariableDeclarator ||
      outer.type === AST_NODE_TYPES.ReturnStatement
    );
  }

  /** `getStaticValue` trusts any `const`, also an array that is pushed to, so each variable is checked first. */
  private isSettled(node: TSESTree.Node, depth: number): boolean {
    return this.sourceCode.getTokens(node).every(({ value, range }) => {
      if (Number(value) > MAX_COMPUTED_LENGTH) return false;
      const variable = ASTUtils.findVariable(this.sourceCode.getScope(node), value);
      const use = variable?.references.find(({ identifier }) => identifier.range[0] === range[0])?.identifier;
      if (use?.type !== AST_NODE_TYPES.Identifier || variable?.defs.length === 0) return true;
      return this.constant(use, depth + 1) !== undefined;
    });
  }
}

function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (typeof value === 'string') return Array.from(value);
  return Array.isArray(value) ? value : undefined;
}
