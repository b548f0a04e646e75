import type { ts } from '../../compiler';
import { perProgram } from '../../program/memo';
import { reachOf } from '../../program/modules/reach';
import { filesDeclaring, type Specifier, SpecifierTable } from '../../program/modules/specifiers';
import { filesTagged } from '../../program/tags/tag-index';
import { type Advice, PRESET_NAMES, type PresetName, PRESETS } from './presets';

export interface MustUseOptions {
  types: Specifier<Pick<Advice, 'message'>>[];
  functions: Specifier<Pick<Advice, 'message'>>[];
  presets: PresetName[];
}

/** Specifiers of one standing. */
export interface Tables {
  readonly types: SpecifierTable<Advice>;
  readonly functions: SpecifierTable<Advice>;
}

/** What must be used in a program, beside what its tags say. */
export interface Policy {
  readonly options: Tables;
  readonly presets: Tables;
  /** Whether a file could meet a tag, an option or a package of a preset. Others can only meet the standard library. */
  readonly reaches: (file: ts.SourceFile) => boolean;
}

export const policyOf: (program: ts.Program, options: Partial<MustUseOptions>) => Policy = perProgram(
  (program, { types = [], functions = [], presets: names = PRESET_NAMES }) => {
    const chosen = names.map((name) => PRESETS[name]);
    const options = { types: new SpecifierTable<Advice>(types), functions: new SpecifierTable<Advice>(functions) };
    const presets = {
      types: new SpecifierTable<Advice>(chosen.flatMap((preset) => preset.types ?? [])),
      // A preset knows a library's own method, not what somebody's override of it does.
      functions: new SpecifierTable<Advice>(
        chosen.flatMap((preset) => preset.functions ?? []).map((entry) => ({ ...entry, exact: true })),
      ),
    };
    const sources = [
      ...options.types.entries,
      ...options.functions.entries,
      ...[...presets.types.entries, ...presets.functions.entries].filter(({ from }) => from !== 'lib'),
    ];
    return {
      options,
      presets,
      reaches: reachOf(program, filesTagged(program, 'mustUse'), filesDeclaring(program, sources)),
    };
  },
);
