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

export function unknownKey(key: string, name: string, known: Iterable<string>, what: string, prefix = ''): KeyError {
  const [meant] = nearest(name, known);
  return new KeyError(key, `is no ${what}${meant === undefined ? '' : `: did you mean \`${prefix}${meant}\`?`}`);
}

/** Throws unless an id is that of one of our rules. */
export function checkRuleId(id: string, key: string): void {
  if (OPTIONS.has(id)) return;
  // A shared prefix would make any two names look alike.
  const nameOf = (each: string): string => each.replace(/.*\//, '');
  throw unknownKey(key, nameOf(id), [...OPTIONS.keys()].map(nameOf), 'rule of this plugin', 'diagnostic/');
}

let validator: ajv.Ajv | undefined;

export function checkAgainst(schema: JSONSchema4, value: unknown, key: string): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and most configs set no options
  validator ??= new (require('ajv') as typeof ajv).Ajv({
    strict: false,
    validateSchema: false,
    meta: false,
    verbose: true,
    allErrors: true,
  });
  if (validator.validate(schema, value)) return;
  const errors = validator.errors ?? [];
  const error = likeliestOf(errors);
  const at = key + (error?.instancePath.replaceAll('/', '.') ?? '');
  const { additionalProperty: name } = (error?.params ?? {}) as { additionalProperty?: string };
  if (name !== undefined)
    throw unknownKey(
      `${at}.${name}`,
      name,
      Object.keys((error?.parentSchema as JSONSchema4).properties ?? {}),
      'option',
    );
  const allowed = errors
    .filter(({ keyword, instancePath }) => keyword === 'enum' && instancePath === error?.instancePath)
    .flatMap(({ schema: values }) => (values as unknown[]).map((each) => JSON.stringify(each)));
  throw new KeyError(
    at,
    allowed.length > 0 ? `must be one of ${allowed.join(', ')}` : (error?.message ?? 'is not valid'),
  );
}

/** Of the forms that a value might take, the one that its `from` names was meant, or else the one that got furthest. */
function likeliestOf(errors: readonly ajv.ErrorObject[]): ajv.ErrorObject | undefined {
  const isOtherForm = ({ keyword, instancePath }: ajv.ErrorObject): boolean =>
    keyword === 'enum' && instancePath.endsWith('/from');
  const others = errors.filter(isOtherForm).map(({ schemaPath }) => schemaPath.replace('properties/from/enum', ''));
  const meant = errors.filter(({ schemaPath }) => !others.some((form) => schemaPath.startsWith(form)));
  const depthOf = (error: ajv.ErrorObject): number =>
    error.instancePath.split('/').length + Number(error.keyword === 'additionalProperties');
  const isTelling = ({ keyword, data }: ajv.ErrorObject): boolean =>
    keyword !== 'oneOf' && !(keyword === 'type' && typeof data === 'object');
  return meant.filter(isTelling).sort((a, b) => depthOf(b) - depthOf(a))[0] ?? errors.find(isOtherForm) ?? errors[0];
}

export function ruleEntryOf(id: string, written: unknown, key: string): RuleEntry {
  checkRuleId(id, key);
  const [level, ...options] = [written].flat();
  const severity = ([0, 1, 2] as const).find((each) => level === each || level === SEVERITY_NAMES[each]);
  if (severity === undefined) throw new KeyError(key, 'needs the severity "off", "warn" or "error"');
  const schema = OPTIONS.get(id);
  if (options.length > (schema ? 1 : 0)) throw new KeyError(key, `takes ${schema ? 'one object of' : 'no'} options`);
  if (!schema || options.length === 0) return { severity };
  checkAgainst(schema, options[0], key);
  return { severity, options: options[0] };
}
