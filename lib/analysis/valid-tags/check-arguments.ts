import { listOf } from '../../diagnostic/text';
import type { Argument, Name, Text } from '../../tags/arguments';
import { CASE_OPTIONS, keyNamed, type OptionDefinition, type TagDefinition, TAGS } from '../../tags/definitions';
import { isVersion } from '../../tags/deprecation';
import { FILTERS, isFilter, siteNamed, SITES } from '../../tags/explanation';
import { lintNamed, lintNameIn, LINTS } from '../../tags/levels';
import { quotedValuesOf, valuesOf } from '../../tags/options';
import type { Tag } from '../../tags/parse-comment';
import { nearest, slipsBetween } from '../../tags/spelling';
import { PLACEHOLDERS, placeholdersIn } from '../../tags/template';
import { type Problem, problemAt } from './problem';

const FORMS = { pair: '= "…"', list: '(…)', word: '' };

/**
 * The problems in what follows a tag's name, by the same definitions that the parser reads.
 * `typeParameters` is undefined where the tag may use names that its own declaration does not show.
 */
export function checkArguments(tag: Tag, typeParameters: readonly string[] | undefined): Problem[] {
  const { list, written, source } = tag;
  const definition = TAGS[tag.name];
  if (list?.fault) {
    const { fault } = list;
    return [problemAt(fault, fault.kind, source.slice(fault.start, fault.end))];
  }
  const items = list?.items ?? [];
  const checker = new ArgumentChecker(typeParameters);
  const named = definition.level ? items.filter((item) => !lintNameIn(item)) : items;
  const lints = definition.level ? items.flatMap((item) => lintNameIn(item) ?? []) : [];
  const problems = [...lints.flatMap(checkLint), ...checker.options(named, definition)];
  if (definition.level && lints.length === 0) problems.push(problemAt(tag, 'noLint', written));
  for (const [option, { required }] of Object.entries(definition.options)) {
    if (required && valuesOf(tag, option).length === 0)
      problems.push(problemAt(tag, 'missingOption', written, { expected: option }));
  }
  const text = definition.text ?? '';
  const free = valuesOf(tag, text).slice(quotedValuesOf(tag, text).length)[0];
  const option = definition.options[text];
  if (free && option && !(list && free.start < list.end)) problems.push(...checker.value(free, option));
  return problems;
}

function checkLint(name: Name): Problem[] {
  if (lintNamed(name.text)) return [];
  const [meant] = nearest(name.text.replace(/^diagnostic\//, '').replaceAll('_', '-'), LINTS);
  return [problemAt(name, 'unknownLint', name.text, { meant, expected: listOf(LINTS, 'or', LINTS.length) })];
}

function unknown(kind: Problem['kind'], name: Name, known: readonly string[]): Problem {
  return problemAt(name, kind, name.text, {
    meant: nearest(name.text, known)[0],
    expected: listOf(known, 'or', known.length),
  });
}

class ArgumentChecker {
  constructor(private readonly typeParameters: readonly string[] | undefined) {}

  options(items: readonly Argument[], { options, text }: Pick<TagDefinition, 'options' | 'text'>): Problem[] {
    const seen = new Set<string>();
    return items.flatMap((item) => {
      const at = item.kind === 'text' ? { ...item.text, text: text ?? '' } : item.name;
      const name = keyNamed(options, at.text);
      const option = name === undefined ? undefined : options[name];
      if (name === undefined || !option) return unknown('unknownOption', at, Object.keys(options));
      const form = option.value === 'case' ? 'list' : 'pair';
      if (item.kind !== form && item.kind !== 'text') return wrongForm(at, name, form);
      const repeats = seen.has(name) && !option.repeats ? [problemAt(at, 'duplicateOption', name)] : [];
      seen.add(name);
      if (item.kind === 'list')
        return [
          ...this.options(
            item.items.filter((each) => !isFilter(each)),
            { options: CASE_OPTIONS },
          ),
          ...item.items.filter(isFilter).flatMap((each) => this.filter(each, true)),
        ];
      return 'text' in item ? [...repeats, ...this.value(item.text, option)] : [];
    });
  }

  value(text: Text, { value }: OptionDefinition): Problem[] {
    if (value === 'version') return isVersion(text.value) ? [] : [problemAt(text, 'notVersion', text.value)];
    if (value !== 'template') return [];
    const known = [...PLACEHOLDERS, ...(this.typeParameters ?? [])];
    return placeholdersIn(text).flatMap((placeholder) => {
      if (known.includes(placeholder.name)) return [];
      const problem = unknown(
        'unknownPlaceholder',
        { ...placeholder, text: `{${placeholder.name}}` },
        known.map((name) => `{${name}}`),
      );
      // Braces would make every one-letter name look like a near miss of every other.
      const [meant] = nearest(placeholder.name, known);
      const isSlip = meant !== undefined && slipsBetween(placeholder.name, meant) <= 1;
      return this.typeParameters || isSlip ? { ...problem, meant: meant && `{${meant}}` } : [];
    });
  }

  private filter(item: Argument, isDirectlyInOn: boolean): Problem[] {
    if (item.kind === 'text') return [problemAt(item.text, 'strayText', item.text.value)];
    const name = keyNamed(FILTERS, item.name.text);
    const isTypeParameter = this.typeParameters?.includes(item.name.text) ?? /^[A-Z]/.test(item.name.text);
    if (name === undefined && !isTypeParameter) {
      const known = [
        ...Object.keys(FILTERS),
        ...(this.typeParameters ?? []),
        ...(isDirectlyInOn ? Object.keys(CASE_OPTIONS) : []),
      ];
      const option = isDirectlyInOn ? keyNamed(CASE_OPTIONS, item.name.text) : undefined;
      return [option ? wrongForm(item.name, option, 'pair') : unknown('unknownFilter', item.name, known)];
    }
    const form = name === undefined ? 'pair' : FILTERS[name];
    if (item.kind !== form) return [wrongForm(item.name, name ?? item.name.text, form)];
    if (item.kind === 'list') return item.items.flatMap((each) => this.filter(each, false));
    if (item.kind !== 'pair' || name !== 'site' || siteNamed(item.text.value)) return [];
    const problem = unknown('unknownSite', { ...item.text, text: item.text.value }, SITES);
    return [{ ...problem, meant: problem.meant && `"${problem.meant}"` }];
  }
}

function wrongForm(at: Name, name: string, form: keyof typeof FORMS): Problem {
  return problemAt(at, 'wrongForm', name, { expected: form === 'pair' ? `${name} ${FORMS.pair}` : name + FORMS[form] });
}
