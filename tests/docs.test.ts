import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';

const PAGES = [
  'README.md',
  ...fs.readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((name) => path.join('docs', name)),
].filter((name) => name.endsWith('.md'));

it.each([
  ['the examples print what the pages show', '.cache/scripts/doc-examples.mjs'],
  ['the picture shows the real output', '.cache/scripts/draw-picture.mjs'],
  ['config.schema.json is current', '.cache/scripts/generate-schema.mjs'],
  ['the rule table and the page headers are current', 'node_modules/.bin/eslint-doc-generator'],
])('%s', (_, script) => {
  const { status, stderr } = spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

it.each(PAGES)('%s links only to files that exist, and has no TypeScript that is not run', (page) => {
  const text = fs.readFileSync(page, 'utf8');
  const links = [...text.replace(/```[^]*?```|`.*?`/g, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, link = '']) => path.join(path.dirname(page), link),
  );
  expect(links.filter((link) => !fs.existsSync(link))).toEqual([]);
  expect(text.split('<!-- example ')[0]).not.toContain('```ts');
  expect(text).not.toMatch(/^```ts$/m);
});
