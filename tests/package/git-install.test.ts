import { describe } from 'vitest';
import { itServesBasicUse } from './suites/basic-use';
import { gitRepository } from './support/distribution';
import { installation } from './support/installation';

const plugin = gitRepository();

describe('a git URL', () => {
  itServesBasicUse(installation(plugin, { eslint: '8.57', config: 'eslintrc', typescript: '6.0' }));
});
