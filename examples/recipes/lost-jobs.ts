// Keeps the jobs that Redis did not confirm in a folder, and enqueues them again.
import { randomUUID } from 'node:crypto';
import { readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Queue } from 'bullmq';

// app.use(signalsMiddleware({ onReceiverError: lostJobs(folder).keep }));
export function lostJobs(folder: string) {
  return {
    async keep(error: unknown) {
      console.error(String(error));
      const { code, job, jobOptions } = Object(error);
      if (code !== 'SIGNALBOX_NOT_QUEUED') return;
      const file = join(folder, randomUUID());
      await writeFile(file, JSON.stringify({ job, jobOptions }));
      await rename(file, `${file}.json`);
    },
    async addAgain(queue: Queue) {
      for (const name of (await readdir(folder)).filter((one) => one.endsWith('.json'))) {
        const { job, jobOptions } = JSON.parse(await readFile(join(folder, name), 'utf8'));
        await queue.add(job.signal, job, jobOptions);
        await rm(join(folder, name));
      }
    },
  };
}
