import { availableParallelism } from "node:os";
import { Unreachable, WinnowError } from "../base/errors.ts";
import { packageFile } from "../base/package-file.ts";
import { type Executor, SLOW_CAPACITY } from "../work/executor.ts";
import { NotRun, ProcessPool } from "../work/process-pool.ts";
import { MOST, megabytes, pastLimit } from "./limits.ts";
import type { Contents, ReadJob } from "./readers/read-job.ts";
import type { ReadAnswer } from "./readers/reader-process.ts";

/** Runs parsing and OCR in child processes, so that a bad file can crash only those. */
export class ReadingExecutor implements Executor<ReadJob, Contents> {
  readonly kind = "reading";
  readonly model = "";
  readonly slots = Math.min(2, availableParallelism());
  readonly capacity = SLOW_CAPACITY;
  readonly #pool = new ProcessPool<ReadJob, ReadAnswer>({
    program: packageFile("dist/src/files/readers/reader-process.js"),
    mostProcesses: this.slots,
    idleMs: 20_000,
    jobMs: MOST.seconds * 1000,
  });

  async prepare(): Promise<void> {}

  async perform(job: ReadJob, signal?: AbortSignal): Promise<Contents> {
    const answer = await this.#pool.run(job, signal).catch((cause: unknown) => {
      signal?.throwIfAborted();
      if (cause instanceof NotRun) {
        throw new Unreachable(`The file reader stopped: ${cause.message}. Check that memory is free.`, {
          cause,
        });
      }
      const limits = `${MOST.seconds} s and ${megabytes(MOST.memoryBytes)} of memory`;
      throw pastLimit(job.name, `could not be read within ${limits}. Split it, or save it again.`);
    });
    if ("error" in answer) {
      throw new WinnowError(answer.error.code, answer.error.message);
    }
    return answer;
  }

  async close(): Promise<void> {
    this.#pool.close();
  }
}
