import { describe, expect, it } from "vitest";
import { packVector } from "../../src/archive/vector-index.ts";
import { bytesIn } from "../fixtures.ts";
import { everythingIn, hasRedis, redisServer } from "../servers/redis.ts";
import { answerIn, eventually, liveBot, PLATFORMS } from "./live-bot.ts";

describe.each(PLATFORMS)("on %s", (platform) => {
  it("a deleted message leaves no trace in the data folder", async () => {
    const { ana, help, server, environment, ...bot } = await liveBot(platform);
    await bot.watch(help);
    const id = server.say(ana, help, "my password is zebrafish");
    await bot.holds("my password is zebrafish");
    server.remove(help, id);
    await eventually(() => expect(bytesIn(environment.WINNOW_DATA_DIR).includes("zebrafish")).toBe(false));
  });

  it.each(["edit", "remove"])("a history that quoted a message is erased on its %s", async (change) => {
    const { ana, bo, help, server, model, runtime, community, ...bot } = await liveBot(platform);
    const id = server.say(bo, help, "my password is hunter2");
    await bot.watch(help);
    model.decides = ["search_messages", { query: "password" }];
    const { thread } = await bot.mention(ana, help, "find password");
    const kept = async () =>
      String(await runtime.state.read(`conversation/${community.id}/${help}/${thread}`));
    expect(await kept()).toContain(id);
    expect(await kept()).not.toContain("hunter2");
    server[change](help, id, ...(change === "edit" ? ["my password is secret"] : []));
    await eventually(async () => expect(await kept()).toBe(""));
  });

  it.each([0, 1])(
    "a follow-up cannot reach a channel that the member has lost, after %i others",
    async (others) => {
      const { mod, ana, server, model, ...bot } = await liveBot(platform);
      const staff = server.addChannel("staff", { only: [mod, ana] });
      server.say(mod, staff, `the password is with ${"the porter ".repeat(40)}at porter@example.org`);
      await bot.watch(staff);
      const ask = (text, ...call) => {
        model.decides = call;
        return bot.answerAfter(() => server.dm(ana, text));
      };
      const extract = () => ask("extract the email from that", "extract_fields", { fields: ["email"] });
      await ask("find password", "search_messages", { query: "password" });
      if (others > 0) {
        expect((await extract()).text).toContain("porter@example.org");
      }
      server.restrict(staff, [mod]);
      expect((await extract()).text).toMatch(/^I need the text/);
    },
  );

  it("a deleted direct message is gone from the history", async () => {
    const { ana, server, environment } = await liveBot(platform);
    const { channel, id } = server.dm(ana, "hello, I keep a zebrafish");
    await answerIn(() => server.shown);
    expect(bytesIn(environment.WINNOW_DATA_DIR).includes("zebrafish")).toBe(true);
    server.remove(channel, id);
    await eventually(() => expect(bytesIn(environment.WINNOW_DATA_DIR).includes("zebrafish")).toBe(false));
  });

  it("nobody else can have the message of a member who has opted out worked on", async () => {
    const { ana, bo, help, server, ...bot } = await liveBot(platform);
    await bot.command(ana, help, "forget", { "opt-out": true });
    const id = server.say(ana, help, "I was charged twice");
    expect((await bot.action(bo, help, id, "Classify")).text).toMatch(/leave theirs alone/);
    expect(await bot.action(ana, help, id, "Classify")).toMatchObject({
      text: expect.stringMatching(/^Billing/),
      controls: [],
    });
  });

  it("a search of a private channel cannot be shared, and only the member is told", async () => {
    const { mod, help, server, ...bot } = await liveBot(platform);
    const mods = server.addChannel("mods", { only: [mod] });
    server.say(mod, mods, "the admin password has changed");
    server.say(mod, help, "hello");
    await bot.watch(help, mods);
    const found = await bot.command(mod, help, "search", { query: "password", channel: mods, expand: false });
    expect(found.text).toContain("has changed");
    expect(await bot.press(mod, found, "Share")).toMatchObject({
      onlyFor: mod,
      text: expect.stringMatching(/cannot search that channel/),
    });
    expect(server.shown.filter(({ onlyFor }) => !onlyFor)).toEqual([]);
  });
});

it("an opt-out by direct message holds in the member's communities that have no archive yet", async () => {
  const bot = await liveBot("discord", { isStarted: false });
  const [strangers, theirs] = [bot.server.addGuild(), bot.server.addGuild()];
  theirs.addMember("ana", { id: bot.ana });
  await bot.start();
  await bot.command(bot.ana, bot.help, "help");
  await bot.command(bot.ana, "dm", "forget", { "opt-out": true });
  const open = ({ community }) => bot.runtime.openCommunity(`discord-${community}`);
  await eventually(() => expect(open(theirs).profile.hasOptedOut(bot.ana)).toBe(true));
  expect(open(strangers).existingArchive).toBeUndefined();
});

it("a member of two servers is forgotten by direct message without saying which", async () => {
  const bot = await liveBot("discord", { isStarted: false });
  bot.server.addGuild().addMember("ana", { id: bot.ana });
  await bot.start();
  expect(await bot.command(bot.ana, "dm", "forget")).toMatchObject({
    text: expect.stringMatching(/I have erased.*opt-out option/s),
    controls: [],
  });
  expect((await bot.command(bot.ana, "dm", "forget", { "opt-out": true })).text).toMatch(/keep none/);
  expect(bot.community.profile.hasOptedOut(bot.ana)).toBe(true);
});

it.skipIf(!hasRedis)(
  "forget leaves no text, word or vector in any file, and no cached answer in Redis",
  async () => {
    const { url } = await redisServer();
    const { ana, bo, help, server, model, environment, ...bot } = await liveBot("discord", {
      env: { REDIS_URL: url },
    });
    const text = "my zebrafish is called Quixotl";
    const others = Array.from({ length: 200 }, (_, count) => `filler number ${count}`);
    for (const [member, said] of [[ana, text], ...others.map((other) => [bo, other])]) {
      server.say(member, help, said);
    }
    await bot.watch(help);
    const vector = packVector(bot.archived().find((message) => message.text === text).vector).toString(
      "latin1",
    );
    model.finds = { pet: "Quixotl" };
    await bot.command(ana, help, "extract", { text, fields: "pet" });
    const traces = async () => {
      const [files, redis] = [bytesIn(environment.WINNOW_DATA_DIR), await everythingIn(url)];
      return [...[text, "uixotl", vector].map((trace) => files.includes(trace)), redis.includes("Quixotl")];
    };
    expect(await traces()).toEqual([true, true, true, true]);
    await bot.command(ana, help, "forget");
    await eventually(async () => expect(await traces()).toEqual([false, false, false, false]));
  },
);
