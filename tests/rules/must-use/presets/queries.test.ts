import fs from 'node:fs';
import { describe } from 'vitest';
import { examplesOf } from '../../../support/examples';

const example = examplesOf('must-use', { since: '5.4' });

describe('Prisma', () => {
  // The outline of a generated client, over the real runtime.
  const client = (runtime: string) => `import * as runtime from '${runtime}'; import $Public = runtime.Types.Public;
    export type PrismaPromise<T> = $Public.PrismaPromise<T>;
    export namespace Prisma {
      export type PrismaPromise<T> = $Public.PrismaPromise<T>;
      export interface Prisma__UserClient<T> extends Prisma.PrismaPromise<T> { posts(): Prisma.PrismaPromise<object[]> }
      export interface UserDelegate { update<T>(args: T): Prisma__UserClient<T>; deleteMany(): Prisma.PrismaPromise<number> }
    }
    export class PrismaClient {
      get user(): Prisma.UserDelegate;
      $connect(): Promise<void>;
      $executeRaw(query: TemplateStringsArray): Prisma.PrismaPromise<number>;
      $transaction(all: Prisma.PrismaPromise<unknown>[]): Promise<unknown[]>;
    }`;
  const uses = (from: string) => ({
    code: `import { PrismaClient } from '${from}'; const db = new PrismaClient(); const touch = async () => db.user.update(1);
      «db.user.update(1)»; «db.$executeRaw\`a\`»; [1].forEach(() => «db.user.deleteMany()»); «[1].map((id) => db.user.update(id))»;
      await db.user.update(1); db.user.update(1).then(); db.user.update(1).catch(); db.$connect(); touch();
      db.$transaction([db.user.update(1)]); await Promise.all([1].map((id) => db.user.update(id)));`,
    messages: Array<RegExp>(4).fill(/`PrismaPromise`.*not sent until it is awaited/),
  });

  example('generated into node_modules', {
    files: { 'node_modules/.prisma/client/index.d.ts': client('@prisma/client/runtime/library') },
    ...uses('./node_modules/.prisma/client'),
  });
  example('generated into the project', {
    files: { 'generated/index.d.ts': client('@prisma/client/runtime/client') },
    ...uses('./generated'),
  });
  example('generated into the project with a copy of the runtime', {
    files: {
      'generated/index.d.ts': client('./runtime/library.js'),
      'generated/runtime/library.d.ts': fs.readFileSync('node_modules/@prisma/client/runtime/library.d.ts', 'utf8'),
    },
    ...uses('./generated'),
  });
  example(
    'not a type of the same name',
    `interface PrismaPromise extends Promise<1> {} declare function f(): PrismaPromise; f();`,
  );
});

describe('Drizzle', () => {
  const pg = `import { eq, sql } from 'drizzle-orm'; import { integer, type PgDatabase, type PgQueryResultHKT, type PgSelect, pgTable } from 'drizzle-orm/pg-core';
    declare const db: PgDatabase<PgQueryResultHKT>; const users = pgTable('users', { id: integer() }), first = eq(users.id, 1);`;

  example(
    'a query that is never awaited',
    `${pg} const clear = () => db.delete(users).where(first);
     «db.insert(users).values({})»; «db.update(users).set({}).where(first)»; «db.select().from(users).limit(1)»; «db.execute(sql\`a\`)»; «clear()»;
     await clear(); clear().execute(); clear().then(); clear().catch();`,
  );
  example(
    'not a change to a builder that is kept',
    `${pg} const query = db.select().from(users).$dynamic(); query.where(first).limit(1);
     function page<T extends PgSelect>(builder: T) { builder.offset(1); return builder.limit(1); } page(query);`,
  );
  example(
    'not what a synchronous driver has run',
    `import { sql } from 'drizzle-orm'; import { type BaseSQLiteDatabase, integer, sqliteTable } from 'drizzle-orm/sqlite-core';
     declare const db: BaseSQLiteDatabase<'sync', object>; const users = sqliteTable('users', { id: integer() });
     db.run(sql\`a\`); db.delete(users).run(); db.select().from(users).all(); «db.delete(users)»;`,
  );
});

describe('Knex', () => {
  const knex = `import type { Knex } from 'knex'; declare const db: Knex, trx: Knex.Transaction;`;

  example(
    'a query that is never awaited',
    `${knex} const users = () => db('users'); «db('a').insert({})»; «trx.raw('a')»; «db.schema.dropTable('a')»; «users().del().transacting(trx)»;
     await db('a').del(); db('a').del().then(); db.raw('a').catch(); trx.commit(); trx.rollback();`,
  );
  example(
    'not a change to a builder that is kept',
    `${knex} const query = db('a'); query.where('a', 1).or.where('b', 1);
     await db('a').where((inner) => inner.where('a', 1)).where(function () { this.whereNull('a'); });
     const narrow = (builder: Knex.QueryBuilder) => builder.limit(1); declare function sort(builder: Knex.QueryBuilder): Knex.QueryBuilder;
     narrow(query); sort(query).limit(1); new Map([[1, query]]).get(1)?.limit(1);
     await db.schema.createTable('a', (table) => { table.string('a').notNullable(); });`,
  );
});

describe('postgres', () => {
  example(
    'a query that is never awaited',
    `import postgres from 'postgres'; const sql = postgres(); «sql\`a\`»; «sql.unsafe('a').values()»;
     await sql\`a\`; sql\`a\`.execute(); sql\`a\`.catch(); sql.notify('a', 'b'); const kept = sql\`a\`; kept.simple();`,
  );
});

describe('Kysely', () => {
  const kysely = `import { type Kysely, sql } from 'kysely'; declare const db: Kysely<{ pet: { id: number } }>;`;

  example(
    'a builder, even awaited or kept',
    `${kysely} const query = db.selectFrom('pet'); «query.where('id', '=', 1)»; await «db.deleteFrom('pet')»; await «sql\`a\`»;
     await «db.schema.createTable('a').addColumn('a', 'text')»; «db.updateTable('pet').set({ id: 1 })»;
     await query.execute(); db.insertInto('pet').values({ id: 1 }).execute(); await sql\`a\`.execute(db);`,
  );
  example('suggests keeping the new builder', {
    code: `${kysely} let query = db.selectFrom('pet'); «query.limit(1)»;`,
    suggested: [
      `${kysely} let query = db.selectFrom('pet'); query = query.limit(1);`,
      `${kysely} let query = db.selectFrom('pet'); void query.limit(1);`,
    ],
  });
});
