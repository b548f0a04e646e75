import { isToolConfig } from '../compiler/projects/paths';
import { printable } from '../diagnostic/text';

let hasNoted = false;

/** Says once that a file got no types. A report would fail `--max-warnings 0` on code that may have no mistake. */
export function noteUntyped(file: string): void {
  if (hasNoted || isToolConfig(file)) return;
  hasNoted = true;
  process.stderr.write(
    `eslint-plugin-diagnostic: no tsconfig.json includes ${printable(file)}, so only the rules that need no types ` +
      'run there, and in any other such file\n',
  );
}
