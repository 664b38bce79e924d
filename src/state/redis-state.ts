import type { Redis } from "ioredis";
import { codeOf, messageOf, WinnowError } from "../errors.ts";
import { Lazy } from "../lazy.ts";
import type { Keeping, State } from "./state.ts";

const PREFIX = "winnow:";
const TIMEOUT_MS = 3000;

// Each change is one script, so that it happens whole. A tag is a sorted set of keys, scored by their expiry.
// A key lists its tags too, since they must live as long as it does.
const APPEND = `
  local key, value, most, ttl = KEYS[1], ARGV[1], ARGV[2], tonumber(ARGV[3])
  local now = redis.call("TIME")[1] * 1000
  redis.call("RPUSH", key, value)
  redis.call("LTRIM", key, -most, -1)
  for index = 2, #KEYS do redis.call("SADD", key .. " tags", KEYS[index]) end
  for _, tag in ipairs(redis.call("SMEMBERS", key .. " tags")) do
    redis.call("ZREMRANGEBYSCORE", tag, 0, now - 2000)
    redis.call("ZADD", tag, now + ttl, key)
    if redis.call("PTTL", tag) < ttl then redis.call("PEXPIRE", tag, ttl) end
  end
  redis.call("PEXPIRE", key, ttl)
  redis.call("PEXPIRE", key .. " tags", ttl)`;
const ERASE = `
  for _, tag in ipairs(KEYS) do
    for _, key in ipairs(redis.call("ZRANGE", tag, 0, -1)) do
      for _, other in ipairs(redis.call("SMEMBERS", key .. " tags")) do redis.call("ZREM", other, key) end
      redis.call("DEL", key, key .. " tags")
    end
  end`;
const CLAIM = `
  redis.call("SET", KEYS[1], ARGV[1], "NX", "PX", ARGV[2])
  return redis.call("GET", KEYS[1])`;
const COUNT = `
  redis.call("SET", KEYS[1], 0, "NX", "PX", ARGV[1])
  return redis.call("INCR", KEYS[1])`;

const tagKey = (tag: string): string => `tag/${tag}`;

/** The state in Redis, which several processes can share. It connects on first use, and again after a loss. */
export class RedisState implements State {
  readonly #url: string;
  readonly #redis = new Lazy(() => this.#connect());
  /** Why the connection last failed. A command that fails says only that it was retried too often. */
  #connectionError: unknown;

  constructor(url: string) {
    this.#url = url;
  }

  read(key: string): Promise<string[]> {
    return this.#use((redis) => redis.lrange(PREFIX + key, 0, -1));
  }

  async append(key: string, value: string, { most, ttlMs, tags }: Keeping): Promise<void> {
    await this.#run(APPEND, [key, ...tags.map(tagKey)], [value, most, ttlMs]);
  }

  async erase(tags: string[]): Promise<void> {
    await this.#run(ERASE, tags.map(tagKey), []);
  }

  async claim(key: string, owner: string, ttlMs: number): Promise<boolean> {
    return (await this.#run(CLAIM, [key], [owner, ttlMs])) === owner;
  }

  async count(key: string, windowMs: number): Promise<number> {
    return Number(await this.#run(COUNT, [key], [windowMs]));
  }

  async close(): Promise<void> {
    (await this.#redis.reset())?.disconnect();
  }

  async #connect(): Promise<Redis> {
    // Imported on demand, since most commands keep no state.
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

  #run(script: string, keys: string[], values: (string | number)[]): Promise<unknown> {
    return this.#use((redis) =>
      redis.eval(script, keys.length, ...keys.map((key) => PREFIX + key), ...values),
    );
  }

  async #use<T>(work: (redis: Redis) => Promise<T>): Promise<T> {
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
}
