import { freeTextOf, quotedValuesOf } from './options';
import type { Tag } from './parse-comment';
import { summarise } from './prose';

/** The reason that a tag such as `@mustUse` gives, or the empty string. */
export function reasonOf(tag: Tag): string {
  const { start, end } = freeTextOf(tag);
  return summarise(quotedValuesOf(tag, 'reason')[0]?.value ?? tag.source.slice(start, end));
}
