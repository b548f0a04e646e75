import { createRequire } from 'node:module';
import { Linter } from 'eslint';
import jsdoc from 'eslint-plugin-jsdoc';
import { describe, expect, it } from 'vitest';
import { SPELLINGS } from '../../lib/tags/definitions';
import { docComment, TAG_FORMS } from './support/tag-forms';

// A package may require itself by name, which leads through `exports` to the build.
const { definedTags } = createRequire(__filename)('eslint-plugin-diagnostic') as { definedTags: string[] };

const RECOMMENDED = jsdoc.configs['flat/recommended'];
const WITH_TAGS: Linter.Config = { rules: { 'jsdoc/check-tag-names': ['warn', { definedTags }] } };

const codeWith = (text: string) => `${docComment(text)}\nexport class Parcel {}\n`;

function complaintsOf(text: string, configs: Linter.Config[] = [RECOMMENDED, WITH_TAGS]): string[] {
  const messages = new Linter().verify(codeWith(text), configs);
  return messages.map(({ ruleId, message }) => ruleId?.replace('jsdoc/', '') ?? message).sort();
}

describe("eslint-plugin-jsdoc's recommended config", () => {
  it('accepts every tag given definedTags, and not without', () => {
    expect(complaintsOf('@mustUse', [RECOMMENDED])).toEqual(['check-tag-names']);
    expect([...SPELLINGS.keys()].flatMap((spelling) => complaintsOf(`@${spelling} some text`))).toEqual([]);
  });

  it.each(TAG_FORMS)('answers $written with $jsdoc', ({ written, jsdoc: rules }) => {
    expect(complaintsOf(written)).toEqual(rules);
  });

  it('accepts an argument list that opens with white space, once `name(` is defined as well', () => {
    const opened = [...definedTags, ...definedTags.map((tag) => `${tag}(`)];
    const config: Linter.Config = { rules: { 'jsdoc/check-tag-names': ['warn', { definedTags: opened }] } };
    const lists = ['@deprecated(\n  since = "2.0.0",\n)', '@allow(\n  no-deprecated,\n)', '@allow( no-deprecated )'];
    expect(lists.flatMap((list) => complaintsOf(list, [RECOMMENDED, config]))).toEqual([]);
  });

  it('deletes @module under the `typed` option of its TypeScript configs, and keeps @packageDocumentation', () => {
    const typed: Linter.Config = { rules: { 'jsdoc/check-tag-names': ['warn', { definedTags, typed: true }] } };
    const fixed = (tag: string) => new Linter().verifyAndFix(codeWith(`Parcels.\n${tag}`), [RECOMMENDED, typed]).output;
    expect(fixed('@module')).toBe(codeWith('Parcels.'));
    expect(fixed('@packageDocumentation')).toBe(codeWith('Parcels.\n@packageDocumentation'));
  });
});
