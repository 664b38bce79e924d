// The program of one reader process: it is sent files and answers with their text.
import { Worker } from "node:worker_threads";
import { type ErrorCode, messageOf, WinnowError } from "../../base/errors.ts";
import { serveParent } from "../../work/child-process.ts";
import { MOST } from "../limits.ts";
import { type Contents, type ReadJob, readJob } from "./read-job.ts";

export type ReadAnswer = Contents | { error: { code: ErrorCode; message: string } };

// A small file can unpack to any size, outside the heap and while this thread is busy. So a second thread
// watches memory use.
const WATCH = `setInterval(() => process.memoryUsage.rss() > ${MOST.memoryBytes} && process.kill(process.pid, "SIGKILL"), 100)`;
new Worker(WATCH, { eval: true }).unref();

function failure(error: unknown): ReadAnswer {
  if (error instanceof WinnowError) {
    return { error: { code: error.code, message: error.message } };
  }
  const message = `The file reader could not start: ${messageOf(error)}\nInstall Winnow's packages again.`;
  return { error: { code: "model_unavailable", message } };
}

serveParent((job: ReadJob) => readJob(job).catch(failure));
