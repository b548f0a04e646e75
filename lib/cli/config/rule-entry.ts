import type * as ajv from 'ajv';
import type { JSONSchema4 } from 'json-schema';
import { nearest } from '../../tags/spelling';
import { OPTIONS, SEVERITY_NAMES } from './schema';

export interface RuleEntry {
  readonly severity: 0 | 1 | 2;
  /** Absent where only the severity is set, which keeps the options that came before. */
  readonly options?: unknown;
}

/** A mistake in a config. `key` is the path to it. */
export class KeyError extends Error {
  constructor(key: string, problem: string) {
    super(`\`${key}\` ${problem}`);
  }
}

export function unknownKey(key: string, name: string, known: Iterable<string>, what: string): KeyError {
  const [meant] = nearest(name, known);
  return new KeyError(key, `is no ${what}${meant === undefined ? '' : `: did you mean \`${meant}\`?`}`);
}

let validator: ajv.Ajv | undefined;

export function checkAgainst(schema: JSONSchema4, value: unknown, key: string): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and most configs set no options
  validator ??= new (require('ajv') as typeof ajv).Ajv({
    strict: false,
    validateSchema: false,
    meta: false,
    verbose: true,
  });
  if (validator.validate(schema, value)) return;
  // Of the forms that a value might take, the one that got furthest was probably meant.
  const errors = (validator.errors ?? []).filter(
    ({ instancePath, keyword }) => !(keyword === 'enum' && instancePath.endsWith('/from')),
  );
  const depthOf = (error: ajv.ErrorObject): number =>
    error.instancePath.split('/').length + Number(error.keyword === 'additionalProperties');
  const [error] = errors.toSorted((a, b) => depthOf(b) - depthOf(a));
  const at = key + (error?.instancePath.replaceAll('/', '.') ?? '');
  const { additionalProperty: name, allowedValues } = (error?.params ?? {}) as {
    additionalProperty?: string;
    allowedValues?: unknown[];
  };
  if (name !== undefined)
    throw unknownKey(
      `${at}.${name}`,
      name,
      Object.keys((error?.parentSchema as JSONSchema4).properties ?? {}),
      'option',
    );
  throw new KeyError(
    at,
    allowedValues
      ? `must be one of ${allowedValues.map((each) => JSON.stringify(each)).join(', ')}`
      : (error?.message ?? 'is not valid'),
  );
}

export function ruleEntryOf(id: string, written: unknown, key: string): RuleEntry {
  if (!OPTIONS.has(id))
    throw unknownKey(key, id.includes('/') ? id : `diagnostic/${id}`, OPTIONS.keys(), 'rule of this plugin');
  const [level, ...options] = [written].flat();
  const severity = ([0, 1, 2] as const).find((each) => level === each || level === SEVERITY_NAMES[each]);
  if (severity === undefined) throw new KeyError(key, 'needs the severity "off", "warn" or "error"');
  const schema = OPTIONS.get(id);
  if (options.length > (schema ? 1 : 0)) throw new KeyError(key, `takes ${schema ? 'one object of' : 'no'} options`);
  if (!schema || options.length === 0) return { severity };
  checkAgainst(schema, options[0], key);
  return { severity, options: options[0] };
}
