import type { Express } from 'express';
import { portOf, serveCalls } from '../child.js';

/** What a contender has counted so far, beside its CPU. */
export type Counters = { cpu: number; counted: number };

export const addressOf = (port: string | undefined) => ({
  host: '127.0.0.1',
  port: Number(port),
  user: 'test',
  database: 'postgres',
});

/** The child's side of `compare`. */
export function serve(build: () => Express | Promise<Express>, counted: () => number = () => 0): void {
  serveCalls({
    async listen() {
      const server = (await build()).listen(0, '127.0.0.1');
      server.keepAliveTimeout = 600_000;
      return portOf(server);
    },
    counters(): Counters {
      const { user, system } = process.cpuUsage();
      return { cpu: user + system, counted: counted() };
    },
  });
}
