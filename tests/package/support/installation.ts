import { beforeAll, beforeEach } from 'vitest';
import type { Distribution } from './distribution';
import { type Files, Folder } from './folder';
import type { Outcome } from './run';
import { SHOP } from './shop';

export interface Setup {
  eslint: string;
  typescript: string;
  config: keyof typeof CONFIGS;
  /** Further packages to install. */
  packages?: string[];
}

export interface Installation {
  folder: Folder;
  eslint: (...args: string[]) => Promise<Outcome>;
}

const CONFIGS = {
  eslintrc: { '.eslintrc': '{"extends":["plugin:diagnostic/recommended"]}' },
  flat: {
    'eslint.config.mjs': `import diagnostic from 'eslint-plugin-diagnostic';

export default [diagnostic.configs['flat/recommended']];
`,
  },
} satisfies Record<string, Files>;

/** Installs the plugin in an empty folder for the current suite. Each test finds the shop there as it was written. */
export function installation(plugin: Distribution, { eslint, typescript, config, packages = [] }: Setup): Installation {
  const folder = Folder.forSuite();
  beforeAll(() => folder.install(plugin(), `eslint@${eslint}`, `typescript@${typescript}`, ...packages));
  beforeEach(() => {
    folder.write({ ...SHOP, ...CONFIGS[config] });
  });
  // ESLint 9 reads an `.eslintrc` only on request. The other versions find their kind of config unaided.
  const env = { ESLINT_USE_FLAT_CONFIG: eslint === '9' && config === 'eslintrc' ? 'false' : undefined };
  return { folder, eslint: (...args) => folder.exec('eslint', args, env) };
}
