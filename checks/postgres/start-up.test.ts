// What an app does besides its requests: migrations, and the helpers that use a transaction of their own.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withAppContext } from '@signalbox/express';
import { Migrator } from 'kysely/migration';
import { DataTypes } from 'sequelize';
import { beforeAll, describe, expect, test } from 'vitest';
import { atEndOfFile, scratch } from '../support/processes.js';
import { ADAPTERS, openAdapter } from './adapters.js';
import { appOn, DATABASES } from './databases.js';
import { boom } from './stage.js';

const atEnd = atEndOfFile();

/** Each makes a table by the library's own means, and stores the item "migrated". */
const MIGRATIONS = {
  async Drizzle({ db }, table, database) {
    const migrationsFolder = scratch();
    mkdirSync(join(migrationsFolder, 'meta'));
    const entries = [{ idx: 0, when: 1, tag: 'first', breakpoints: true }];
    writeFileSync(join(migrationsFolder, 'meta/_journal.json'), JSON.stringify({ entries }));
    const statements = [`CREATE TABLE ${table} (id int)`, "INSERT INTO items VALUES ('migrated')"];
    writeFileSync(join(migrationsFolder, 'first.sql'), statements.join('--> statement-breakpoint'));
    const driver = { PostgreSQL: 'node-postgres', MariaDB: 'mysql2', SQLite: 'libsql' }[database];
    const { migrate } = await import(`drizzle-orm/${driver}/migrator`);
    await migrate(db, { migrationsFolder, migrationsTable: `${table}_log` });
  },
  async Kysely({ db, create }, table) {
    const up = (t) =>
      t.schema
        .createTable(table)
        .addColumn('id', 'integer')
        .execute()
        .then(() => create('migrated', t));
    const provider = { getMigrations: async () => ({ first: { up } }) };
    const { error } = await new Migrator({
      db,
      provider,
      migrationTableName: `${table}_log`,
    }).migrateToLatest();
    if (error) throw error;
  },
  async Knex({ db }, table) {
    const up = (t) =>
      t.schema
        .createTable(table, (columns) => columns.integer('id'))
        .then(() => t('items').insert({ name: 'migrated' }));
    const migrationSource = {
      getMigrations: () => ['first'],
      getMigrationName: String,
      getMigration: () => ({ up, down() {} }),
    };
    await db.migrate.latest({ migrationSource, tableName: `${table}_log` });
  },
  async Sequelize({ db, create }, table) {
    await db.define(table, { title: DataTypes.STRING }).sync();
    await db.define(table, { title: DataTypes.TEXT, body: DataTypes.TEXT }).sync({ alter: true });
    await create('migrated');
  },
  async TypeORM({ db }, table) {
    await db.driver.createSchemaBuilder().log();
    async function up(runner) {
      await runner.query(`CREATE TABLE ${table} (id int)`);
      await runner.query("INSERT INTO items VALUES ('migrated')");
    }
    db.migrations.push({ name: `${table}1700000000000`, up, down() {} });
    await db.runMigrations();
  },
};

/** Each stores the item "a" through a helper of the library's. */
const HELPERS = {
  Drizzle: ({ db, create }) => db.transaction((t) => t.transaction((inner) => create('a', inner))),
  Kysely: ({ db, create }) =>
    db.connection().execute((one) => one.transaction().execute((t) => create('a', t))),
  Knex: ({ db }) => db.withUserParams({ own: true }).batchInsert('items', [{ name: 'a' }]),
  Sequelize: ({ db }) => db.models.items.findOrCreate({ where: { name: 'a' } }),
  TypeORM: ({ db }) =>
    db
      .getRepository('items')
      .save([{ name: 'a' }])
      .then(() => db.getRepository('items').findAndCount()),
};

describe.each(Object.keys(ADAPTERS))('%s', { timeout: 15_000 }, (database) => {
  let emptyDatabase;
  beforeAll(async () => {
    emptyDatabase = await DATABASES[database](atEnd);
  });
  async function open(name, options?) {
    const empty = await emptyDatabase();
    return appOn(await openAdapter(ADAPTERS[database][name], { ...empty.at, size: 2 }, options), empty);
  }

  test.each(Object.keys(HELPERS))("%s's helpers join, and work with no context", async (name) => {
    const on = await open(name);
    const job = withAppContext(on.app, () => HELPERS[name](on).then(() => Promise.reject(boom)));
    await expect(job).rejects.toBe(boom);
    const afterJob = await on.rows();
    await HELPERS[name](on);
    expect([afterJob, await on.rows(), on.warnings]).toEqual([[], ['a'], []]);
  });

  test.each(Object.keys(MIGRATIONS))("%s's migrations run", async (name) => {
    const on = await open(name);
    await MIGRATIONS[name](on, `of_${name.toLowerCase()}`, database);
    expect([await on.rows(), on.warnings]).toEqual([['migrated'], []]);
  });

  test.each(Object.keys(MIGRATIONS))("%s's migrations run with onBegin too", async (name) => {
    const on = await open(name, { onBegin() {} });
    await MIGRATIONS[name](on, `again_${name.toLowerCase()}`, database);
    expect(await on.rows()).toEqual(['migrated']);
  });
});
