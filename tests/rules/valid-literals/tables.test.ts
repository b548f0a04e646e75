import fs from 'node:fs';
import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable } from '../../../lib/program/accepts/read-table';
import { Table, Unusable } from '../../../lib/program/accepts/table';
import { SlipIndex } from '../../../lib/program/literals/nearest';
import { folderWith } from '../../support/folder';
import { lint, projectOf, type Setup } from '../../support/project';

const SETUP: Setup = { rules: { 'valid-literals': 'error' } };
const MANIFEST = { 'package.json': '{ "name": "app" }' };

/** For each report: its span, its message, and what each suggestion puts in place of the span. */
function reportsOn(table: unknown, type: string, uses: string): string[][] {
  const code = `/** @accepts(table = "./table.json") */\ntype T = ${type}; declare function f(...all: T[]): void;\n${uses}`;
  return lint({ 'table.json': JSON.stringify(table), 'main.tsx': code }, 'main.tsx', SETUP).map(
    ({ column, endColumn = column, message, fix, suggestions = [] }) => {
      expect(fix).toBeUndefined();
      return [uses.slice(column - 1, endColumn - 1), message, ...suggestions.map((each) => each.fix.text)];
    },
  );
}

describe('reports', () => {
  it('leave alone the key that plural forms are asked for by', () => {
    const table = {
      a: { item_one: '', item_other: '' },
      place_ordinal_one: '',
      place_ordinal_other: '',
      kind_other: '',
    };
    const reports = reportsOn(table, 'string', `f('a.item', 'a.item_one', 'place', 'kind', 'item');`);
    expect(reports.map(([span]) => span)).toEqual(["'kind'", "'item'"]);
  });

  it('name and suggest the nearest keys, or the members of a group', () => {
    const table = { cart: { empty: '', pay: '' }, steps: ['', ''], 'a.b': '', title: '' };
    expect(
      reportsOn(
        table,
        'string',
        `const K = 'Title'; f('a.b', 'steps', 'steps.1', "cart.emtpy", 'cart', K, 'unheard of');`,
      ),
    ).toEqual([
      ['"cart.emtpy"', "`'cart.emtpy'` is not in `table.json`: did you mean `cart.empty`?", '"cart.empty"'],
      [
        "'cart'",
        "`'cart'` is not in `table.json`: did you mean `cart.empty` or `cart.pay`?",
        "'cart.empty'",
        "'cart.pay'",
      ],
      ['K', "`'Title'` is not in `table.json`: did you mean `title`?"],
      ["'unheard of'", "`'unheard of'` is not in `table.json`"],
    ]);
  });

  it('keep the text of an entry as text', () => {
    const uses =
      'declare function A(props: { t: T }): null; f(\'it is "${a}"\', `it is "$a}"`, \'line\'); <A t=\'it s "${a}"\' />;';
    expect(reportsOn(['it\'s "${a}"', 'line\n'], 'string', uses).map(([, , text]) => text)).toEqual([
      "'it\\'s \"${a}\"'",
      '`it\'s "\\${a}"`',
      "'line\\n'",
      "{'it\\'s \"${a}\"'}",
    ]);
  });

  it('name the nearest number, and leave alone a kind that the table does not hold', () => {
    expect(
      reportsOn([400, 100, 700], 'number | string', `f(400, 'bold', 450, 250);`).map((report) => report.slice(2)),
    ).toEqual([['400'], ['100', '400']]);
  });

  it('point at the one wrong element of an array, or else at the array', () => {
    const table = [
      ['c', 'e', 'g'],
      ['c', 'f', 'a'],
    ];
    const uses = `declare const s: string; const all: T[] = [['c', 'e', 'g']]; f(['x', 'e', 'g'], ['c', 'e', 'a'], ['e', 'c', 'g'], ['c', s], [...['c'], 'e', 'g']);`;
    expect(reportsOn(table, 'string[]', uses).map(([span, , ...texts]) => [span, ...texts])).toEqual([
      ["'x'", "'c'"],
      ["['c', 'e', 'a']", "['c', 'e', 'g']", "['c', 'f', 'a']"],
      ["['e', 'c', 'g']", "['c', 'e', 'g']"],
    ]);
  });
});

