import type { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { codeOf, messageOf, WinnowError } from "../base/errors.ts";
import { Lazy } from "../base/lazy.ts";

const TIMEOUT_MS = 3000;

/** A connection to Redis, made on first use and again after a loss. While it is down, commands fail quickly. */
export class RedisLink {
  readonly #url: string;
  readonly #redis: Lazy<Redis>;
  /** Why the connection last failed. A command that fails says only that it was retried too often. */
  #connectionError: unknown;

  constructor(url: string, setUp: (redis: Redis) => Redis = (redis) => redis) {
    this.#url = url;
    this.#redis = new Lazy(async () => setUp(await this.#connect()));
  }

  async use<T>(work: (redis: Redis) => Promise<T>): Promise<T> {
    try {
      return await work(await this.#redis.get());
    } catch (error) {
      const cause = this.#connectionError ?? error;
      const problem = `Cannot use Redis at ${new URL(this.#url).host}: ${codeOf(cause) ?? messageOf(cause)}`;
      throw new WinnowError(
        "storage_failed",
        `${problem}\nCheck that it is running, and the address and password in REDIS_URL.`,
      );
    }
  }

  /** A BullMQ queue to add jobs to, over this connection. */
  async openQueue(name: string, prefix: string): Promise<Queue<string>> {
    const { Queue } = await import("bullmq");
    return this.use(async (connection) => {
      // BullMQ would wait for a connection without end.
      await connection.ping();
      const queue = new Queue<string>(name, { connection, prefix, streams: { events: { maxLen: 100 } } });
      await queue.on("error", () => {}).waitUntilReady();
      return queue;
    });
  }

  async close(): Promise<void> {
    (await this.#redis.reset())?.disconnect();
  }

  async #connect(): Promise<Redis> {
    // Imported on demand, since most commands need no Redis.
    const { Redis } = await import("ioredis");
    return new Redis(this.#url, {
      connectTimeout: TIMEOUT_MS,
      commandTimeout: TIMEOUT_MS,
      maxRetriesPerRequest: 1,
      retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    })
      .on("error", (error) => (this.#connectionError = error))
      .on("ready", () => (this.#connectionError = undefined));
  }
}
