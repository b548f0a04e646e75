import type { Preset } from './entry';
import { LAZY } from './lazy';
import { QUERIES } from './queries';
import { RESULTS } from './results';
import { STANDARD } from './standard';
import { VALUES } from './values';

const TABLE = { ...STANDARD, ...RESULTS, ...LAZY, ...QUERIES, ...VALUES };

export type PresetName = keyof typeof TABLE;

export const PRESETS: Readonly<Record<PresetName, Preset>> = TABLE;

export const PRESET_NAMES = Object.keys(PRESETS) as readonly PresetName[];
