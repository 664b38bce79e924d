import { setTimeout as sleep } from "node:timers/promises";
import { type Job, Worker } from "bullmq";
import { drain } from "../base/drain.ts";
import { Unreachable, WinnowError } from "../base/errors.ts";
import { TaskGroup } from "../base/task-group.ts";
import { type Logger, logFailure } from "../log/logger.ts";
import { RedisLink } from "../state/redis-link.ts";
import { BATCH, type JobOwner } from "./fair-queue.ts";
import {
  BEAT_MS,
  channelOf,
  type JobReport,
  PRIORITY,
  pack,
  QUEUE_PREFIX,
  queueNameOf,
  unpack,
} from "./protocol.ts";
import type { Registration } from "./work-registry.ts";

/**
 * A worker whose model is down fails jobs instantly. Without this pause it would take every job from healthy
 * workers.
 */
const REST_MS = 2000;

function failure(error: unknown): JobReport<unknown> {
  const { code, message } =
    error instanceof WinnowError
      ? error
      : new WinnowError("model_failed", "A worker failed. Its log says why.");
  return { kind: "failed", code, message, isUnreachable: error instanceof Unreachable };
}

/** Runs other processes' jobs on this process's executors. It keeps nothing from one job to the next. */
export class QueueWorker {
  readonly #reports: RedisLink;
  readonly #workers: Worker<string>[];
  readonly #logger: Logger;
  readonly #jobs = new TaskGroup();

  constructor(registrations: Registration[], redisUrl: string, logger: Logger) {
    this.#reports = new RedisLink(redisUrl);
    this.#logger = logger;
    const connection = { url: redisUrl, maxRetriesPerRequest: null, retryStrategy: () => 1000 };
    this.#workers = registrations.map((registration) => {
      // Whoever waits for a job sends it again if it is lost, so BullMQ need only clear a stalled one away.
      const options = {
        connection,
        prefix: QUEUE_PREFIX,
        concurrency: registration.executor.slots,
        maxStalledCount: 0,
      };
      const work = ({ id = "", opts }: Job): Promise<void> => {
        const owner: JobOwner = opts.priority === PRIORITY.member ? { priority: "member" } : BATCH;
        return this.#jobs.run((stopped) => this.#work(registration, channelOf(id), owner, stopped));
      };
      return new Worker<string>(queueNameOf(registration.executor), work, {
        ...options,
        runRetryDelay: 1000,
      }).on("error", (error) => logger.debug({ err: error }, "the queue failed"));
    });
  }

  async ready(): Promise<void> {
    await this.#reports.use((redis) => redis.ping());
    await Promise.all(this.#workers.map((worker) => worker.waitUntilReady()));
  }

  /** Takes no more jobs, and finishes those it has if there is time. Another worker gets the rest. */
  async stop(): Promise<void> {
    await drain(Promise.all(this.#workers.map((worker) => worker.close())));
    await this.#jobs.end();
    await this.#reports.close();
  }

  async #work(
    { executor, client }: Registration,
    channel: string,
    owner: JobOwner,
    stopped: AbortSignal,
  ): Promise<void> {
    const unwanted = new AbortController();
    const stop = (): void => unwanted.abort();
    const report = async (what: JobReport<unknown>): Promise<void> => {
      const listeners = await this.#reports.use((redis) => redis.publish(channel, pack(what))).catch(() => 0);
      if (listeners === 0) {
        stop();
      }
    };
    stopped.addEventListener("abort", stop);
    const beat = setInterval(() => void report({ kind: "working" }), BEAT_MS);
    try {
      const [data] = await this.#reports.use((redis) =>
        Promise.all([redis.get(channel), redis.del(channel)]),
      );
      await report({ kind: "working" });
      if (data) {
        const result = await client.run(unpack(data), { owner, signal: unwanted.signal });
        await report({ kind: "done", result });
      }
    } catch (error) {
      if (!unwanted.signal.aborted) {
        logFailure(this.#logger, error, executor.kind);
        await report(failure(error));
        await sleep(error instanceof Unreachable ? REST_MS : 0);
      }
    } finally {
      clearInterval(beat);
      stop();
    }
  }
}
