import ts from 'typescript';
import { valueDeclaredBy } from '../../program/attachment';
import { memo } from '../../program/memo';
import { declarationsTagged, filesTagged } from '../../program/tag-index';
import { hasModifier, nameOf, nameText } from '../../program/syntax';
import { membersOf } from '../../program/containers';
import { follow, linksIn } from './links';

/** What could be deprecated, judged by syntax alone. The checker is asked about nothing else. */
export interface Candidates {
  /** Names of deprecated items. */
  readonly names: ReadonlySet<string>;
  /** Names that may have a deprecated signature or type parameter. */
  readonly callees: ReadonlySet<string>;
  /** Names that may hold a deprecated member's key, as in `gauge[KEY]`. */
  readonly keys: ReadonlySet<string>;
  /** Values of deprecated members of literal unions. */
  readonly literals: ReadonlySet<string>;
  readonly hasIndexSignature: boolean;
  readonly hasModule: boolean;
}

interface Seeds {
  readonly names: string[];
  readonly callees: string[];
  readonly literals: string[];
  readonly computedNames: ts.Expression[];
  hasIndexSignature: boolean;
  hasModule: boolean;
}

export const candidatesIn: (program: ts.Program) => Candidates = memo((program) => {
  const seeds = filesTagged(program, 'deprecated').map(seedsIn);
  const links = program.getSourceFiles().map(linksIn);
  const aliases = links.map((each) => each.aliases);
  const all = [...aliases, ...links.map((each) => each.copies)];
  const computed = seeds
    .flatMap(({ computedNames }) => computedNames.map((name) => program.getTypeChecker().getTypeAtLocation(name)))
    .flatMap((type) => (type.isStringLiteral() ? type.value : []));
  const names = follow([...seeds.flatMap((each) => each.names), ...computed], aliases);
  return {
    names,
    callees: follow(
      seeds.flatMap((each) => each.callees),
      all,
    ),
    keys: follow(names, all),
    literals: new Set(seeds.flatMap((each) => each.literals)),
    hasIndexSignature: seeds.some((each) => each.hasIndexSignature),
    hasModule: seeds.some((each) => each.hasModule),
  };
});

/** A literal as `Candidates.literals` holds it. */
export function literalText(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
  return ts.isNumericLiteral(node) ? node.text : undefined;
}

const seedsIn = memo((file: ts.SourceFile): Seeds => {
  const seeds: Seeds = {
    names: [],
    callees: [],
    literals: [],
    computedNames: [],
    hasIndexSignature: false,
    hasModule: false,
  };
  const addItem = (item: ts.Node): void => {
    const name = nameOf(item);
    seeds.names.push(...namesOf(item));
    if (name && ts.isComputedPropertyName(name) && !ts.isPropertyAccessExpression(name.expression)) {
      seeds.computedNames.push(name.expression);
    }
    membersOf(item).forEach(addItem);
  };
  for (const item of declarationsTagged(file, 'deprecated')) {
    if (ts.isLiteralTypeNode(item)) seeds.literals.push(literalText(item.literal) ?? '');
    else if (ts.isIndexSignatureDeclaration(item)) seeds.hasIndexSignature = true;
    else if (!ts.isTypeParameterDeclaration(item)) addItem(item);
    if (ts.isSourceFile(item) || (ts.isModuleDeclaration(item) && ts.isStringLiteral(item.name)))
      seeds.hasModule = true;
    if (ts.isFunctionLike(item) || ts.isTypeParameterDeclaration(item) || valueDeclaredBy(item)) {
      // A constructor, a call signature or a type parameter goes by the name of what it stands in.
      const start = ts.isTypeParameterDeclaration(item) ? item.parent : item;
      seeds.callees.push(...namesOf(ts.findAncestor(start, (node) => namesOf(node).length > 0) ?? item));
    }
  }
  return seeds;
});

function namesOf(item: ts.Node): string[] {
  const name = nameText(nameOf(item) ?? item);
  const isDefault =
    ts.isExportAssignment(item) ||
    name === 'exports' ||
    (ts.canHaveModifiers(item) && hasModifier(item, ts.ModifierFlags.Default));
  return [...(name === undefined ? [] : [name]), ...(isDefault ? ['default'] : [])];
}
