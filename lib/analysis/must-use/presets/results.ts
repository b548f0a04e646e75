/** Values that carry a failure in place of an exception. */
import { inPackages, type Preset, words } from './entry';

const EAGER = { unless: ['noErrorLeft', 'doneInTest'] } as const;
const RESULT = { ...EAGER, message: 'it may hold an error, so return it or handle it with `match` or `isErr`' };

export const RESULTS = {
  neverthrow: {
    types: [
      ...inPackages('neverthrow', { name: words('Result Ok Err'), knownAs: 'Result', ...RESULT }),
      ...inPackages('neverthrow', { name: 'ResultAsync', ...RESULT }),
    ],
  },
  'fp-ts': {
    types: [
      ...inPackages('fp-ts', {
        name: words('Either Left Right'),
        knownAs: 'Either',
        message: 'it may hold an error, so return it or handle it with `match`',
        ...EAGER,
      }),
      ...inPackages('fp-ts', {
        name: words('Option Some None'),
        knownAs: 'Option',
        message: 'it may be empty, so return it or handle it with `match`',
        ...EAGER,
      }),
      ...inPackages('fp-ts', {
        name: words('Task TaskEither TaskOption IO IOEither IOOption'),
        message: 'it does nothing until it is called, so call it or return it',
        lazy: true,
      }),
    ],
  },
} as const satisfies Record<string, Preset>;
