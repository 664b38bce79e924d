import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkMessage } from "../../src/archive/message.ts";
import { importMessages } from "../../src/community/import.ts";
import { daysAgo, eventually, liveBot, PLATFORMS } from "./live-bot.ts";

const HISTORY = { discord: /GET \/channels\/\d+\/messages$/, slack: /conversations\.history/ };

describe.each(PLATFORMS)("the archive on %s", (platform) => {
  it("takes nothing from a channel that is not watched, nor from bots", async () => {
    const { ana, help, server, environment, ...bot } = await liveBot(platform);
    const [other, robot] = [server.addChannel("other"), server.addMember("robot", { bot: true })];
    server.say(robot, help, "an old notice");
    await bot.watch(help);
    server.say(ana, other, "quokka sighting");
    server.say(robot, help, "what topic is this?", { mention: true });
    server.say(ana, help, "I was charged twice");
    await bot.holds("I was charged twice");
    expect(bot.archived()).toMatchObject([{ topic: "Billing", author: "ana", member: ana }]);
    expect(server.shown.filter(({ onlyFor }) => !onlyFor)).toEqual([]);
    const files = readdirSync(environment.WINNOW_DATA_DIR, { recursive: true }).filter((file) =>
      file.includes(".sqlite"),
    );
    expect(
      files.filter((file) => readFileSync(join(environment.WINNOW_DATA_DIR, file)).includes("quokka")),
    ).toEqual([]);
  });

  it("holds text without markup, with members and channels by name", async () => {
    const { ana, bo, help, server, ...bot } = await liveBot(platform);
    const secret = server.addChannel("secret", { only: [ana] });
    await bot.watch(help);
    const marked = {
      discord: "**see** [the docs](<https://example.com/a>) & `**kwargs**`",
      slack: "*see* <https://example.com/a|the docs> &amp; `**kwargs**`",
    };
    server.say(ana, help, `<@${bo}> in <#${help}> or <#${secret}> #CRITICAL: ${marked[platform]}`);
    await bot.holds(
      "@bo in #help or #channel #CRITICAL: see the docs (https://example.com/a) & `**kwargs**`",
    );
  });

  it("reads a channel's history and its threads page by page, through rate limits and failures", async () => {
    const { ana, help, server, ...bot } = await liveBot(platform);
    const texts = Array.from({ length: 23 }, (_, index) => `message ${index}`);
    const ids = texts
      .slice(0, 15)
      .map((text, index) => server.say(ana, help, text, { at: daysAgo(200 - index * 10) }));
    const thread = server.startThread(help, ids[2]);
    for (const [index, text] of texts.slice(15).entries()) {
      server.say(ana, help, text, { thread, at: daysAgo(9 - index) });
    }
    server.pageSize = 4;
    server.failNext(HISTORY[platform], { status: 429, retryAfter: 1 });
    server.failNext(HISTORY[platform], { status: 500 });
    await bot.watch(help);
    await bot.holds(...texts);
    expect(bot.archived().filter((message) => message.thread === thread)).toHaveLength(8);
  });

  it("goes on with a history from where a stop left it", async () => {
    const { mod, ana, help, server, ...bot } = await liveBot(platform);
    const texts = Array.from({ length: 30 }, (_, index) => `message ${index}`);
    for (const [index, text] of texts.entries()) {
      server.say(ana, help, text, { at: daysAgo(200 - index) });
    }
    server.pageSize = 2;
    await bot.command(mod, help, "watch");
    await eventually(() => expect(bot.archived().length).toBeGreaterThan(5));
    server.failNext(HISTORY[platform], { status: 429, retryAfter: 2 });
    const pages = () =>
      server.requests.filter(({ method, path }) => HISTORY[platform].test(`${method} ${path}`)).length;
    await bot.downtime(() => expect(pages()).toBeLessThan(15));
    await bot.holds(...texts);
    expect(pages()).toBeLessThanOrEqual(20);
  });

  it("follows edits and deletions, also of messages from before a restart", async () => {
    const { ana, help, server, ...bot } = await liveBot(platform);
    const ids = ["my parcel is late", "b", "c", "d", "root"].map((text) =>
      server.say(ana, help, text, { at: daysAgo(90) }),
    );
    const thread = server.startThread(help, ids[4]);
    const [reply] = ["reply", "other reply"].map((text) =>
      server.say(ana, help, text, { thread, at: daysAgo(80) }),
    );
    await bot.watch(help);
    await bot.downtime(() => {});
    server.previewLink(help, ids[1]);
    server.edit(help, ids[0], "I forgot my password");
    server.remove(help, ids[1]);
    server.remove(help, ids[2], ids[3]);
    server.remove(help, reply);
    server.remove(help, ids[4]);
    await bot.holds("I forgot my password", "other reply");
    expect(bot.archived().find(({ id }) => id === ids[0]).topic).toBe("Login");
  });

  it("makes good what was said, edited and deleted while it was down", async () => {
    const bot = await liveBot(platform);
    const { ana, help, server } = bot;
    const doomed = server.addChannel("doomed");
    const [edited, removed] = ["before", "removed"].map((text) =>
      server.say(ana, help, text, { at: daysAgo(0.2) }),
    );
    const thread = server.startThread(help, server.say(ana, help, "old root", { at: daysAgo(20) }));
    const reply = server.say(ana, help, "removed reply", { thread, at: daysAgo(0.1) });
    server.say(ana, doomed, "in a deleted channel");
    await bot.watch(help, doomed);
    await bot.downtime(() => {
      server.say(ana, help, "missed");
      server.say(ana, help, "missed reply", { thread });
      server.edit(help, edited, "after");
      server.remove(help, removed);
      server.remove(help, reply);
      server.removeChannel(doomed);
    });
    // Slack does not tell a deleted channel from one that the bot was put out of.
    const kept = platform === "slack" ? ["in a deleted channel"] : [];
    await bot.holds("after", "old root", "missed", "missed reply", ...kept);
    const fromAnOldExport = checkMessage({ id: removed, channel: help, text: "removed" });
    expect(await importMessages([fromAnOldExport], bot.community)).toMatchObject({ imported: 0 });
  });

  it("takes the posts of apps where a moderator asks for them, and does nothing else with them", async () => {
    const { mod, help, server, ...bot } = await liveBot(platform);
    const [robot, triage] = [server.addMember("robot", { bot: true }), server.addChannel("triage")];
    await bot.command(mod, help, "topics actions", { topic: "Billing", triage });
    server.say(robot, help, "an old notice", { at: daysAgo(50) });
    await bot.watch(help);
    expect((await bot.command(mod, help, "watch", { apps: true })).text).toMatch(/with the posts of apps/);
    server.say(robot, help, "I was charged twice", { mention: true, webhook: true });
    await bot.mention(mod, help, "hello");
    await bot.holds("an old notice", "I was charged twice", "hello");
    expect(bot.archived().find(({ topic }) => topic === "Billing").author).toBe("robot");
    expect(server.shown.filter(({ onlyFor }) => !onlyFor)).toHaveLength(1);

    await bot.command(mod, help, "watch", { apps: false });
    server.say(robot, help, "a later notice");
    await bot.downtime(() => {});
    await bot.holds("an old notice", "I was charged twice", "hello");
  });

  it("holds what a message forwards", async () => {
    const { ana, help, server, ...bot } = await liveBot(platform);
    await bot.watch(help);
    server.say(ana, help, "see this", { forward: "the kiln is cracked" });
    await bot.holds("see this\nthe kiln is cracked");
  });

  it("makes good what was said while the connection was lost", async () => {
    const { ana, help, server, ...bot } = await liveBot(platform);
    await bot.watch(help);
    for (const resumable of [true, false]) {
      await eventually(() => expect(server.isConnected()).toBe(true));
      server.dropConnection({ resumable });
      server.say(ana, help, `said in gap ${resumable}`);
      await eventually(() => expect(bot.archived()).toHaveLength(resumable ? 1 : 2));
    }
  });

  it("drops a deleted channel, and everything when the bot is removed", async () => {
    const { ana, help, server, community, ...bot } = await liveBot(platform);
    const other = server.addChannel("other");
    server.say(ana, help, "stays a while");
    server.say(ana, other, "goes", { thread: server.startThread(other, server.say(ana, other, "root")) });
    await bot.watch(help, other);
    server.removeChannel(other);
    await bot.holds("stays a while");
    server.removeBot();
    await bot.holds();
    expect([community.archive.channels.watches(), community.archive.topics.list()]).toEqual([[], []]);
  });
});
