import { isToolConfig } from '../compiler/projects/paths';
import { isComponent } from '../compiler/projects/scripts';
import { countOf, displayPath } from '../formatter/format';
import type { Found } from './find-files';
import type { Run } from './run';

function someOf(files: readonly string[]): string | undefined {
  const [first, ...others] = files;
  return first && displayPath(first) + (others.length > 0 ? ` and ${countOf(others.length, 'other file')}` : '');
}

/** A run that could not check something must not look like a clean one. A lone config file is no such case. */
export function noticesOf({ untyped, unfixed }: Run, { files, ignored }: Found, typeCheck: boolean): string[] {
  const missed = someOf(untyped.filter((file) => untyped.length === files.length || !isToolConfig(file)));
  const components = someOf(typeCheck ? files.filter(isComponent) : []);
  const named = someOf(ignored);
  return [
    ...(named ? [`an ignore pattern matches ${named}, so no rule ran there`] : []),
    ...(missed ? [`no tsconfig.json includes ${missed}, so only the rules that need no types ran there`] : []),
    ...(components ? [`--type-check skipped ${components}: a component needs vue-tsc or svelte-check`] : []),
    ...[...unfixed].map(([file, reason]) => `${displayPath(file)} was not fixed, because ${reason}`),
  ];
}
