import { expect, it } from 'vitest';
import { ts } from '../../lib/compiler';
import { fileOfScript, scriptOf } from '../../lib/compiler/projects/scripts';
import '../support/compiler';

it.for([
  ['a.vue', '<template><p>😀 é</p></template>\r\n<script>«a()»</script>\r\n<script setup>«(b)()»</script>'],
  ['a.vue', `<script setup lang='ts' generic="T extends Map<string, 1>">«let a: T»</script >`],
  ['a.vue', '<script\n  lang=ts\n>«\n// The end»</script>\n<script setup lang="ts">«a()»</script>'],
  ['a.vue', '<!-- <script>no</script> <template> --><script>«a("<!--")»</script>'],
  ['a.vue', '<template><A><template #icon /></A></template><script>«a()»</script>'],
  ['a.vue', '<template src="./a.html" /><script src="./a.js" /><script setup>«a()»</script>'],
  ['a.vue', `<template><p title="<template>">{{ a <b ? 1 : 2 }} it's</p></template><script>«a()»</script>`],
  ['a.vue', '<template><template v-if="a > 1"></template><script>no</script></template><script>«a()»</script>'],
  ['a.vue', '<docs>\nUse it so: <script>no</script>\n</docs>\n<script>«a()»</script>'],
  ['a.vue', '<style>/* <script>no</script> */</style><script lang="coffee">no</script>'],
  ['a.svelte', '<svelte:options runes /><input><script module>«a()»</script><script>«$: b = 1»</script>'],
  ['a.svelte', '<svelte:head><script>no</script></svelte:head><script type="application/ld+json">no</script>'],
  ['a.svelte', '<script>«a()»'],
  ['a.svelte', ''],
])('finds the scripts of %s, at their offsets: %j', ([file, marked]) => {
  const text = marked.replace(/[«»]/g, '');
  const script = scriptOf(file, text);
  const bodies = Array.from(marked.matchAll(/«([^]*?)»/g), ([, body]) => body);
  for (const each of [text, script.text])
    expect(script.ranges.map(({ start, end }) => each.slice(start, end))).toEqual(bodies);
  const breaksIn = (each) => Array.from(each.slice(0, text.length).matchAll(/[\r\n]/g), ({ index }) => index);
  expect(breaksIn(script.text)).toEqual(breaksIn(text));

  const tree = ts.parse(script.fileName, script.text);
  expect(ts.parseErrorsOf(tree)).toEqual([]);
  const statements = tree.statements.filter((each) => each.getStart() < text.length && !ts.isEmptyStatement(each));
  expect(statements.map((each) => each.getStart())).toEqual(
    script.ranges.filter(({ start }) => !text.startsWith('\n//', start)).map(({ start }) => start),
  );
});

it.for([
  ['<script></script>', 'js'],
  ['<script></script><script lang="typescript"></script>', 'ts'],
  ['<script lang="tsx"></script>', 'tsx'],
])('gives %s a name in its language', ([text, extension]) => {
  const { fileName } = scriptOf('a.vue', text);
  expect(fileName.split('.').at(-1)).toBe(extension);
  expect(fileOfScript(fileName)).toMatch(/\/a\.vue$/);
});

it('uses after the end what the markup may use', () => {
  const text = `<script>import { MyCard, count, idle } from 'kit';</script><my-card>{$count}</my-card>`;
  const uses = scriptOf('a.svelte', text).text.slice(text.length);
  expect(['MyCard', 'count', 'idle'].filter((name) => uses.includes(name))).toEqual(['MyCard', 'count']);
});
