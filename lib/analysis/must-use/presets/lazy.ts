/** Values that describe work, and do none of it until something else takes them. */
import { inPackages, members, type Preset, words } from './entry';

// Much that is fine to drop extends Effect's types so that it can be yielded: `Exit`, `Fiber`, `Ref`, `Option` and more.
const DESCRIBES = { exact: true, lazy: true } as const;

export const LAZY = {
  effect: {
    types: [
      ...inPackages('effect', {
        name: 'Effect',
        message: 'it only describes work, so `yield*` it, return it or run it',
        ...DESCRIBES,
      }),
      ...inPackages('effect', {
        name: 'Stream',
        message: 'it only describes work, so run it, for example with `Stream.runDrain`',
        ...DESCRIBES,
      }),
      ...inPackages('effect', {
        name: 'Layer',
        message: 'it builds nothing by itself, so provide it to an effect',
        ...DESCRIBES,
      }),
    ],
  },
  rxjs: {
    types: [
      ...inPackages('rxjs', { name: words('Subject Subscription'), ignore: true }),
      ...inPackages('rxjs', {
        name: 'Observable',
        message: 'it does nothing without a subscriber, so subscribe to it or return it',
        lazy: true,
        unless: ['underWay'],
      }),
    ],
    // These start their work at once. The observable only tells how it ends.
    functions: [
      ...inPackages('@ngxs/store', { name: 'dispatch', ignore: true }),
      ...inPackages('@ngx-translate/core', {
        name: words('use reloadLang setDefaultLang setFallbackLang'),
        ignore: true,
      }),
      ...inPackages('@nestjs/microservices', {
        name: members('ClientProxy ClientKafka', 'emit emitBatch'),
        ignore: true,
      }),
      ...inPackages('@ngrx/data', {
        name: members(
          'EntityServerCommands EntityCollectionServiceBase EntityDispatcherBase',
          'add delete getAll getByKey getWithQuery load loadWithQuery update upsert',
        ),
        ignore: true,
      }),
    ],
    callables: inPackages('@ngxs/store', { name: 'dispatch', ignore: true }),
  },
  redux: {
    types: inPackages('@reduxjs/toolkit', {
      name: 'AsyncThunkAction',
      message: 'a thunk does nothing by itself, so pass it to `dispatch`',
      lazy: true,
      unless: ['mayBeBound'],
    }),
    callables: inPackages('@reduxjs/toolkit', {
      name: words(`ActionCreatorWithPayload ActionCreatorWithoutPayload ActionCreatorWithOptionalPayload
        ActionCreatorWithPreparedPayload ActionCreatorWithNonInferrablePayload`),
      message: 'it only makes an action, so pass that to `dispatch`',
      unless: ['mayBeBound'],
    }),
  },
  playwright: {
    types: inPackages('playwright-core playwright @playwright/test', {
      name: words('Locator FrameLocator'),
      message:
        'it neither looks for the element nor waits for it, so act on it, `expect` something of it or call `waitFor`',
      lazy: true,
      unless: ['doesMore'],
    }),
  },
} as const satisfies Record<string, Preset>;
