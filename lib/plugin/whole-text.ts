/** oxlint shows a plugin one script of a component at a time, but the lints need the other script and the markup too. */
import { savedTextOf } from '../compiler/projects/saved-text';
import { scriptOf } from '../compiler/projects/scripts';
import type { Span } from '../tags/span';

export interface WholeText {
  readonly text: string;
  /** Where in it the text is that the host has shown. */
  readonly shown: Span;
}

/** The saved component, with the shown script in the place of the one that is most like it: it may have been edited. */
export function componentAround(file: string, script: string): WholeText {
  const saved = savedTextOf(file) ?? '';
  const [block] = (scriptOf(file, saved).ranges ?? [])
    .map((range) => ({ ...range, body: saved.slice(range.start, range.end) }))
    .sort((a, b) => likeness(b.body, script) - likeness(a.body, script));
  if (!block) return between('<script lang="ts">', script, '</script>');
  // oxlint drops the line break after the opening tag.
  const start = block.start + (block.body.endsWith(script) ? block.body.length - script.length : 0);
  return between(saved.slice(0, start), script, saved.slice(block.end));
}

function between(before: string, script: string, after: string): WholeText {
  return { text: before + script + after, shown: { start: before.length, end: before.length + script.length } };
}

/** The lines that two texts share, less those that only one has. */
function likeness(first: string, second: string): number {
  const [one, other] = [new Set(first.split('\n')), new Set(second.split('\n'))];
  return 3 * [...one].filter((line) => other.has(line)).length - one.size - other.size;
}
