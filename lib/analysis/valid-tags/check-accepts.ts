import type { ts } from '../../compiler';
import type { TypedFile } from '../../program/typed-file';
import { valuesOf } from '../../tags/options';
import type { Tag } from '../../tags/parse-comment';
import { type Problem, problemAt } from './problem';

/** Whether an `@accepts` tag can be applied to its item. */
export function checkAccepts(_: TypedFile | undefined, tag: Tag, item: ts.Node): Problem[] {
  return valuesOf(tag, 'param')
    .filter(({ value }) => !item.getText().includes(value))
    .map((text) => problemAt(text, 'badAccepts', text.value, { expected: 'is no parameter' }));
}
