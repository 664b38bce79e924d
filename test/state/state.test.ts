import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { RedisState } from "../../src/state/redis-state.ts";
import { SqliteState } from "../../src/state/sqlite-state.ts";
import { later } from "../cleanups.ts";
import { bytesIn, tempFolder } from "../fixtures.ts";
import { hasRedis, redisServer } from "../servers/redis.ts";

const LONG = 60_000;
const BRIEF = 150;
const keep = (tags = [], ttlMs = LONG, most = 3) => ({ tags, ttlMs, most });

function closedLater(state) {
  later(() => state.close());
  return state;
}

/** Each gives a way to open one new store as often as wanted. */
const STORES = {
  async SQLite() {
    const path = join(tempFolder(), "state.sqlite");
    return () => closedLater(new SqliteState(path));
  },
  async Redis() {
    const { url } = await redisServer();
    return () => closedLater(new RedisState(url));
  },
};

for (const [name, newStore] of Object.entries(STORES)) {
  describe.skipIf(name === "Redis" && !hasRedis)(`the state in ${name}`, () => {
    const open = async () => (await newStore())();

    it("keeps a key's latest values in order, for the next process too", async () => {
      const store = await newStore();
      const state = store();
      for (const value of ["a", "b", "c", 'd "日本" \u0000 😀']) {
        await state.append("key", value, keep());
      }
      expect(await store().read("key")).toEqual(["b", "c", 'd "日本" \u0000 😀']);
      expect(await state.read("other")).toEqual([]);
    });

    it("lets a key expire, counting from its last value", async () => {
      const state = await open();
      await state.append("renewed", "a", keep([], 5000));
      await state.append("renewed", "b", keep());
      await state.append("brief", "a", keep([], BRIEF));
      await sleep(2 * BRIEF);
      await state.append("brief", "b", keep());
      expect([await state.read("renewed"), await state.read("brief")]).toEqual([["a", "b"], ["b"]]);
    });

    it("erases a key by any tag that it was ever given, and no other key", async () => {
      const state = await open();
      await state.append("shared", "a", keep(["ana"], 4 * BRIEF));
      await state.append("shared", "b", keep(["bo"]));
      await state.append("other", "c", keep(["bo"]));
      await sleep(5 * BRIEF);
      await state.erase(["ana", "nobody"]);
      expect([await state.read("shared"), await state.read("other")]).toEqual([[], ["c"]]);
    });

    it("does not erase a new key for the tags of an old one of its name", async () => {
      const state = await open();
      await state.append("key", "a", keep(["ana", "bo"]));
      await state.erase(["ana"]);
      await state.append("key", "b", keep(["cy"]));
      await state.erase(["bo"]);
      expect(await state.read("key")).toEqual(["b"]);
    });

    it("gives a claim to one of many who ask at once, to that one again, and to another once it expires", async () => {
      const store = await newStore();
      const states = [store(), store(), store()];
      const won = await Promise.all(states.map((state, owner) => state.claim("event", `${owner}`, LONG)));
      expect(won.filter(Boolean)).toHaveLength(1);
      expect(await states[0].claim("event", `${won.indexOf(true)}`, LONG)).toBe(true);
      await states[0].claim("brief", "a", BRIEF);
      await sleep(2 * BRIEF);
      expect(await states[1].claim("brief", "b", LONG)).toBe(true);
    });

    it("counts within a window, and starts again after it", async () => {
      const state = await open();
      const counts = await Promise.all([1, 2, 3].map(() => state.count("ana", LONG)));
      await state.count("bo", BRIEF);
      await sleep(2 * BRIEF);
      expect([counts.sort(), await state.count("bo", BRIEF)]).toEqual([[1, 2, 3], 1]);
    });
  });
}

it("SQLite takes what has expired off the disk, though nothing more is written", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const folder = tempFolder();
  const state = new SqliteState(join(folder, "state.sqlite"));
  await state.append("key", "a walrus", keep());
  expect(bytesIn(folder)).toContain("walrus");
  vi.advanceTimersByTime(3 * LONG);
  expect(bytesIn(folder)).not.toContain("walrus");
  await state.close();
});

describe.skipIf(!hasRedis)("Redis", () => {
  it("holds nothing that does not expire", async () => {
    const { url } = await redisServer();
    const state = closedLater(new RedisState(url));
    await Promise.all([
      state.append("a", "1", keep(["tag"])),
      state.claim("b", "1", LONG),
      state.count("c", LONG),
    ]);
    const redis = new Redis(url);
    later(() => redis.disconnect());
    const lives = await Promise.all((await redis.keys("*")).map((key) => redis.pttl(key)));
    expect(lives.length).toBeGreaterThanOrEqual(3);
    expect(Math.min(...lives)).toBeGreaterThan(0);
  });

  it("is named when it is down, and used again when it is back", async () => {
    const server = await redisServer();
    const state = closedLater(new RedisState(server.url));
    await state.read("key");
    await server.stop();
    await expect(state.read("key")).rejects.toThrow(/Cannot use Redis at 127\.0\.0\.1:\d+.*REDIS_URL/s);
    await server.start();
    expect(await vi.waitFor(() => state.count("key", LONG), 10_000)).toBe(1);
  });

  it("does not repeat a wrong password", async () => {
    const { url } = await redisServer("--requirepass", "right");
    const error = await closedLater(new RedisState(url.replace("//", "//:hunter2@")))
      .read("key")
      .catch((e) => e);
    expect(error.message).toMatch(/WRONGPASS/);
    expect(error.message).not.toContain("hunter2");
  });
});
