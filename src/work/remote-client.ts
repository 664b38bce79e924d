import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Queue } from "bullmq";
import { Unreachable, WinnowError } from "../base/errors.ts";
import { Lazy } from "../base/lazy.ts";
import { TaskGroup } from "../base/task-group.ts";
import { RedisLink } from "../state/redis-link.ts";
import type { Executor, JobOptions, WorkClient } from "./executor.ts";
import { BATCH, FairQueue, type JobOwner } from "./fair-queue.ts";
import {
  BEAT_MS,
  channelOf,
  JOB_TTL_MS,
  type JobReport,
  PRIORITY,
  pack,
  QUEUE_PREFIX,
  queueNameOf,
  unpack,
} from "./protocol.ts";

/**
 * How many unclaimed jobs of each priority are put in Redis. The rest wait in this process's fair queue,
 * which keeps their order fair however many workers there are.
 */
const JOBS_ON_OFFER = 2;
/** After this many heartbeat intervals with no sign of the job, or of any worker, the job counts as lost. */
const MOST_SILENT_BEATS = 10;
const MOST_ATTEMPTS = 3;

type Ending<Result> = Exclude<JobReport<Result>, { kind: "working" }>;

function readReport<Result>(text: string): JobReport<Result> {
  try {
    return unpack(text);
  } catch {
    const message =
      "A worker's answer cannot be read. Run the same versions of Winnow and Node.js everywhere.";
    return { kind: "failed", code: "invalid_settings", message, isUnreachable: false };
  }
}

/**
 * Sends jobs to any free worker through BullMQ. A job that is lost in a crash of its worker or Redis is sent
 * again.
 */
export class RemoteClient<Job, Result> implements WorkClient<Job, Result> {
  readonly #executor: Pick<Executor<Job, Result>, "kind" | "model">;
  readonly #fairQueues: Record<JobOwner["priority"], FairQueue>;
  readonly #commands: RedisLink;
  readonly #reports: RedisLink;
  readonly #queue: Lazy<Queue<string>>;
  readonly #listeners = new Map<string, (report: JobReport<Result>) => void>();
  readonly #jobs = new TaskGroup();

  constructor(executor: Executor<Job, Result>, redisUrl: string) {
    this.#executor = executor;
    this.#fairQueues = {
      member: new FairQueue(JOBS_ON_OFFER, executor.capacity),
      batch: new FairQueue(JOBS_ON_OFFER),
    };
    this.#commands = new RedisLink(redisUrl);
    this.#reports = new RedisLink(redisUrl, (redis) =>
      redis.on("message", (channel: string, text: string) =>
        this.#listeners.get(channel)?.(readReport(text)),
      ),
    );
    this.#queue = new Lazy(() => this.#commands.openQueue(queueNameOf(executor), QUEUE_PREFIX));
  }

  async prepare(): Promise<void> {
    await this.#queue.get();
  }

  run(job: Job, { owner = BATCH, signal }: JobOptions = {}): Promise<Result> {
    return this.#jobs.run((ended) => this.#send(job, owner, ended), signal);
  }

  /** The jobs are withdrawn first, because withdrawing them needs the connections. */
  async close(): Promise<void> {
    await this.#jobs.end();
    await (await this.#queue.reset())?.close();
    await Promise.all([this.#commands.close(), this.#reports.close()]);
  }

  async #send(job: Job, owner: JobOwner, signal: AbortSignal): Promise<Result> {
    const fairQueue = this.#fairQueues[owner.priority];
    const leave = await fairQueue.enter(owner, signal);
    try {
      const data = pack(job);
      for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
        const report = await this.#attempt(data, owner, leave, signal);
        if (report?.kind === "done") {
          return report.result;
        }
        // Another worker's model server may well be up.
        if (report && !(report.isUnreachable && attempt < MOST_ATTEMPTS)) {
          throw report.isUnreachable
            ? new Unreachable(report.message)
            : new WinnowError(report.code, report.message);
        }
      }
      const problem = `A job was lost ${MOST_ATTEMPTS} times, with the worker that had it.`;
      throw new WinnowError("model_failed", `${problem} Check the workers' logs, and that they have memory.`);
    } catch (error) {
      if (error instanceof Unreachable) {
        fairQueue.dismiss(error);
      }
      throw error;
    } finally {
      leave();
    }
  }

  /** Undefined if the job was lost. */
  async #attempt(
    data: string,
    { priority }: JobOwner,
    onTaken: () => void,
    signal: AbortSignal,
  ): Promise<Ending<Result> | undefined> {
    const jobId = randomUUID();
    const channel = channelOf(jobId);
    const queue = await this.#queue.get();
    const ended = new AbortController();
    const heard = { isTaken: false, silentBeats: 0 };
    const finished = new Promise<Ending<Result>>((resolve) =>
      this.#listeners.set(channel, (report) => {
        Object.assign(heard, { isTaken: true, silentBeats: 0 });
        onTaken();
        if (report.kind !== "working") {
          resolve(report);
        }
      }),
    );
    try {
      await this.#reports.use((redis) => redis.subscribe(channel));
      const options = { jobId, priority: PRIORITY[priority], removeOnComplete: true, removeOnFail: true };
      await this.#commands.use((redis) =>
        Promise.all([
          redis.set(channel, data, "PX", JOB_TTL_MS),
          queue.add(this.#executor.kind, "", options),
        ]),
      );
      const watching = AbortSignal.any([signal, ended.signal]);
      return await Promise.race([finished, this.#whenLost(queue, jobId, heard, watching)]);
    } catch (error) {
      signal.throwIfAborted();
      throw error;
    } finally {
      ended.abort();
      this.#listeners.delete(channel);
      // If these fail, Redis is down, and the first worker to take the job will find that nobody listens.
      this.#reports.use((redis) => redis.unsubscribe(channel)).catch(() => {});
      if (!heard.isTaken) {
        await this.#commands
          .use((redis) => Promise.all([redis.del(channel), queue.remove(jobId)]))
          .catch(() => {});
      }
    }
  }

  /**
   * Counts missed heartbeats, not elapsed time, so that a stall of this process is not blamed on the worker.
   */
  async #whenLost(
    queue: Queue<string>,
    jobId: string,
    heard: { isTaken: boolean; silentBeats: number },
    signal: AbortSignal,
  ): Promise<undefined> {
    let state = "unknown";
    while (heard.silentBeats++ < MOST_SILENT_BEATS) {
      await sleep(BEAT_MS, undefined, { signal });
      state = heard.isTaken ? "taken" : await this.#stateOf(queue, jobId).catch(() => "unknown");
      if (state === "waiting") {
        heard.silentBeats = 0;
      }
    }
    if (state === "unserved") {
      const remedy = 'Start "winnow worker", with the same REDIS_URL and the same models as here.';
      throw new Unreachable(`No worker is running for ${this.#executor.kind}. ${remedy}`);
    }
  }

  async #stateOf(queue: Queue<string>, jobId: string): Promise<"waiting" | "unserved" | "unknown"> {
    await this.#commands.use((redis) => redis.pexpire(channelOf(jobId), JOB_TTL_MS));
    if ((await queue.getJobState(jobId)) !== "prioritized") {
      return "unknown";
    }
    return (await queue.getWorkersCount()) > 0 ? "waiting" : "unserved";
  }
}
