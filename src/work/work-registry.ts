import type { Settings } from "../settings.ts";
import { type Route, SLOW_ROOM, type Station } from "./executor.ts";
import { Line } from "./fair-queue.ts";
import { LocalRoute } from "./local-client.ts";
import { QueuedRoute } from "./remote-client.ts";

/** A station, the way to it, and how many of this process's jobs are waiting there or under way. */
export interface Post {
  station: Station<unknown, unknown>;
  route: Route<unknown, unknown>;
  depth: number;
}

/** Decides, by the settings, whether each kind of work is done here or by workers. */
export class Routes {
  readonly posts: Post[] = [];
  readonly #settings: Pick<Settings, "queue" | "redisUrl">;
  /** Two models on one machine's processor would only slow each other down. */
  readonly #greedyLine = new Line(1, SLOW_ROOM);

  constructor(settings: Pick<Settings, "queue" | "redisUrl">) {
    this.#settings = settings;
  }

  to<Job, Result>(station: Station<Job, Result>): Route<Job, Result> {
    const { queue, redisUrl } = this.#settings;
    const route =
      redisUrl && queue.includes(station.kind)
        ? new QueuedRoute(station, redisUrl)
        : new LocalRoute(
            station,
            station.isGreedy ? this.#greedyLine : new Line(station.slots, station.room),
          );
    const counted: Route<Job, Result> = {
      prepare: () => route.prepare(),
      close: () => route.close(),
      run(job, options) {
        post.depth++;
        return route.run(job, options).finally(() => post.depth--);
      },
    };
    const post: Post = { station, route: counted, depth: 0 };
    this.posts.push(post);
    return counted;
  }

  async close(): Promise<void> {
    await Promise.all(this.posts.map(({ route }) => route.close()));
  }
}