it('a saved change to a table shows at the next lint', () => {
  const files = {
    'table.json': '["old"]',
    'main.ts': `/** @accepts(table = "table.json") */\ntype T = string; const t: T = 'newer';`,
  };
  expect(lint(files, 'main.ts', SETUP)).toHaveLength(1);
  fs.writeFileSync(path.join(projectOf(files), 'table.json'), '["newer"]');
  expect(lint(files, 'main.ts', SETUP)).toEqual([]);
});

describe('reading', () => {
  const read = (folder: string, written = 'table.json'): unknown => {
    const table = readTable(written, { folder, by: 'tag' });
    return table instanceof Unusable ? table.reason : table.has('é');
  };
  const TEXT = '\uFEFF[\r\n"é"\r\n]\r\n';

  it.each([
    ['a BOM and CRLF', TEXT, true],
    ['UTF-16', Buffer.from(TEXT, 'utf16le'), true],
    ['big-endian UTF-16', Buffer.from(TEXT, 'utf16le').swap16(), true],
    ['a key that objects inherit', '{ "__proto__": 1, "é": 1 }', true],
    ['Latin-1', Buffer.from('["é"]', 'latin1'), 'is not Unicode text: save it as UTF-8'],
    ['a missing comma', '[\n"a"\n"b"]', 'is not valid JSON at line 3'],
    ['nothing', '', 'is not valid JSON'],
    ['an empty table', '{ "a": {} }', 'has no entries'],
    ['a string', '"é"', 'holds neither an array nor an object'],
    ['an array of objects', '["a", {}]', 'has an entry at index 1 that is no string, number or array of plain values'],
    ['endless nesting', `${'{"a":1,"b":'.repeat(50_000)}1${'}'.repeat(50_000)}`, 'has too many keys'],
  ])('%s', (_, content, result) => {
    expect(read(folderWith({ ...MANIFEST, 'table.json': content }))).toBe(result);
  });

  it('refuses a folder, and a file that is too large', () => {
    const root = folderWith({ ...MANIFEST, 'table.json': '', 'data/a': '' });
    fs.truncateSync(path.join(root, 'table.json'), 51 * 2 ** 20);
    expect([read(root), read(root, 'data')]).toEqual(['is larger than 50 MB', 'is not a file']);
  });

  it('stays inside the package, also through links', () => {
    const root = folderWith({
      ...MANIFEST,
      'table.json': TEXT,
      'dist/package.json': '{ "type": "module" }',
      'node_modules/a/table.json': TEXT,
      'packages/b/package.json': '{ "name": "b" }',
    });
    const [installed, linked] = [path.join(root, 'node_modules/a'), path.join(root, 'packages/b')];
    fs.symlinkSync(root, path.join(linked, 'up'), 'junction');
    expect([read(installed), read(path.join(root, 'dist'), '../table.json')]).toEqual([true, true]);
    expect([
      read(installed, '../../table.json'),
      read(installed, path.join(root, 'table.json')),
      read(linked, '../../absent.json'),
      read(linked, 'up/table.json'),
      read(root, 'node_modules/a/table.json'),
    ]).toEqual(Array(5).fill('is outside the package'));
    expect(readTable('node_modules/a/table.json', { folder: root, by: 'option' })).toBeInstanceOf(Table);
  });

  it('parses a file again only when it has changed', () => {
    const folder = folderWith({ ...MANIFEST, 'table.json': '["a"]' });
    expect(readTable('table.json', { folder, by: 'tag' })).toBe(readTable('table.json', { folder, by: 'tag' }));
    expect(read(folder)).toBe(false);
    fs.writeFileSync(path.join(folder, 'table.json'), TEXT);
    expect(read(folder)).toBe(true);
  });
});

it('the index finds every entry that is one edit away, and none that is far', () => {
  const word = fc.stringMatching(/^[abc]{0,6}$/);
  fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 40 }), word, (words, written) => {
      const entries = words.filter((each) => each !== written);
      const found = new SlipIndex(entries, (entry) => entry).nearest(written, 1);
      expect(found).toEqual(expect.arrayContaining(entries.filter((each) => distance(each, written) === 1)));
      expect(found.filter((each) => distance(each, written) > 2)).toEqual([]);
    }),
    { seed: 1 },
  );
});
