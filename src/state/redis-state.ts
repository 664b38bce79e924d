import { RedisLink } from "./redis-link.ts";
import { Seal } from "./seal.ts";
import type { State, StoreOptions } from "./state.ts";

const PREFIX = "winnow:";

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

/** The state in Redis, which several processes can share. */
export class RedisState implements State {
  readonly #link: RedisLink;
  readonly #seal: Seal;

  constructor(url: string, dataKey?: string) {
    this.#link = new RedisLink(url);
    this.#seal = new Seal(dataKey);
  }

  async read(key: string): Promise<string[]> {
    const stored = await this.#link.use((redis) => redis.lrange(PREFIX + key, 0, -1));
    return stored.flatMap((value) => this.#seal.open(value) ?? []);
  }

  async append(key: string, value: string, { most, ttlMs, tags }: StoreOptions): Promise<void> {
    await this.#run(APPEND, [key, ...tags.map(tagKey)], [this.#seal.close(value), most, ttlMs]);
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

  close(): Promise<void> {
    return this.#link.close();
  }

  #run(script: string, keys: string[], values: (string | number)[]): Promise<unknown> {
    return this.#link.use((redis) =>
      redis.eval(script, keys.length, ...keys.map((key) => PREFIX + key), ...values),
    );
  }
}
