import { describe } from 'vitest';
import { examplesOf } from '../../../support/examples';

const example = examplesOf('must-use');

describe('collections and dates', () => {
  example(
    'immutable',
    `import { List, Map, Record } from 'immutable'; const m = Map<string, number>(); const list = List([1]);
     «m.set('a', 1)»; «list.push(1)»; «Record({ a: 1 })().set('a', 2)»; «m.asMutable().asImmutable().set('a', 1)»;
     function fill(draft: typeof m) { draft.set('a', 1); }
     const done = [m.withMutations((draft) => { draft.set('a', 1).set('b', 2); «list.push(1)»; }), m.withMutations(fill), m.withMutations((draft) => { help(draft); })];
     function help(draft: typeof m) { draft.clear(); } function other(later: typeof m) { «later.clear()»; };
     const open = m.asMutable(); open.set('a', 1); let later = m; later = later.asMutable(); later.delete('a');
     m.forEach(() => {}); new globalThis.Map().set(1, 1);`,
  );
  example(
    'luxon',
    `import { DateTime, Duration } from 'luxon'; const now = DateTime.now(); «now.plus({ days: 1 })»; «now.set({ hour: 1 })»; «Duration.fromMillis(1).negate()»; DateTime.fromISO('check');`,
  );
  example(
    'dayjs',
    `import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc'; dayjs.extend(utc); dayjs.locale('en'); «dayjs().add(1, 'day')»; «dayjs().utc()»;`,
  );
});

describe('angular', () => {
  example('parameters and headers', {
    since: '5.4',
    code: `import { HttpContext, HttpContextToken, HttpHeaders, HttpParams } from '@angular/common/http'; const params = new HttpParams();
      «params.set('a', 1)»; «params.append('a', 1).delete('b')»; «new HttpHeaders().set('a', 'b')»;
      new Map().set(1, 1); new HttpContext().set(new HttpContextToken(() => 1), 2);`,
  });
});

describe('decimals', () => {
  example(
    'decimal.js',
    `import Decimal from 'decimal.js'; const n = new Decimal(1); «n.plus(1)»; «n.toDP(2)»; «Decimal.mul(1, 2)»; Decimal.set({ precision: 5 }); new Decimal('check');`,
  );
  example(
    'bignumber.js',
    `import BigNumber from 'bignumber.js'; const n = new BigNumber(1); «n.minus(1)»; «n.dp(2)»; BigNumber.config({}); new BigNumber('check');`,
  );
  example('big.js', {
    code: `import Big from 'big.js'; let n = new Big(1); «n.times(2)»; Big('check');`,
    suggested: [
      `import Big from 'big.js'; let n = new Big(1); n = n.times(2); Big('check');`,
      `import Big from 'big.js'; let n = new Big(1); void n.times(2); Big('check');`,
    ],
  });
  example("Prisma's copy", {
    since: '5.4',
    code: `import { Decimal } from '@prisma/client/runtime/library'; «new Decimal(1).add(1)»;`,
  });
});

describe('lodash', () => {
  const data = `const all = [{ n: 1 }], one = { n: 1 };`;

  example(
    'pure functions, however they are imported',
    `import _, { omit as without } from 'lodash'; import order from 'lodash/sortBy'; import { uniq } from 'lodash-es'; ${data}
     «_.sortBy(all, (each) => each.n)»; «without(one, 'n')»; «order(all, 'n')»; «uniq(all)»; «_.map(all, 'n')»; «_.get(one, 'n')»;`,
  );
  example(
    'not those that change their argument or run a callback',
    `import _ from 'lodash'; ${data} _.merge(one, {}); _.set(one, 'n', 2); _.remove(all, one); _.pull(all, one); _.reverse(all);
     _.forEach(all, String); _.map(all, (each) => { each.n++; }); _.mapValues(one, (n) => all.push({ n })); function uniq() { return 1; } uniq();`,
  );
});

describe('zod', () => {
  for (const from of ['zod', 'zod/v4']) {
    example(`refinements and \`safeParse\` of ${from}`, {
      since: '5.4',
      code: `import { z } from '${from}'; const name = z.string(), user = z.object({ name });
        «name.min(1)»; «name.refine(Boolean)»; «name.optional()»; «user.extend({})»; «user.safeParse(1)»; await «user.safeParseAsync(1)»;
        user.parse(1); await user.parseAsync(1);`,
    });
  }
  example('not registration', {
    since: '5.4',
    code: `import { z } from 'zod/v4'; const name = z.string();
      name.register(z.globalRegistry, {}); name.meta({ id: 'a' }); z.globalRegistry.add(name, {}); z.config({}); «z.safeParse(name, 1)»;`,
  });
});
