import { describe } from 'vitest';
import { itServesBasicUse } from './support/basic-use';
import { gitRepository } from './support/distribution';
import { installation, type Setup } from './support/installation';

const plugin = gitRepository();

describe.each<Setup>([
  { eslint: '8.57', config: 'eslintrc', typescript: '6.0' },
  { eslint: '9', config: 'flat', typescript: '6.0' },
])('a git URL under ESLint $eslint, $config config', (setup) => {
  itServesBasicUse(installation(plugin, setup));
});
