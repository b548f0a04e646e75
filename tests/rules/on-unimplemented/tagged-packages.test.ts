import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { format } from '../../../lib/formatter/format';
import { withMessages } from '../../../lib/formatter/results';
import { examplesOf } from '../../support/examples';
import { blockOf } from '../../support/pages';
import { errorsIn, type Files, lint } from '../../support/project';

const example = examplesOf('on-unimplemented', { broken: true, compilerOptions: { lib: ['es2022', 'dom'] } });

/** The declarations of an installed package, with a tag on one of them as its author would write it. */
function taggedCopy(name: string, declaration: string, tag: string): Files {
  const folder = path.join(__dirname, '../../../node_modules', name);
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts') || file === 'package.json')
    .map((file) => [`node_modules/${name}/${file}`, fs.readFileSync(path.join(folder, file), 'utf8')] as const);
  if (!files.some(([, text]) => text.includes(declaration))) throw new Error(`${name} has no \`${declaration}\``);
  return Object.fromEntries(
    files.map(([file, text]) => [file, text.replace(declaration, () => `/** ${tag} */\n${declaration}`)]),
  );
}

const noResponse = (type: string) =>
  `a handler must return a Response, not \`${type}\`\nnote: wrap it in \`c.text(…)\` or \`c.json(…)\``;

example('Hono: a handler that returns no Response', {
  files: taggedCopy(
    'hono',
    'export type HandlerResponse<O>',
    `@onUnimplemented(
       message = "a handler must return a Response, not \`{Self}\`",
       on(Self = "void", note = "did you forget \`return\`?"),
       on(not(Self = "void"), note = "wrap it in \`c.text(…)\` or \`c.json(…)\`"),
     )`,
  ),
  code: `import { Hono } from 'hono';
    const app = new Hono();
    app.get('/', (c) => «'Hello'»);
    app.get('/users/:id', async (c) => { if (c.req.param('id')) return «{ id: 1 }»; return c.notFound(); });
    app.post('/log', async (_, next) => { await next(); }, «(c) => { c.text('done'); }»);
    app.get('/fine', (c) => c.text('Hello'));
    app.get(404, (c) => c.text('Hello'));`,
  messages: [
    noResponse('string'),
    noResponse('{ id: number; }'),
    'a handler must return a Response, not `void`\nnote: did you forget `return`?',
  ],
});

example('ts-pattern: a missing case', {
  files: taggedCopy(
    'ts-pattern',
    'interface NonExhaustiveError<i>',
    '@onUnimplementedFor(message = "the case `{i}` is not handled", note = "add `.with({i}, …)`, or end with `.otherwise(…)`")',
  ),
  code: `import { match } from 'ts-pattern';
    declare const light: 'red' | 'amber' | 'green';
    match(light).with('red', () => 0).with('green', () => 1).«exhaustive»();
    match(light).with('red', 'amber', () => 0).with('green', () => 1).exhaustive();`,
  messages: ['the case `"amber"` is not handled\nnote: add `.with("amber", …)`, or end with `.otherwise(…)`'],
});

it('ts-pattern: before and after, as the manual shows', () => {
  const block = (title: string) => blockOf('./docs/library-authors.md', title);
  const [, tag = '', declaration = ''] = /^\/\*\*([^]*)\*\/\n(.*)/.exec(block('tag')) ?? [];
  const source = block('main.ts');
  const files = { ...taggedCopy('ts-pattern', declaration, tag), 'main.ts': source };
  const words = (text: string) => text.trim().replace(/\s+/g, ' ');
  expect(errorsIn(files).map(words)).toEqual([words(block('before'))]);
  const messages = lint(files, 'main.ts', { rules: { 'on-unimplemented': 'error' } });
  const results = [
    withMessages({ filePath: path.resolve('main.ts'), suppressedMessages: [], usedDeprecatedRules: [] }, messages),
  ].map((each) => ({ ...each, source }));
  expect(format(results, { color: false })).toContain(block('after'));
});

const query = (key: string, other = key) => `import { QueryClient, QueryObserver } from '@tanstack/query-core';
  const client = new QueryClient({ defaultOptions: { queries: { ${key}: 1000 } } });
  new QueryObserver(client, { queryKey: ['a'], queryFn: () => 1, ${other}: 1000 });
  client.fetchQuery({ queryKey: ['a'], colour: 'red' });`;

example('TanStack Query: `cacheTime`', {
  files: taggedCopy(
    '@tanstack/query-core',
    'interface QueryOptions<',
    '@onUnknown(on(Name = "cacheTime", message = "`cacheTime` became `gcTime` in version 5", replacement = "gcTime"))',
  ),
  since: '5.4',
  code: query('«cacheTime»'),
  messages: Array<string>(2).fill('`cacheTime` became `gcTime` in version 5'),
  suggested: [query('gcTime', 'cacheTime'), query('cacheTime', 'gcTime')],
});

example('Drizzle: a comparison of something that is no column', {
  files: taggedCopy(
    'drizzle-orm',
    'export interface SQLWrapper',
    `@onUnimplemented(
       on(any(callee = "eq", callee = "gt"), message = "a comparison starts with a column, not \`{Self}\`"),
       on(Self = "string", note = "name the column through its table, as in \`users.name\`"),
       helps = "none",
     )`,
  ),
  code: `import { eq, gt } from 'drizzle-orm';
    import { integer, pgTable, text } from 'drizzle-orm/pg-core';
    const users = pgTable('users', { id: integer('id'), name: text('name') });
    eq(«'name'», 'Ada');
    gt(«18», users.id);
    eq(users.name, 'Ada');
    eq(users.id, 'Ada');`,
  messages: [
    'a comparison starts with a column, not `string`\nnote: name the column through its table, as in `users.name`',
    'a comparison starts with a column, not `number`',
  ],
});
