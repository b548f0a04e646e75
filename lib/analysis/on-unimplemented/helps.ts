import { ts } from '../../compiler';
import { listOf } from '../../diagnostic/text';
import { armsOf, hasFlag } from '../../program/types/symbols';
import type { TypedFile } from '../../program/typed-file';
import type { Failure } from './descend';
import { implementersOf } from './implementers';
import { literalsOf, shorten, spellSelf } from './spell';
import { mismatchedMembers, missingMembers } from './target';

const MAX_MISMATCHES = 2;
/** A value that lacks more than this, and most of the type, is simply another kind of thing. */
const MAX_MISSING = 6;

/** What the offending type lacks, and what could be used in its place. */
export function helpsFor({ program, checker, file }: TypedFile, failure: Failure): string[] {
  const {
    layer,
    self: [offender],
  } = failure;
  const { type, open } = layer.target;
  const helps: string[] = [];
  const isObject =
    armsOf(type).length === 1 &&
    (type.isIntersection() ? type.types : [type]).every((part) => hasFlag(part, ts.TypeFlags.Object));
  if (isObject) {
    const self = shorten(spellSelf(checker, failure));
    const missing = missingMembers(checker, offender, type);
    const isNearMiss = missing.length <= MAX_MISSING || missing.length * 2 < type.getProperties().length;
    if (missing.length > 0 && isNearMiss)
      helps.push(
        `\`${self}\` is missing ${listOf(
          missing.map((each) => checker.symbolToString(each)),
          'and',
        )}`,
      );
    const mismatches = open || !isNearMiss ? [] : mismatchedMembers(checker, offender, type);
    for (const { member, has, needs } of mismatches.slice(0, MAX_MISMATCHES)) {
      const shown = literalsOf(needs).length > 0 ? has : checker.getBaseTypeOfLiteralType(has);
      const [given, wanted] = [shown, needs].map((each) => shorten(checker.typeToString(each)));
      helps.push(`\`${checker.symbolToString(member)}\` is \`${given ?? ''}\`, but must be \`${wanted ?? ''}\``);
    }
    const others = mismatches.slice(MAX_MISMATCHES).map(({ member }) => checker.symbolToString(member));
    if (others.length > 0) helps.push(`also check ${listOf(others, 'and')}`);
  }
  const implementers = failure.kind === 'implements' ? [] : implementersOf(program, layer, offender, file);
  if (implementers.length > 0) helps.push(`\`${layer.name}\` is implemented by ${listOf(implementers, 'and')}`);
  return helps;
}
