/** Database queries, which reach the database only when they are awaited or executed. */
import { inPackages, inPrisma, members, type Preset, words } from './entry';

const AWAIT_IT = {
  message: 'the query is not sent until it is awaited, so `await` it or return it',
  runsOnAwait: true,
} as const;
const MUTABLE_QUERY = { ...AWAIT_IT, unless: ['keptBuilder'] } as const;
const KYSELY = { intent: 'assign', lazy: true, unless: ['doesMore'] } as const;

export const QUERIES = {
  queries: {
    types: [
      ...inPrisma({ name: 'PrismaPromise', knownAs: 'PrismaPromise', ...AWAIT_IT }),
      ...inPackages('drizzle-orm', { name: 'ExecuteResultSync', ignore: true }),
      ...inPackages('drizzle-orm', { name: 'QueryPromise', knownAs: 'QueryPromise', ...MUTABLE_QUERY }),
      ...inPackages('knex', { name: words('QueryBuilder SchemaBuilder Raw'), ...MUTABLE_QUERY }),
      ...inPackages('postgres', { name: words('PendingQuery PendingValuesQuery PendingRawQuery'), ...MUTABLE_QUERY }),
      ...inPackages('kysely', {
        name: words(`SelectQueryBuilder InsertQueryBuilder UpdateQueryBuilder DeleteQueryBuilder MergeQueryBuilder
          WheneableMergeQueryBuilder RawBuilder TransactionBuilder ControlledTransactionBuilder ConnectionBuilder
          CreateTableBuilder CreateIndexBuilder CreateSchemaBuilder CreateTypeBuilder CreateViewBuilder
          DropTableBuilder DropIndexBuilder DropSchemaBuilder DropTypeBuilder DropViewBuilder
          AlterTableBuilder AlterTableColumnAlteringBuilder AlterTableExecutor AlterTableAddIndexBuilder
          AlterTableAddForeignKeyConstraintBuilder AlterTableDropConstraintBuilder RefreshMaterializedViewBuilder`),
        message: 'a builder never changes and runs nothing by itself, so keep it or call `execute`',
        ...KYSELY,
      }),
      ...inPackages('kysely', {
        name: words('JoinBuilder OnConflictBuilder OnConflictUpdateBuilder ColumnDefinitionBuilder'),
        message: 'a builder never changes, so keep or return the new one',
        ...KYSELY,
      }),
    ],
    // These are declared to return a query, and have sent it already.
    functions: [
      ...inPackages('knex', { name: members('Transaction', 'commit rollback query'), ignore: true }),
      ...inPackages('postgres', { name: 'execute', ignore: true }),
    ],
  },
} as const satisfies Record<string, Preset>;
