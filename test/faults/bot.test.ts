// @module-tag slow
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { answerIn, eventually, liveBot, PLATFORMS } from "../bot/live-bot.ts";
import { childrenOf, runBot } from "../cli/processes.ts";
import { winnow } from "../cli/winnow.ts";
import { deadAddress } from "../servers/loopback.ts";
import { hasRedis, redisServer } from "../servers/redis.ts";

const hasPrlimit = spawnSync("prlimit", ["--version"]).status === 0;

/** The bot in a process of its own, watching one channel. `flood` says messages there, and remembers them. */
async function watching(platform, env) {
  const monitor = await deadAddress();
  const live = await liveBot(platform, {
    isStarted: false,
    env: { WINNOW_MONITOR_PORT: new URL(monitor).port, ...env },
  });
  const { server, environment, mod, ana, help } = live;
  const bot = await runBot(environment);
  await live.command(mod, help, "watch");
  const archive = new Archive(
    join(environment.WINNOW_DATA_DIR, "communities", `${platform}-${server.community}.sqlite`),
  );
  onTestFinished(() => archive.close());
  const said = [];
  const stored = () =>
    archive.messages.get(archive.messages.passing({ withoutRequests: true })).map(({ text }) => text);
  return {
    ...live,
    bot,
    get: (path) => fetch(monitor + path),
    stored,
    flood(count) {
      for (let index = 0; index < count; index++) {
        said.push(`invoice number ${said.length} is wrong`);
        server.say(ana, help, said.at(-1));
      }
    },
    hasEachOnce: () => eventually(() => expect(stored().sort()).toEqual(said.toSorted()), 60_000),
    answersTo: (thread) => server.shown.filter((each) => each.thread === thread).map(({ text }) => text),
  };
}

describe.each(PLATFORMS)("on %s", (platform) => {
  it("loses and doubles nothing through a dropped gateway, a dead encoder, kill -9 and SIGTERM", async () => {
    const { bot, server, model, environment, ana, bo, help, flood, stored, hasEachOnce, answersTo } =
      await watching(platform);
    flood(40);
    server.dropConnection({ resumable: false });
    flood(40);
    process.kill(childrenOf(bot.child.pid, "encoder-process")[0], "SIGKILL");
    await hasEachOnce();
    const rival = await winnow(["run"], { env: { ...environment, WINNOW_MONITOR_PORT: "" } });
    expect(rival.stderr).toMatch(/Another Winnow.*only one owner/);

    const script = model.script.splice(0, 1, () => {});
    const thread = server.say(ana, help, "hello", { mention: true });
    await eventually(() => expect(model.requests).toHaveLength(1));
    const command = await server.command(ana, help, "classify", { text: "the app crashes" });
    await command.acknowledged;
    flood(300);
    await eventually(() => expect(stored().length).toBeGreaterThan(80));
    await bot.end("SIGKILL");
    flood(20);

    model.script = script;
    const second = await runBot(environment);
    await hasEachOnce();
    await answerIn(() => command.shown);
    model.script = [
      (request, response) =>
        void setTimeout(() => response.end(JSON.stringify(script[0](request).body)), 500),
    ];
    const last = server.say(bo, help, "goodbye", { mention: true });
    await eventually(() => expect(model.requests).toHaveLength(3));
    expect(await second.end("SIGTERM")).toBe(0);
    expect([answersTo(thread), answersTo(last), command.shown.length]).toEqual([
      ["Hello there."],
      ["Hello there."],
      1,
    ]);
  });

  it.skipIf(!hasPrlimit)(
    "answers while the disk takes no writes, and catches up when it does again",
    async () => {
      const { bot, server, ana, help, flood, hasEachOnce, answersTo, ...live } = await watching(platform);
      const limitFiles = (bytes) =>
        execFileSync("prlimit", ["--pid", String(bot.child.pid), `--fsize=${bytes}:`]);
      flood(5);
      await hasEachOnce();
      limitFiles(0);
      flood(20);
      expect((await live.command(ana, help, "classify", { text: "the app crashes" })).text).toMatch(
        /\(\d+%\)/,
      );
      const thread = server.say(ana, help, "hello", { mention: true });
      await eventually(() =>
        expect(answersTo(thread)).toEqual([expect.stringMatching(/^I cannot do that just now/)]),
      );
      expect(bot.log).toContain("free disk space");

      limitFiles("unlimited");
      await hasEachOnce();
      expect(await bot.end("SIGTERM")).toBe(0);
      expect(answersTo(thread)).toHaveLength(1);
    },
  );
});

it.skipIf(!hasRedis)("goes on without Redis and without the model, and its monitor shows it", async () => {
  const redis = await redisServer();
  const live = await watching("discord", { REDIS_URL: redis.url, LLM_TIMEOUT_SECONDS: "1" });
  const { model, ana, bo, help, flood, hasEachOnce, get, mention, command } = live;
  expect(await (await get("/ready")).json()).toEqual({
    ready: true,
    checks: { serving: true, state: true, discord: true },
  });

  await redis.stop();
  flood(20);
  expect((await mention(ana, help, "hello")).text).toMatch(/^I cannot do that just now/);
  expect([(await get("/health")).status, (await get("/ready")).status]).toEqual([200, 503]);
  await hasEachOnce();
  await redis.start();
  await eventually(async () => expect((await get("/ready")).status).toBe(200));
  expect((await mention(ana, help, "hello")).text).toBe("Hello there.");

  const hang = () => {};
  const die = (_, response) => void response.destroy();
  for (const fault of [hang, die]) {
    model.script = [fault];
    flood(5);
    const [refusal, found] = [
      await mention(ana, help, "hi"),
      await command(bo, help, "search", { query: "invoice" }),
    ];
    expect(refusal.text).toMatch(/^I cannot do that just now/);
    expect(found.text).toMatch(/invoice number.*language model is not available/s);
  }
  await hasEachOnce();
  const metrics = await (await get("/metrics")).text();
  for (const line of [
    'winnow_queue_depth{queue="completions"} 0',
    'winnow_queue_depth{queue="discord_inbox"}',
    'winnow_tool_seconds_count{tool="search_messages"} 2',
    'winnow_failures_total{doing="answering",code="model_unavailable"} 2',
    "winnow_messages_total 34",
    "winnow_messages_unsure_total",
  ]) {
    expect(metrics).toContain(line);
  }
});
