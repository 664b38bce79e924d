import type { Settings } from "../settings.ts";
import { type Executor, SLOW_CAPACITY, type WorkClient } from "./executor.ts";
import { FairQueue } from "./fair-queue.ts";
import { LocalClient } from "./local-client.ts";
import { RemoteClient } from "./remote-client.ts";

/** An executor, its client, and how many of this process's jobs for it are waiting or running. */
export interface Registration {
  executor: Executor<unknown, unknown>;
  client: WorkClient<unknown, unknown>;
  depth: number;
}

/** Decides, by the settings, whether each kind of work is done here or by workers. */
export class WorkRegistry {
  readonly registrations: Registration[] = [];
  readonly #settings: Pick<Settings, "queue" | "redisUrl">;
  /** Two models on one machine's processor would only slow each other down. */
  readonly #allCoresQueue = new FairQueue(1, SLOW_CAPACITY);

  constructor(settings: Pick<Settings, "queue" | "redisUrl">) {
    this.#settings = settings;
  }

  register<Job, Result>(executor: Executor<Job, Result>): WorkClient<Job, Result> {
    const { queue, redisUrl } = this.#settings;
    const client =
      redisUrl && queue.includes(executor.kind)
        ? new RemoteClient(executor, redisUrl)
        : new LocalClient(
            executor,
            executor.usesAllCores ? this.#allCoresQueue : new FairQueue(executor.slots, executor.capacity),
          );
    const counted: WorkClient<Job, Result> = {
      prepare: () => client.prepare(),
      close: () => client.close(),
      run(job, options) {
        registration.depth++;
        return client.run(job, options).finally(() => registration.depth--);
      },
    };
    const registration: Registration = { executor, client: counted, depth: 0 };
    this.registrations.push(registration);
    return counted;
  }

  async close(): Promise<void> {
    await Promise.all(this.registrations.map(({ client }) => client.close()));
  }
}
