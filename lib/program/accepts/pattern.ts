import { createRequire } from 'node:module';
import type * as re2js from 're2js';
import { Unusable } from './table';

/** Whether a whole string matches. */
export type Matcher = (text: string) => boolean;

/** A match takes at most the length of the string times the size of the compiled pattern. */
const MAX_SIZE = 10_000;
const MAX_KEPT = 1000;

const matchers = new Map<string, Matcher | Unusable>();

export function matcherOf(pattern: string): Matcher | Unusable {
  if (matchers.size > MAX_KEPT) matchers.clear();
  const matcher = matchers.get(pattern) ?? compile(pattern);
  matchers.set(pattern, matcher);
  return matcher;
}

function compile(pattern: string): Matcher | Unusable {
  const tooLarge = new Unusable('is too large a pattern');
  if (pattern.length > MAX_SIZE) return tooLarge;
  // Most projects have no pattern, and should not pay for loading the engine.
  const { RE2JS } = createRequire(__filename)('re2js') as typeof re2js;
  try {
    const compiled = RE2JS.compile(RE2JS.translateRegExp(pattern));
    return compiled.programSize() > MAX_SIZE ? tooLarge : (text) => compiled.testExact(text);
  } catch (error) {
    if (/\(\?<?[=!]|\\[1-9k]/.test(pattern)) {
      return new Unusable('is no valid pattern: look-arounds and back-references are not supported');
    }
    const cause = error instanceof Error ? /^(?:error parsing regexp: )?([^:]*)/.exec(error.message)?.[1] : undefined;
    return new Unusable(`is no valid pattern${cause ? `: ${cause}` : ''}`);
  }
}
