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
  /** Takes the place of `npm install`, and gives the warnings too. */
  install?: (folder: Folder, packages: string[]) => Promise<string>;
}

export interface Installation {
  folder: Folder;
  setup: Setup;
  warnings: () => string;
  eslint: (...args: string[]) => Promise<Outcome>;
  command: (...args: string[]) => Promise<Outcome>;
  /** Puts another project in the shop's place. */
  use: (files: Files) => void;
}

export const OURS = "diagnostic.configs['flat/recommended']";

/** An eslint.config.mjs with the given entries. `imports` maps the names of default imports to their packages. */
export function flatConfig(entries: string[], imports: Record<string, string> = {}): Files {
  const lines = Object.entries({ diagnostic: 'eslint-plugin-diagnostic', ...imports }).map(
    ([name, from]) => `import ${name} from '${from}';\n`,
  );
  return { 'eslint.config.mjs': `${lines.join('')}\nexport default [${entries.join(', ')}];\n` };
}

const CONFIGS = {
  eslintrc: { '.eslintrc': '{"extends":["plugin:diagnostic/recommended"]}' },
  flat: flatConfig([OURS]),
} satisfies Record<string, Files>;

/** Installs the plugin in an empty folder for the current suite. Each test finds the shop there as it was written. */
export function installation(plugin: Distribution, setup: Setup): Installation {
  const { eslint, typescript, config, packages = [], install = (into, names) => into.install(...names) } = setup;
  const folder = Folder.forSuite();
  let warnings = '';
  const use = (files: Files) => {
    folder.clear();
    folder.write({ ...CONFIGS[config], ...files });
  };
  beforeAll(async () => {
    warnings = await install(folder, [plugin(), `eslint@${eslint}`, `typescript@${typescript}`, ...packages]);
  });
  beforeEach(() => {
    use(SHOP);
  });
  // ESLint 9 reads an `.eslintrc` only on request. The other versions find their kind of config unaided.
  const env = { ESLINT_USE_FLAT_CONFIG: eslint === '9' && config === 'eslintrc' ? 'false' : undefined };
  return {
    folder,
    setup,
    warnings: () => warnings,
    eslint: (...args) => folder.exec('eslint', args, { env }),
    command: (...args) => folder.exec('eslint-plugin-diagnostic', args),
    use,
  };
}
