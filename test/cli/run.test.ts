// @module-tag slow
import { describe, expect, it } from "vitest";
import { answerIn, eventually, liveBot, PLATFORMS, SERVERS } from "../bot/live-bot.ts";
import { hasRedis, redisServer } from "../servers/redis.ts";
import { runBot } from "./processes.ts";
import { winnow } from "./winnow.ts";

const MODEL_MS = 120_000;

it("serves Discord and Slack from one process with the real model, and stops cleanly", {
  tags: "language-model",
}, async () => {
  const servers = await Promise.all(PLATFORMS.map((platform) => SERVERS[platform]()));
  const people = servers.map((server) => [
    server.addMember("mod", { moderator: true }),
    server.addChannel("help"),
  ]);
  const redis = hasRedis ? { REDIS_URL: (await redisServer()).url } : {};
  const bot = await runBot(
    Object.assign({ WINNOW_LOG_LEVEL: "debug" }, redis, ...servers.map(({ env }) => env)),
    2,
  );

  for (const [index, server] of servers.entries()) {
    const [mod, help] = people[index];
    server.say(mod, help, `I forgot my password and ${PLATFORMS[index]} has locked me out`);
    await server.command(mod, help, "watch");
    await eventually(async () => {
      const { shown } = await server.command(mod, help, "status");
      expect((await answerIn(() => shown)).text).toContain("1 message. Up to date");
    });
    const thread = server.say(mod, help, "has anyone asked about a forgotten password?", { mention: true });
    const found = await answerIn(() => server.shown.filter((each) => each.thread === thread), MODEL_MS);
    expect(found.text.match(/\w+(?= has locked me out)/g)).toEqual([PLATFORMS[index]]);

    const { shown } = await server.command(mod, help, "extract", {
      text: "Write to Dana Ruiz at dana@example.org",
      fields: "name, email",
    });
    expect((await answerIn(() => shown, MODEL_MS)).text).toMatch(/email\s+dana@example\.org/);
    expect(server.violations).toEqual([]);
  }

  bot.child.kill("SIGTERM");
  expect(await bot.exit).toEqual([0, null]);
  const secrets = servers.flatMap(({ env }) =>
    Object.entries(env).flatMap(([name, value]) => (name.endsWith("TOKEN") ? value : [])),
  );
  for (const word of ["password", "Dana", '"level":50', ...secrets]) {
    expect(bot.log).not.toContain(word);
  }
});

describe.each(PLATFORMS)("on %s", (platform) => {
  it("lets the operator erase a member, or everything", async () => {
    const { ana, bo, help, server, environment: env, community, ...bot } = await liveBot(platform);
    server.say(ana, help, "from Ana");
    server.say(bo, help, "from Bo");
    await bot.watch(help);
    const forget = (...args) => winnow(["forget", "--community", community.id, ...args], { env });
    expect(await forget()).toMatchObject({ status: 2, stderr: expect.stringContaining("--member") });
    expect(await forget("--member", ana)).toMatchObject({ status: 0, stdout: "Erased 1 message.\n" });
    expect((await bot.search(bo, "from")).text).not.toContain("Ana");
    await forget("--everything");
    await bot.holds();
  });
});

it.each([
  [{}, /No chat platform is set up.*winnow setup/],
  [{ SLACK_BOT_TOKEN: "xoxb-1" }, /half set up.*SLACK_APP_TOKEN/],
  [
    { SLACK_BOT_TOKEN: "xapp-1", SLACK_APP_TOKEN: "xoxb-1" },
    /SLACK_BOT_TOKEN holds an app token.*SLACK_APP_TOKEN holds a bot token/s,
  ],
  [{ SLACK_MODERATORS: "@ana" }, /SLACK_MODERATORS must be member IDs/],
])("does not run with the settings %j", async (env, remedy) => {
  const result = await winnow(["run"], { env });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(remedy) });
});
