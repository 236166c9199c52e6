// Compiled by TypeScript 4.9, and under pnpm, where a package sees only what it declares.
import { signal, signalsMiddleware } from '@signalbox/express';
import { knexTransactional } from '@signalbox/express/knex';
import { logRequests } from '@signalbox/express/logging';
import { pgTransactional } from '@signalbox/express/pg';
import { recordSignals, sandbox } from '@signalbox/express/testing';
import express from 'express';
import { knex } from 'knex';
import { Pool } from 'pg';

const app = express().use(signalsMiddleware());
logRequests({ skip: (_req, _res, { durationMs }) => durationMs < 100 }).disconnect();
export const ids: number[] = recordSignals(app).of(signal<number>('order.placed'));
const tx = pgTransactional(new Pool());
sandbox(tx).then((box) => box.close());
// @ts-expect-error The handle is pg's client, and not `any`.
tx((t) => t.noSuchMethod());
// @ts-expect-error Likewise for Knex.
knexTransactional(knex({}))((t) => t.noSuchMethod());
