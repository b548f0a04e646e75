/** What the options say about a use. It is the same for every file, so one file can judge the uses in another. */
import path from 'node:path';
import { ts } from '../../compiler';
import { perProgram } from '../../program/memo';
import { projectFolderOf } from '../../program/modules/packages';
import { type Specifier, SpecifierTable } from '../../program/modules/specifiers';
import { isRelative } from '../../program/replacements/module-files';
import { nameOf, nameText } from '../../program/syntax/nodes';
import { type Advice, noticeOf } from '../../tags/deprecation';
import type { Deprecation } from './decide';
import { allowedBy, isInDeprecatedCode } from './exemptions';
import type { Use } from './use';

export interface Options {
  allow: Specifier[];
  allowInDeprecated: boolean;
  replacements: { item: Specifier; replacement: string; from?: string }[];
}

export interface Instruction extends Advice {
  /** Where `from` is looked up. Without it, that is the folder of the use. */
  readonly folder: string | undefined;
  /** It was read out of a sentence, so a reader must confirm it. */
  readonly isProse?: boolean;
}

export interface Policy {
  readonly isWanted: (use: Use) => boolean;
  /** The replacements that the options, and then the tag, declare for a use. */
  readonly instructionsFor: (use: Use) => readonly Instruction[];
}

export const policyOf: (program: ts.Program, options: Partial<Options>) => Policy = perProgram((program, options) => {
  const { allow = [], allowInDeprecated = false, replacements = [] } = options;
  const isAllowed = allowedBy(program, allow);
  const folder = projectFolderOf(program);
  const entries = replacements.map(({ item, replacement, from }) => ({
    table: new SpecifierTable([item]),
    instruction: { replacement: replacement.trim(), from, folder: isRelative(from ?? '') ? folder : undefined },
  }));
  return {
    isWanted: (use) =>
      !isAllowed(use) && !(allowInDeprecated && isInDeprecatedCode(program.getTypeChecker(), use.node)),
    instructionsFor(use) {
      const { item, kind } = use.deprecation;
      // A constructor or a call signature goes by the name of what it is called through.
      const name =
        nameText(ts.isLiteralTypeNode(item) ? item.literal : nameOf(item)) ?? use.reference?.symbols[0]?.name;
      const chosen = entries.filter(({ table }) => table.matching(program, item, name).length > 0);
      const own = kind === 'container' ? undefined : instructionOf(use.deprecation);
      return [...chosen.map(({ instruction }) => instruction), ...(own ? [own] : [])];
    },
  };
});

function folderOf(bearer: ts.Node): string {
  return path.dirname(bearer.getSourceFile().fileName);
}

/** What a tag declares. With only `from`, the item has moved and kept its name. */
export function instructionOf({ tag, bearer }: Deprecation): Instruction | undefined {
  const { from, replacement = from === undefined ? undefined : nameText(nameOf(bearer)) } = noticeOf(tag);
  return replacement === undefined ? undefined : { replacement, from, folder: folderOf(bearer) };
}

/** What a tag's sentences offer. */
export function hintsOf({ tag, bearer, kind }: Deprecation): Instruction[] {
  return (kind === 'container' ? [] : noticeOf(tag).hints).map((hint) => ({
    ...hint,
    folder: folderOf(bearer),
    isProse: true,
  }));
}
