import type { Argument, Text } from './arguments';
import { CASE_OPTIONS, keyNamed, normalise } from './definitions';
import { valuesIn, valuesOf } from './options';
import type { Tag } from './parse-comment';

/** The filters of `on(…)`, beside the tagged type's own type parameters, with the form that each takes. */
export const FILTERS = {
  Self: 'pair',
  site: 'pair',
  callee: 'pair',
  local: 'word',
  direct: 'word',
  all: 'list',
  any: 'list',
  not: 'list',
} as const satisfies Record<string, Argument['kind']>;

/** The values of the `site` filter. */
export const SITES = [
  'argument',
  'type-argument',
  'implements',
  'initializer',
  'assignment',
  'default',
  'return',
  'yield',
  'satisfies',
  'prop',
  'this',
] as const;

export type SiteKind = (typeof SITES)[number];

const SITE_SYNONYMS = new Map<string, SiteKind>([
  ['initialiser', 'initializer'],
  ['jsx', 'prop'],
  ['jsxprop', 'prop'],
]);

export function siteNamed(written: string): SiteKind | undefined {
  const wanted = normalise(written);
  return SITES.find((site) => normalise(site) === wanted) ?? SITE_SYNONYMS.get(wanted);
}

/** Templates, before their placeholders are filled in. */
export interface Wording {
  readonly message?: string | undefined;
  readonly label?: string | undefined;
  readonly notes?: readonly string[] | undefined;
}

/** What a filter can ask about one failure. */
export interface Circumstances {
  readonly site: SiteKind;
  readonly local: boolean;
  readonly direct: boolean;
  /** Each way to write the callee's name. */
  readonly callees: readonly string[];
  /** Each way to write `Self` or a type argument; undefined for any other name. */
  spellingsOf(name: string): readonly string[] | undefined;
}

/** The wordings of a type's tags that apply, most specific first. */
export function wordingsOf(tags: readonly Tag[], circumstances: Circumstances): Wording[] {
  const cases = tags
    .flatMap((tag) => tag.list?.items ?? [])
    .flatMap((item) => (item.kind === 'list' && normalise(item.name.text) === 'on' ? [item.items] : []))
    .filter((items) => allHold(items.filter(isFilter), circumstances) === true);
  return [
    ...cases.map((items) => wording((option) => valuesIn(items, option))),
    ...tags.map((tag) => wording((option) => valuesOf(tag, option))),
  ];
}

/** Whether an item of `on(…)` is a condition, as opposed to what to say. */
export function isFilter(item: Argument): boolean {
  return item.kind !== 'pair' || keyNamed(CASE_OPTIONS, item.name.text) === undefined;
}

function wording(valuesFor: (option: string) => Text[]): Wording {
  return {
    message: valuesFor('message')[0]?.value,
    label: valuesFor('label')[0]?.value,
    notes: valuesFor('note').map(({ value }) => value),
  };
}

function allHold(filters: readonly Argument[], circumstances: Circumstances): boolean | undefined {
  const results = filters.map((filter) => holds(filter, circumstances));
  return results.includes(false) ? false : results.includes(undefined) ? undefined : true;
}

/** Undefined for a filter that means nothing, so that `not(typo)` does not match everything. */
function holds(filter: Argument, circumstances: Circumstances): boolean | undefined {
  if (filter.kind === 'text') return undefined;
  const name = keyNamed(FILTERS, filter.name.text);
  switch (filter.kind) {
    case 'word':
      return name === 'local' || name === 'direct' ? circumstances[name] : undefined;
    case 'pair': {
      const { value } = filter.text;
      if (name === 'site') return siteNamed(value) && siteNamed(value) === circumstances.site;
      const spellings = name === 'callee' ? circumstances.callees : circumstances.spellingsOf(name ?? filter.name.text);
      return spellings?.some((spelling) => compact(spelling) === compact(value));
    }
    case 'list': {
      if (name === 'all') return allHold(filter.items, circumstances);
      if (name !== 'any' && name !== 'not') return undefined;
      const results = filter.items.map((item) => holds(item, circumstances));
      const some = results.includes(true) ? true : results.includes(undefined) ? undefined : false;
      return some === undefined || name === 'any' ? some : !some;
    }
  }
}

function compact(type: string): string {
  return type.replace(/[\s;]/g, '').replace(/'/g, '"');
}
