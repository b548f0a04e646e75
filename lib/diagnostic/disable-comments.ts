import type { TSESLint } from '@typescript-eslint/utils';
import { memo } from '../program/memo';
import { firstIndex } from '../program/syntax/nodes';

interface Switches {
  readonly lines: ReadonlyMap<number, readonly string[]>;
  readonly blocks: readonly { readonly offset: number; readonly off: boolean; readonly rules: readonly string[] }[];
}

const DIRECTIVE = /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?:\s([^]*))?$/;
const EVERY_RULE = '*';

const switchesIn = memo((sourceCode: Readonly<TSESLint.SourceCode>): Switches => {
  const lines = new Map<number, readonly string[]>();
  const blocks: Switches['blocks'][number][] = [];
  for (const { value, loc, range } of sourceCode.getAllComments()) {
    const [, kind, list = ''] = DIRECTIVE.exec(value.split(/\s--+\s/, 1)[0] ?? '') ?? [];
    if (!kind) continue;
    const rules = list.match(/[^\s,'"]+/g) ?? [EVERY_RULE];
    const line = kind === 'disable-line' ? loc.start.line : loc.end.line + 1;
    if (kind.endsWith('-line')) lines.set(line, [...(lines.get(line) ?? []), ...rules]);
    else blocks.push({ offset: range[0], off: kind === 'disable', rules });
  }
  return { lines, blocks };
});

/**
 * Whether an `eslint-disable` comment hides a rule's report at an offset. ESLint applies these comments only after
 * the rules have run, but a fix that covers several reports must leave the hidden ones alone.
 */
export function isDisabledAt(sourceCode: Readonly<TSESLint.SourceCode>, ruleId: string, offset: number): boolean {
  const { lines, blocks } = switchesIn(sourceCode);
  const names = (rules: readonly string[] = []): boolean => rules.includes(ruleId) || rules.includes(EVERY_RULE);
  if (lines.size > 0 && names(lines.get(sourceCode.getLocFromIndex(offset).line))) return true;
  for (let index = firstIndex(blocks, (block) => block.offset > offset) - 1; index >= 0; index--) {
    const block = blocks[index];
    if (block && names(block.rules)) return block.off;
  }
  return false;
}
