import type { Text } from './arguments';
import type { Span } from './span';

/** The placeholders that every explanation has, beside the tagged type's own type parameters. */
export const PLACEHOLDERS = ['Self', 'This', 'ItemContext'] as const;

const TOKEN = /\{\{|\}\}|\{([\p{L}_$][\p{L}\p{N}_$]*)\}/gu;

/** Fills in placeholders. One that `valueOf` does not know stays as written. */
export function fillTemplate(template: string, valueOf: (name: string) => string | undefined): string {
  return template.replace(TOKEN, (token, name?: string) =>
    name === undefined ? token.charAt(0) : (valueOf(name) ?? token),
  );
}

export function placeholdersIn({ value, offsets, start, end }: Text): (Span & { readonly name: string })[] {
  return [...value.matchAll(TOKEN)].flatMap(({ 0: token, 1: name, index }) =>
    name === undefined ? [] : [{ name, start: offsets[index] ?? start, end: offsets[index + token.length] ?? end }],
  );
}
