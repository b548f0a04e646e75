import path from 'node:path';
import { ts } from '../../compiler';
import { isModule, nameOf, nameText } from '../../program/syntax/nodes';
import { type Advice, noticeOf } from '../../tags/deprecation';
import type { Use } from './use';

export interface Description {
  readonly subject: 'item' | 'signature' | 'module' | 'typeParameter';
  /** The parts of the first line, each empty or with its own punctuation. */
  readonly data: { readonly name: string; readonly since: string; readonly advice: string };
  readonly note: string | undefined;
  readonly help: string | undefined;
}

export function describeUse(
  { name, node, deprecation: { kind, tag, bearer } }: Use,
  named: Advice | undefined,
): Description {
  const { since, note } = noticeOf(tag);
  const { replacement, from } = named ?? {};
  const source = from === undefined ? '' : ` from \`${from}\``;
  const instead = replacement === undefined ? undefined : `use \`${replacement}\`${source} instead`;
  const advice = note || instead;
  const isInNote =
    note.split(/[^\w$#.-]+|\.(?!\w)/).includes(replacement ?? '') || note.includes(`\`${replacement ?? ''}\``);
  let subject: Description['subject'] = kind === 'signature' ? 'signature' : 'item';
  if (ts.isTypeParameterDeclaration(bearer)) subject = 'typeParameter';
  else if (isModule(bearer) && kind === 'item' && ts.isStringLiteralLike(node)) subject = 'module';
  return {
    subject,
    data: { name, since: since === undefined ? '' : ` since ${since}`, advice: advice ? `: ${advice}` : '' },
    note: kind === 'container' ? `it belongs to the deprecated ${describeContainer(bearer)}` : undefined,
    help: (isInNote && from === undefined) || advice === instead ? undefined : instead,
  };
}

function describeContainer(container: ts.Node): string {
  if (ts.isSourceFile(container)) return `file \`${path.basename(container.fileName)}\``;
  const kind = isModule(container)
    ? 'module'
    : ts.isModuleDeclaration(container)
      ? 'namespace'
      : ts.isEnumDeclaration(container)
        ? 'enum'
        : 'class';
  return `${kind} \`${nameText(nameOf(container)) ?? 'default'}\``;
}
