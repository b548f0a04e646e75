import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { ERROR, projectWith, reportsIn, resultsIn, run, WARNING } from '../../support/command';

const NAME = 'diagnostic.config.json';
const [USE, OLD] = ['diagnostic/must-use', 'diagnostic/no-deprecated'];
const FILES = { 'a.ts': ERROR, 'b.ts': WARNING };
const RECOMMENDED = ['a.ts:1 error must-use', 'b.ts:2 warning no-deprecated'];
const STRICT = ['a.ts:1 error must-use', 'b.ts:2 error no-deprecated'];
const reportsWith = (config, files = {}) => reportsIn(projectWith({ ...FILES, [NAME]: config, ...files }));

describe('starts from', () => {
  it('recommended', async () => {
    expect(await reportsWith({})).toEqual(RECOMMENDED);
    expect(await reportsWith({ rules: { [USE]: 1 } })).toEqual(['a.ts:1 warning must-use', RECOMMENDED[1]]);
  });

  it('a shipped config', async () => {
    expect(await reportsWith({ extends: 'plugin:diagnostic/strict' })).toEqual(STRICT);
  });

  it('nothing, with an empty `extends`', async () => {
    expect(await reportsWith({ extends: [], rules: { [OLD]: 'warn' } })).toEqual([RECOMMENDED[1]]);
  });

  it('what another file means by itself', async () => {
    const files = { 'shared/base.json': { extends: './team.json' }, 'shared/team.json': { rules: { [OLD]: 2 } } };
    expect(await reportsWith({ extends: './shared/base.json' }, files)).toEqual(STRICT);
  });

  it('the first of a list, which the others only amend', async () => {
    const config = { extends: ['plugin:diagnostic/strict', './team.json'] };
    expect(await reportsWith(config, { 'team.json': { rules: { [USE]: 'off' } } })).toEqual([STRICT[1]]);
  });
});

it('is found above the working directory, and --config goes before it', async () => {
  const root = projectWith({ 'src/a.ts': ERROR, [NAME]: { rules: { [USE]: 'warn' } }, 'src/ci.json': {} });
  const cwd = path.join(root, 'src');
  expect(await reportsIn(cwd)).toEqual(['a.ts:1 warning must-use']);
  expect(await reportsIn(cwd, '-c', 'ci.json')).toEqual(['a.ts:1 error must-use']);
});

it('keeps options where an override sets only the severity', async () => {
  const config = {
    rules: { [OLD]: ['warn', { allow: ['stale'] }] },
    overrides: [{ files: '*.ts', rules: { [OLD]: 'error' } }],
  };
  expect(await reportsWith(config)).toEqual([RECOMMENDED[0]]);
});

it("matches overrides from the config's folder, and a bare name anywhere", async () => {
  const root = projectWith({
    ...Object.fromEntries(['a', 'a.test', 'old/a', 'old/kept', 'new/old/a'].map((name) => [`src/${name}.ts`, ERROR])),
    [NAME]: {
      overrides: [
        { files: ['*.test.ts'], rules: { [USE]: 'off' } },
        { files: './src/old/**', excludedFiles: 'kept.ts', rules: { [USE]: 'warn' } },
      ],
    },
  });
  expect(await reportsIn(path.join(root, 'src'))).toEqual([
    'a.ts:1 error must-use',
    'new/old/a.ts:1 error must-use',
    'old/a.ts:1 warning must-use',
    'old/kept.ts:1 error must-use',
  ]);
});

it('passes settings on', async () => {
  const root = projectWith({
    'a.ts': `/** @deny(must-use) */\n${ERROR}`,
    [NAME]: { settings: { diagnostic: { singleLine: true }, react: {} } },
  });
  expect((await resultsIn(root))[0].messages[0].message).toMatch(/^[^\n]* \| note: [^\n]*$/);
});

it('gives `@deny` the options of a rule that is off', async () => {
  const files = { 'a.ts': '', 'b.ts': `import { stale } from './lib';\n/** @deny(deprecated) */ stale();` };
  expect(await reportsWith({ rules: { [OLD]: 'off' } }, files)).toEqual(['b.ts:2 error deny']);
  expect(await reportsWith({ rules: { [OLD]: ['off', { allow: ['stale'] }] } }, files)).toEqual([]);
});

