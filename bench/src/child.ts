import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A process that serves calls, so that each contender has a heap and a JIT of its own. */
export class Child {
  readonly #process: ChildProcess;

  constructor(script: URL, ...args: string[]) {
    this.#process = fork(script, args, {
      execArgv: ['--expose-gc'],
      env: { ...process.env, NODE_ENV: 'production' },
    });
  }

  call<Reply>(method: string, ...args: unknown[]): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const died = (): void => reject(new Error(`A child process died during ${method}.`));
      this.#process.once('exit', died).once('message', (reply: { value: Reply }) => {
        this.#process.off('exit', died);
        resolve(reply.value);
      });
      this.#process.send({ method, args });
    });
  }

  stop(): void {
    this.#process.disconnect();
  }
}

/** The child's side. It exits with its parent. */
export function serveCalls(methods: Record<string, (...args: never[]) => unknown>): void {
  process.on('message', async ({ method, args }: { method: string; args: never[] }) => {
    process.send?.({ value: await methods[method]?.(...args) });
  });
  process.on('disconnect', () => process.exit());
}

/** The port of a server that has been told to listen. */
export async function portOf(server: Server): Promise<number> {
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

export async function heapAfterGc(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setImmediate(resolve));
    globalThis.gc?.();
  }
  return process.memoryUsage().heapUsed;
}
