import type { JSONSchema4 as Schema } from 'json-schema';

export const TEXT: Schema = { type: 'string' };

export const TEXTS: Schema = { type: 'array', items: TEXT };

const NAME: Schema = { oneOf: [TEXT, { type: 'array', items: TEXT, minItems: 1, uniqueItems: true }] };

/** The schema of one of typescript-eslint's specifiers, with the further fields of one rule. */
export function specifierSchema(extra: Readonly<Record<string, Schema>> = {}): Schema {
  const from = (source: string, fields: Readonly<Record<string, Schema>>, required: readonly string[]): Schema => ({
    type: 'object',
    properties: { from: { type: 'string', enum: [source] }, name: NAME, ...fields, ...extra },
    required: ['from', 'name', ...required],
    additionalProperties: false,
  });
  const forms = [
    TEXT,
    from('file', { path: TEXT }, []),
    from('lib', {}, []),
    from('package', { package: TEXT }, ['package']),
  ];
  return { oneOf: forms };
}

export function specifiersSchema(description: string, extra: Readonly<Record<string, Schema>> = {}): Schema {
  return { description, type: 'array', items: specifierSchema(extra) };
}