const TEXT = `{\n  // Not "http://…"\n  "$schema": "a//b", /* , } */\n  "rules": { "${OLD}": "error" }\n}\n`;

it.for([
  ['comments', TEXT],
  ['trailing commas', TEXT.replace('"error" }', '["error", ], }, // last')],
  ['a byte-order mark and CRLF', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16, big-endian', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
])('reads a file with %s', async ([, content]) => {
  expect(await reportsWith(content)).toEqual(STRICT);
});

describe('ends with status 2, naming the key', () => {
  const entry = (options) => ({ rules: { [OLD]: ['warn', options] } });

  it.for([
    [{ rule: {} }, '`rule` is no key of this config: did you mean `rules`?'],
    [{ rules: [] }, '`rules` must be an object'],
    [{ rules: { 'must-use': 2 } }, '`rules.must-use` is no rule of this plugin: did you mean `diagnostic/must-use`?'],
    [{ rules: { eqeqeq: 2 } }, '`rules.eqeqeq` is no rule of this plugin'],
    [{ rules: { [USE]: 'warning' } }, `\`rules.${USE}\` needs the severity "off", "warn" or "error"`],
    [{ rules: { [USE]: [2, {}, {}] } }, `\`rules.${USE}\` takes one object of options`],
    [{ rules: { 'diagnostic/warn': [1, {}] } }, '`rules.diagnostic/warn` takes no options'],
    [entry({ alow: [] }), `\`rules.${OLD}.alow\` is no option: did you mean \`allow\`?`],
    [entry({ allow: 'stale' }), `\`rules.${OLD}.allow\` must be array`],
    [entry({ allow: [{ from: 'package', name: 'a', pakage: 'b' }] }), /\.allow\.0\.pakage` is no option: .*`package`/],
    [entry({ allow: [{ from: 'npm', name: 'a' }] }), /\.allow\.0\.from` must be one of .*"package"/],
    [entry({ allow: [{ from: 'package', name: 'a' }] }), /\.allow\.0` must have required property 'package'/],
    [entry({ allow: [{ from: 'lib', name: 1 }] }), /\.allow\.0\.name` must be string/],
    [entry({ allow: {} }), `\`rules.${OLD}.allow\` must be array`],
    [entry({ replacements: [{ item: 'a' }] }), /\.replacements\.0` must have required property 'replacement'/],
    [{ settings: { diagnostic: { locale: 1 } } }, '`settings.diagnostic.locale` must be string'],
    [{ overrides: {} }, '`overrides` must be an array'],
    [{ overrides: [{ rules: {} }] }, '`overrides.0.files` is missing'],
    [{ overrides: [{ files: '*', rules: { [USE]: 3 } }] }, /`overrides\.0\.rules\.diagnostic\/must-use` needs/],
    [{ overrides: [{ files: ['*', '!a.ts'] }] }, /`overrides\.0\.files` takes no negated pattern/],
    [{ ignorePatterns: [1] }, /`ignorePatterns` must be a string or/],
    [{ noInlineConfig: 'yes' }, '`noInlineConfig` must be true or false'],
    [{ extends: 'eslint:recommended' }, /`extends` names "eslint:recommended": use /],
    [{ extends: './gone.json' }, 'gone.json: no such file'],
    [{ extends: `./${NAME}` }, `${NAME}: it extends itself`],
    [[], 'it must hold an object'],
    ['', 'it is empty'],
    ['{\0}\0', 'it is not UTF-8: save it as that'],
    ['{\n  "rules": {}\n  "extends": []\n}', /not valid JSON at line 3, column 3: /],
  ])('%j', async ([config, cause]) => {
    expect(await run(projectWith({ ...FILES, [NAME]: config }))).toEqual({
      status: 2,
      stdout: '',
      stderr: '',
      failure: typeof cause === 'string' ? `${NAME}: ${cause}` : expect.stringMatching(cause),
    });
  });

  it('or the file that is missing', async () => {
    expect((await run(projectWith({}), '--config', 'gone.json')).failure).toBe('gone.json: no such file');
  });
});
