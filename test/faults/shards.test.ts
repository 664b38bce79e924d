// @module-tag slow
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { eventually, liveBot } from "../bot/live-bot.ts";
import { runBot } from "../cli/processes.ts";
import { winnow } from "../cli/winnow.ts";
import { hasRedis, redisServer } from "../servers/redis.ts";

it.skipIf(!hasRedis)("two shards each serve their own community, direct messages included", async () => {
  const env = { REDIS_URL: (await redisServer()).url };
  const { server, environment, mod, ana, help, ...bot } = await liveBot("discord", { env, isStarted: false });
  const other = server.addGuild({ onOddShard: true });
  const [boss, cy, lobby] = [
    other.addMember("boss", { moderator: true }),
    other.addMember("cy"),
    other.addChannel("lobby"),
  ];
  const start = (shard) => runBot({ ...environment, DISCORD_SHARD: shard });
  const [first] = await Promise.all([start("0/2"), start("1/2")]);
  expect((await winnow(["run"], { env: environment })).stderr).toMatch(
    /Another Winnow is serving discord-\d-of-2/,
  );

  server.say(ana, help, "my password is lost");
  other.say(cy, lobby, "my invoice is wrong");
  await bot.command(mod, help, "watch");
  await bot.answerTo(other.command(boss, lobby, "watch"));
  const counts = [server, other].map(({ community }) => {
    const archive = new Archive(
      join(environment.WINNOW_DATA_DIR, "communities", `discord-${community}.sqlite`),
    );
    onTestFinished(() => archive.close());
    return () => archive.messages.count();
  });
  const hold = (...expected) => eventually(() => expect(counts.map((count) => count())).toEqual(expected));
  await hold(1, 1);

  // A shard that starts must not take the other's archive for one that it was removed from.
  await first.end("SIGTERM");
  await start("0/2");
  await bot.answerTo(other.command(cy, lobby, "help"));
  expect((await bot.command(cy, "dm", "search", { query: "invoice", expand: false })).text).toContain(
    "my invoice is wrong",
  );
  expect((await bot.command(cy, "dm", "forget")).text).toContain("erased 1 message");
  await hold(1, 0);

  // The second shard answers, and the message is in the first one's archive.
  await bot.answerTo(other.command(other.addMember("ana", { id: ana }), lobby, "help"));
  await bot.command(ana, "dm", "forget");
  await hold(0, 0);
});
