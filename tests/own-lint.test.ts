import fs from 'node:fs';
import { ESLint } from 'eslint';
import { afterEach, expect, it, vi } from 'vitest';

async function rulesBrokenBy(filePath: string, edit: (text: string) => string): Promise<(string | null)[]> {
  // In a single run the parser would read the file from disk, and not the edited text.
  vi.stubEnv('TSESTREE_SINGLE_RUN', 'false');
  const results = await new ESLint().lintText(edit(fs.readFileSync(filePath, 'utf8')), { filePath });
  return results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
}

afterEach(() => {
  vi.unstubAllEnvs();
});

it("the project's lint fails when a rule forgets `.emit()`", async () => {
  expect(await rulesBrokenBy('lib/rules/must-use.ts', (text) => text.replace('.emit()', ''))).toEqual([
    'diagnostic/must-emit',
  ]);
});

it("the project's lint fails on an import that runs up the layout", async () => {
  expect(await rulesBrokenBy('lib/tags/span.ts', (text) => `import '../program/memo';\n${text}`)).toEqual([
    'project/layout',
  ]);
});
