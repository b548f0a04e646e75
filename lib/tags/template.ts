import type { Text } from './arguments';
import type { Span } from './span';

/** The placeholders that every explanation has, beside the tagged type's own type parameters. */
export const PLACEHOLDERS = ['Self', 'This', 'ItemContext'] as const;

export interface Placeholder extends Span {
  readonly name: string;
  /** What follows a colon. Only `text` means something. */
  readonly format: string | undefined;
}

const TOKEN = /\{\{|\}\}|\{([\p{L}_$][\p{L}\p{N}_$]*)(?::(\w+))?\}/gu;

/** Fills in placeholders. One that `valueOf` does not know stays as written. */
export function fillTemplate(template: string, valueOf: (name: string, asText: boolean) => string | undefined): string {
  return template.replace(TOKEN, (token, name?: string, format?: string) => {
    if (name === undefined) return token.charAt(0);
    return (format === undefined || format === 'text' ? valueOf(name, format === 'text') : undefined) ?? token;
  });
}

export function placeholdersIn({ value, offsets, start, end }: Text): Placeholder[] {
  return [...value.matchAll(TOKEN)].flatMap(({ 0: token, 1: name, 2: format, index }) =>
    name === undefined
      ? []
      : [{ name, format, start: offsets[index] ?? start, end: offsets[index + token.length] ?? end }],
  );
}
