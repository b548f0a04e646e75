import { examplesOf } from '../../support/examples';

const example = examplesOf('on-unimplemented', { broken: true });

example('zod, by augmentation', {
  code: `import { z } from 'zod';
    declare module 'zod' {
      /** @onUnimplemented(message = "{Self} is not a schema", on(Self = "StringConstructor", note = "write z.string()")) */
      interface ZodType<Output, Def, Input> {}
    }
    z.object({ id: z.number(), name: «String», tags: z.array(«z.string») });
    z.union([z.null(), «'a'»]);`,
  messages: [
    /^StringConstructor is not a schema\nnote: write z\.string\(\)\nhelp: `ZodType` is implemented by `ZodString`/,
    /is not a schema\nhelp: it is a function, so call it: `z\.string\(\)`$/,
    /^string is not a schema\n/,
  ],
});

example('rxjs, by the option', {
  options: {
    types: [
      {
        from: 'package',
        package: 'rxjs',
        name: 'ObservableInput',
        message: '{Self} cannot become an Observable',
        notes: ['use of(value)'],
      },
    ],
  },
  code: `import { from, of, switchMap } from 'rxjs'; from(«42»); of(1).pipe(switchMap((n) => «n * 2»)); from([42]);`,
  messages: Array<string>(2).fill('number cannot become an Observable\nnote: use of(value)'),
});

example('React, by the option', {
  since: '5.1',
  filename: 'main.tsx',
  options: { types: [{ from: 'package', package: 'react', name: 'ReactNode', message: 'React cannot render {Self}' }] },
  code: `import React, { type ReactNode } from 'react';
    declare function Card(props: { title: ReactNode; children?: ReactNode }): ReactNode;
    declare const user: { name: string }, dates: Date[];
    <p>{«user»}</p>; <p>on {«new Date()»} by {user.name}</p>; <Card title={«user»} />; <Card title="a">{«dates»}</Card>;`,
  messages: [
    'React cannot render { name: string; }',
    'React cannot render Date',
    'React cannot render { name: string; }',
    'React cannot render Date',
  ],
});
