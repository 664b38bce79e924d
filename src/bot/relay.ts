import type { Queue, Worker } from "bullmq";
import { WinnowError } from "../base/errors.ts";
import { Lazy } from "../base/lazy.ts";
import { RedisLink } from "../state/redis-link.ts";
import { Seal } from "../state/seal.ts";
import { type ChatEvent, eventSchema } from "./events.ts";
import { type Shard, shardName } from "./shard.ts";

const PREFIX = "winnow:relay";
/** The job is retried, since the receiving shard may be unable to store the event just now. */
const JOB_OPTIONS = { removeOnComplete: true, removeOnFail: true, attempts: 1000, backoff: 5000 };

/**
 * Carries events between shards through Redis. Direct messages all arrive at shard 0, but may be about
 * another shard's community.
 */
export class Relay {
  readonly #link: RedisLink;
  readonly #seal: Seal;
  readonly #queues: Lazy<Queue<string>>[];
  readonly #listener: Lazy<Worker<string>>;

  constructor(
    platform: string,
    shard: Shard,
    { redisUrl: url, dataKey }: { redisUrl: string; dataKey?: string },
    receive: (event: ChatEvent) => void,
  ) {
    this.#link = new RedisLink(url);
    this.#seal = new Seal(dataKey);
    this.#queues = Array.from(
      { length: shard.count },
      (_, index) => new Lazy(() => this.#link.openQueue(shardName(platform, { ...shard, index }), PREFIX)),
    );
    this.#listener = new Lazy(async () => {
      const { Worker } = await import("bullmq");
      const take = async ({ data }: { data: string }): Promise<void> =>
        receive(eventSchema.parse(JSON.parse(this.#seal.open(data) ?? "")));
      const options = {
        connection: { url, maxRetriesPerRequest: null },
        prefix: PREFIX,
        runRetryDelay: 1000,
      };
      return new Worker<string>(shardName(platform, shard), take, options).on("error", () => {});
    });
  }

  async listen(): Promise<void> {
    await this.#listener.get();
  }

  /** Fails unless that shard is running, since Redis may not keep the event until it is. */
  async send(index: number, event: ChatEvent): Promise<void> {
    const queue = await this.#queues[index]?.get();
    if (!(await this.#link.use(async () => queue?.getWorkersCount()))) {
      throw new WinnowError("platform_failed", `Shard ${index} is not running. Start it.`);
    }
    await this.#link.use(async () =>
      queue?.add(event.kind, this.#seal.close(JSON.stringify(event)), JOB_OPTIONS),
    );
  }

  async close(): Promise<void> {
    await (await this.#listener.reset())?.close(true);
    await Promise.all(this.#queues.map(async (queue) => (await queue.reset())?.close()));
    await this.#link.close();
  }
}
