import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { Redis } from "ioredis";
import { later } from "../cleanups.ts";
import { tempFolder } from "../fixtures.ts";
import { deadAddress } from "./loopback.ts";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

if (!hasRedis) {
  if (process.env.REQUIRE_REDIS) {
    throw new Error("REQUIRE_REDIS is set, and there is no redis-server.");
  }
  process.stderr.write("There is no redis-server on the PATH, so the tests against Redis are skipped.\n");
}

/** A real redis-server on a free loopback port, until the test file is done. */
export async function redisServer(...settings) {
  const { port } = new URL(await deadAddress());
  let child = null;
  const server = {
    url: `redis://127.0.0.1:${port}`,
    async start() {
      const args = ["--port", port, "--bind", "127.0.0.1", "--save", "", "--dir", tempFolder(), ...settings];
      child = spawn("redis-server", args, { stdio: ["ignore", "pipe", "inherit"] });
      await new Promise((resolve, reject) => {
        child.stdout.on("data", (line) => /ready to accept/i.test(line) && resolve());
        child.on("exit", () => reject(new Error("redis-server ended as it started.")));
      });
    },
    async stop() {
      if (child.kill()) {
        await once(child, "exit");
      }
    },
  };
  await server.start();
  later(server.stop);
  return server;
}

/** Every key and every value, as one text. */
export async function everythingIn(url) {
  const redis = new Redis(url);
  const readers = {
    string: (key) => redis.get(key),
    list: (key) => redis.lrange(key, 0, -1),
    set: (key) => redis.smembers(key),
    zset: (key) => redis.zrange(key, 0, -1),
    hash: (key) => redis.hgetall(key),
    stream: (key) => redis.xrange(key, "-", "+"),
  };
  const entries = (await redis.keys("*")).map(async (key) => [
    key,
    await readers[await redis.type(key)]?.(key),
  ]);
  return JSON.stringify(await Promise.all(entries).finally(() => redis.disconnect()));
}
