import type { ts } from '../../../compiler';
import type { Checked } from '../../../program/replacements/check-template';
import type { Named } from '../../../program/replacements/names';
import type { Template } from '../../../program/replacements/template';
import type { Use } from '../use';
import type { Site } from './site';

/** What to write in place of one use. `symbols` has one entry for each step of a path. */
export type Change =
  /** Another name, or a path, in the same place: after the same dot, or as the same key. */
  | {
      readonly kind: 'member';
      readonly path: string;
      readonly symbols: readonly ts.Symbol[];
      readonly isTypeOnly?: boolean;
    }
  /** A name that has to be in scope, with any path after it, in place of the old name and its qualifier. */
  | {
      readonly kind: 'name';
      readonly head: Named;
      readonly rest: readonly string[];
      readonly symbols: readonly ts.Symbol[];
    }
  | Inlining
  | { readonly kind: 'literal'; readonly value: string };

/** An expression in place of a whole call. */
export interface Inlining {
  readonly kind: 'expression';
  readonly template: Template;
  readonly names: ReadonlyMap<string, Named>;
  readonly site: Site;
  readonly checked: Checked;
}

export interface Migration {
  readonly use: Use;
  readonly change: Change;
}

/** The replacement as a reader would name it. */
export function labelOf(change: Change): string {
  switch (change.kind) {
    case 'member':
      return change.path;
    case 'name':
      return [change.head.name, ...change.rest].join('.');
    case 'expression':
      return change.template.expression.getText();
    case 'literal':
      return change.value;
  }
}

/** All that the new code refers to. */
export function symbolsIn(change: Change): readonly ts.Symbol[] {
  if (change.kind !== 'expression') return change.kind === 'literal' ? [] : change.symbols;
  return [...[...change.names.values()].flatMap(({ symbol }) => symbol ?? []), ...change.checked.members.values()];
}

/** The names that the new code needs in scope. */
export function namesIn(change: Change): readonly Named[] {
  return change.kind === 'name' ? [change.head] : change.kind === 'expression' ? [...change.names.values()] : [];
}
