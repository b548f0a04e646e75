import path from 'node:path';
import { expect, it } from 'vitest';
import { componentAround } from '../../lib/plugin/whole-text';
import { folderWith } from '../support/folder';

const SAVED = '<script>\na;\nb;\n</script>\n<script setup>\nb;\n</script>\n<p />';

function marked(name: string, script: string): string {
  const { text, shown } = componentAround(path.join(folderWith({ 'A.vue': SAVED }), name), script);
  return `${text.slice(0, shown.start)}«${text.slice(shown.start, shown.end)}»${text.slice(shown.end)}`;
}

it('finds the script that is shown, though another holds its text too', () => {
  expect(marked('A.vue', 'b;\n')).toBe(SAVED.replace('setup>\nb;\n', 'setup>\n«b;\n»'));
  expect(marked('A.vue', '\na;\nb;\n')).toBe(SAVED.replace('\na;\nb;\n', '«$&»'));
});

it('puts an edited script in the place of the saved one', () => {
  expect(marked('A.vue', '\na;\nb;\nc;\n')).toBe(SAVED.replace('\na;\nb;\n', '«$&c;\n»'));
});

it('makes a component around a script that was never saved', () => {
  expect(marked('B.vue', 'a;')).toBe('<script lang="ts">«a;»</script>');
});
