// Compiled, never run: `tx.db` is the client's own type, and a handle is the library's, with nothing annotated.
import { Pool as NeonPool } from '@neondatabase/serverless';
import { drizzleTransactional } from '@signalbox/express/drizzle';
import { knexTransactional } from '@signalbox/express/knex';
import { kyselyTransactional } from '@signalbox/express/kysely';
import { pgTransactional } from '@signalbox/express/pg';
import { prismaTransactional } from '@signalbox/express/prisma';
import { sequelizeTransactional } from '@signalbox/express/sequelize';
import { typeormTransactional } from '@signalbox/express/typeorm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import type { Knex } from 'knex';
import type { Kysely, Transaction as KyselyTransaction } from 'kysely';
import pg from 'pg';
import type { Sequelize, Transaction } from 'sequelize';
import type { DataSource, EntityManager } from 'typeorm';
import type { PrismaClient } from '../generated/prisma/client.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Wanted>(proof: Same<Actual, Wanted>): void };
type Tables = { items: { name: string } };
declare const clients: {
  prisma: PrismaClient;
  knex: Knex;
  kysely: Kysely<Tables>;
  sequelize: Sequelize;
  typeorm: DataSource;
};

typeOf(pgTransactional(new pg.Pool()).db).is<pg.Pool>(true);
typeOf(pgTransactional(new NeonPool()).db).is<NeonPool>(true);
pgTransactional(new pg.Pool(), {
  onBegin: (t) => typeOf(t).is<pg.PoolClient>(true),
  when: (req) => req.method === 'PUT',
});

const extended = clients.prisma.$extends({ model: { items: { label: () => 'items' as const } } });
const prisma = prismaTransactional(extended);
typeOf(prisma.db).is<typeof extended>(true);
typeOf(await prisma(async (t) => t.items.label())).is<'items'>(true);
typeOf(await prismaTransactional(clients.prisma)((t) => t.items.findMany())).is<{ name: string }[]>(true);
// @ts-expect-error
prisma((t) => t.$disconnect());

const database = drizzle(new pg.Pool(), { schema: { items: pgTable('items', { name: text().notNull() }) } });
typeOf(drizzleTransactional(database).db).is<typeof database>(true);
typeOf(await drizzleTransactional(database)((t) => t.query.items.findMany())).is<{ name: string }[]>(true);

typeOf(kyselyTransactional(clients.kysely).db).is<Kysely<Tables>>(true);
kyselyTransactional(clients.kysely)((t) => typeOf(t).is<KyselyTransaction<Tables>>(true));
typeOf(knexTransactional(clients.knex).db).is<Knex>(true);
knexTransactional(clients.knex)((t) => typeOf(t).is<Knex.Transaction>(true));
typeOf(sequelizeTransactional(clients.sequelize).db).is<Sequelize>(true);
sequelizeTransactional(clients.sequelize)((t) => typeOf(t).is<Transaction>(true));
typeOf(typeormTransactional(clients.typeorm).db).is<DataSource>(true);
typeormTransactional(clients.typeorm)((t) => typeOf(t).is<EntityManager>(true));

// @ts-expect-error
prismaTransactional(clients.knex);
