// A user's project with one mistake of each kind, against tags in a package and again against tags in its own files.
import type { Files } from './folder';

export const POST_TYPES = 'node_modules/@acme/post/index.d.ts';

const POST = `/** @onUnimplemented(message = "\`{Self}\` cannot be shipped", label = "this has no weight") */
export interface Shippable {
  grams: number;
}
/** @mustUse the carrier may refuse */
export declare function ship(item: Shippable): boolean;
export declare function quote(item: Shippable): number;
/** @deprecated(since = "2.0.0", replacement = "quote") */
export declare function postage(item: Shippable): number;
/** @mustEmit only a filed claim is paid */
export declare class Claim {
  /** @consumes */
  file(): void;
}
`;

const ORDERS = `import { findMissing } from 'eslint-plugin-diagnostic/find-missing';
import { Claim, postage, ship } from '@acme/post';

export const sent = ship('a letter');
ship({ grams: 20 });
export const price = postage({ grams: 20 });
export function complain(damaged: boolean): void {
  const claim = new Claim();
  if (damaged) claim.file();
}
export const shelf = findMissing(['d', 'a', 'b']);
`;

const STOCK = `/** @onUnimplemented("\`{Self}\` has no barcode") */
export interface Scannable {
  barcode: string;
}
/** @mustUse it may be sold out */
export function reserve(item: Scannable): boolean {
  return item.barcode !== '';
}
export const shelves = {
  total(): number {
    return 3;
  },
  /** @deprecated(replacement = "total") */
  count(): number {
    return 3;
  },
};
/** @mustEmit */
export interface Recount {
  /** @consumes */
  submit(): void;
}
export declare function recount(): Recount;
`;

const ABROAD = `/** @accepts(table = "countries.json") */
export type Country = string;
export const destination: Country = 'Frnace';

/** @mustUse(raeson = "it may be refused") */
export declare function clear(country: Country): boolean;
`;

const AUDIT = `import { recount, reserve, shelves } from './stock';

export const reserved = reserve(42);
reserve({ barcode: '4006381333931' });
export const size = shelves.count();
recount();
`;

const RAISED = `import { shelves } from './stock';

/** @deny(no-deprecated) */
export const size = shelves.count();
`;

const LOWERED = `import { reserve } from './stock';

/** @warn(must-use) */
export function hold(barcode: string): void {
  reserve({ barcode });
}
`;

/** Only the rules that need no types run here, so the discarded result goes unreported. */
const OUTSIDE_TSCONFIG = `import { findMissing } from 'eslint-plugin-diagnostic/find-missing';

export const gap: string = findMissing(['x', 'Z']);

/** @mustUse */
declare function print(): boolean;
print();
`;

export const SHOP = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, target: 'es2022', lib: ['es2022'], module: 'node16', types: [], noEmit: true },
    include: ['src'],
  }),
  'node_modules/@acme/post/package.json': '{ "name": "@acme/post", "version": "2.0.0", "types": "index.d.ts" }',
  [POST_TYPES]: POST,
  'scripts/label.ts': OUTSIDE_TSCONFIG,
  'src/abroad.ts': ABROAD,
  'src/audit.ts': AUDIT,
  'src/countries.json': '["France", "Peru"]',
  'src/lowered.ts': LOWERED,
  'src/orders.ts': ORDERS,
  'src/raised.ts': RAISED,
  'src/stock.ts': STOCK,
} satisfies Files;

export const REPORTS_IN_SRC = [
  "src/abroad.ts:3:37 error diagnostic/valid-literals «'Frnace'»",
  'src/abroad.ts:5:14 warning diagnostic/valid-tags «raeson»',
  'src/audit.ts:3:33 error diagnostic/on-unimplemented «42»',
  "src/audit.ts:4:1 error diagnostic/must-use «reserve({ barcode: '4006381333931' })»",
  'src/audit.ts:5:29 warning diagnostic/no-deprecated «count»',
  'src/audit.ts:6:1 error diagnostic/must-emit «recount()»',
  'src/lowered.ts:5:3 warning diagnostic/warn «reserve({ barcode })»',
  "src/orders.ts:4:26 error diagnostic/on-unimplemented «'a letter'»",
  'src/orders.ts:5:1 error diagnostic/must-use «ship({ grams: 20 })»',
  'src/orders.ts:6:22 warning diagnostic/no-deprecated «postage»',
  'src/orders.ts:8:17 error diagnostic/must-emit «new Claim()»',
  "src/orders.ts:11:40 error diagnostic/find-missing «'a'»",
  'src/raised.ts:4:29 error diagnostic/deny «count»',
];

export const REPORTS = ["scripts/label.ts:3:46 error diagnostic/find-missing «'Z'»", ...REPORTS_IN_SRC];

export const FIXED_SHOP = {
  ...SHOP,
  'scripts/label.ts': OUTSIDE_TSCONFIG.replace("'Z'", "'z'"),
  'src/audit.ts': AUDIT.replace('.count', '.total'),
  'src/orders.ts': ORDERS.replaceAll('postage', 'quote').replace("'d', 'a', 'b'", "'a', 'b', 'd'"),
  'src/raised.ts': RAISED.replace('.count', '.total'),
} satisfies Files;
