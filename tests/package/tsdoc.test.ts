import { TSDocConfiguration, TSDocParser } from '@microsoft/tsdoc';
import { TSDocConfigFile } from '@microsoft/tsdoc-config';
import { beforeAll, describe, expect, it } from 'vitest';
import { SPELLINGS, TAGS } from '../../lib/tags/definitions';
import { tarball } from './support/distribution';
import { Folder } from './support/folder';
import { docComment, TAG_FORMS } from './support/tag-forms';

const plugin = tarball();

describe('a tsdoc.json that extends the installed one', () => {
  const folder = Folder.forSuite();
  const configuration = new TSDocConfiguration();
  const standard = new TSDocConfiguration();
  let file: TSDocConfigFile;

  beforeAll(async () => {
    await folder.install(plugin());
    folder.write({
      'tsdoc.json': JSON.stringify({
        $schema: TSDocConfigFile.CURRENT_SCHEMA_URL,
        extends: ['eslint-plugin-diagnostic/tsdoc.json'],
      }),
    });
    file = TSDocConfigFile.loadForFolder(folder.path());
    file.configureParser(configuration);
  });

  const complaintsOf = (text: string, under = configuration) =>
    new TSDocParser(under).parseString(docComment(text)).log.messages.map(({ messageId }) => messageId);

  it('loads from the package without errors', () => {
    expect(file.getErrorSummary()).toBe('No errors.');
    expect(file.extendsFiles.map(({ filePath }) => filePath)).toEqual([
      folder.path('node_modules/eslint-plugin-diagnostic/tsdoc.json'),
    ]);
  });

  // TSDoc refuses a second definition of a standard tag, such as `@deprecated`.
  it('defines each tag of the plugin that TSDoc lacks, repeatable where the plugin lets it repeat', () => {
    const wanted = [...SPELLINGS]
      .map(([spelling, name]) => ({ tagName: `@${spelling}`, allowMultiple: TAGS[name].repeats ?? false }))
      .filter(({ tagName }) => !standard.tryGetTagDefinition(tagName));
    expect(file.extendsFiles[0]?.tagDefinitions).toMatchObject(wanted);
  });

  it('is what makes TSDoc accept a tag', () => {
    expect(complaintsOf('@mustUse', standard)).toEqual(['tsdoc-undefined-tag']);
    expect([...SPELLINGS.keys()].flatMap((spelling) => complaintsOf(`@${spelling} some text`))).toEqual([]);
  });

  it('leaves the standard tags supported', () => {
    expect(complaintsOf('@param item - what to ship\n@returns the receipt\n@public')).toEqual([]);
  });

  it("keeps a tag's text out of the summary", () => {
    const { docComment: parsed } = new TSDocParser(configuration).parseString(docComment('@mustUse it may fail'));
    expect(parsed.customBlocks.map(({ blockTag }) => blockTag.tagName)).toEqual(['@mustUse']);
  });

  it.each(TAG_FORMS)('answers $written with $tsdoc', ({ written, tsdoc }) => {
    expect(complaintsOf(written)).toEqual(tsdoc);
  });
});
