// The config with which ESLint's own command runs typescript-eslint's one rule.
import type { Linter } from 'eslint';
import { ROOT } from '../checkout.mjs';
import { configOf } from './contenders.mjs';

const config: Linter.Config[] = [configOf('peer', process.cwd(), ROOT)];

export default config;
