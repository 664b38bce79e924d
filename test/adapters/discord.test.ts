import { describe, expect, it } from "vitest";
import { daysAgo, eventually, liveBot, textFile } from "../bot/live-bot.ts";
import { BOT_PERMISSIONS, PERMISSION } from "../servers/discord/index.ts";

const CHARGED = "I was charged twice on my card";
const SEARCH = ["search_messages", { query: "password" }];

describe("Discord's commands", () => {
  it("have typed options, and complete topics and schemas", async () => {
    const { ana, help, server } = await liveBot("discord");
    const search = server.commands[0].options.find(({ name }) => name === "search");
    expect(search.options).toContainEqual(expect.objectContaining({ name: "limit", type: 4, min_value: 1 }));
    const offered = async (...args) =>
      (await server.autocomplete(ana, help, ...args)).map(({ value }) => value);
    expect(await offered("generate", "topic", "ING")).toEqual(["Billing", "Shipping"]);
    expect(await offered("extract", "schema", "con")).toEqual(["contact"]);
  });

  it("take a file in place of a text", async () => {
    const { mod, ana, help, community, ...bot } = await liveBot("discord");
    expect((await bot.command(ana, help, "classify", { file: textFile("a.txt", CHARGED) })).text).toMatch(
      /^Billing/,
    );
    await bot.command(mod, help, "topics import", {
      file: textFile("topics.csv", "text,label\nit crashes,Bugs\n"),
    });
    expect(community.topics.list()).toContainEqual(
      expect.objectContaining({ topic: "Bugs", examples: ["it crashes"] }),
    );
    const file = textFile("topics.yaml", "# Ours\n- topic: Bugs\n  includes: [freezes]\n");
    await bot.command(mod, help, "topics import", { file });
    expect(community.topics.list().at(-1)).toMatchObject({ includes: ["freezes"], examples: ["it crashes"] });
  });

  it("fetch a file again whose address has expired", async () => {
    const { ana, help, server, ...bot } = await liveBot("discord");
    bot.model.finds = { name: "Dana Ruiz" };
    const id = server.say(ana, help, "", { files: [textFile("a.txt", "I am Dana Ruiz")] });
    const menu = await bot.action(ana, help, id, "Extract fields");
    server.expireAttachments();
    expect((await bot.press(ana, menu, "contact")).text).toContain("Dana Ruiz");
  });
});

describe("a mention on Discord", () => {
  it("may be of the bot's role, and about the message that it replies to", async () => {
    const { ana, bo, help, server, model, ...bot } = await liveBot("discord");
    model.decides = ["classify_message", { text: "that" }];
    const replyTo = server.say(bo, help, CHARGED);
    const answer = await bot.answerAfter(() =>
      server.say(ana, help, "classify that", { roleMention: true, replyTo }),
    );
    expect(answer).toMatchObject({ text: expect.stringMatching(/^Billing/), pings: [] });
  });

  it("is answered in place and in plain text where the bot may neither open threads nor embed", async () => {
    const { ana, help, server, model, ...bot } = await liveBot("discord");
    server.setBotPermissions(BOT_PERMISSIONS & ~PERMISSION.createPublicThreads & ~PERMISSION.embedLinks);
    model.decides = ["reply", { text: "@everyone *hello* https://example.com" }];
    const answer = await bot.mention(ana, help, "hello");
    expect(answer).toMatchObject({
      thread: null,
      text: model.decides[1].text,
      pings: [],
      markup: [],
      links: [],
    });
    const rows = textFile(
      "rows.csv",
      `id,text\n${"1,I was charged twice on my card last week\n".repeat(300)}`,
    );
    model.decides = ["classify_message", { text: "TEXT1" }];
    server.say(ana, help, "classify these", { mention: true, files: [rows] });
    await eventually(() => expect(server.shown.at(-1).text).toMatch(/too long to post/));
    expect(server.shown).toHaveLength(5);
  });

  it("is ignored from a webhook", async () => {
    const { ana, help, server, ...bot } = await liveBot("discord");
    await bot.watch(help);
    server.say(ana, help, "hello", { mention: true, webhook: true });
    server.say(ana, help, "after it");
    await bot.holds("after it");
    expect(bot.model.requests).toEqual([]);
  });
});

describe("Discord's threads and forums", () => {
  it("are read when archived, and dropped when deleted", async () => {
    const { ana, help, server, ...bot } = await liveBot("discord");
    const threads = [1, 2, 3].map((number) => {
      const thread = server.startThread(help, server.say(ana, help, `root ${number}`, { at: daysAgo(0.5) }));
      server.say(ana, help, `reply ${number}`, { thread, at: daysAgo(0.4) });
      server.archiveThread(thread);
      return thread;
    });
    const hidden = server.addPrivateThread(help, [ana]);
    server.say(ana, hidden, "private reply");
    server.archiveThread(hidden);
    server.pageSize = 2;
    await bot.watch(help);
    await bot.holds("root 1", "root 2", "root 3", "reply 1", "reply 2", "reply 3", "private reply");
    server.removeThread(threads[0]);
    server.removeThread(hidden);
    await bot.holds("root 1", "root 2", "root 3", "reply 2", "reply 3");
    await bot.downtime(() => server.removeThread(threads[1]));
    await bot.holds("root 1", "root 2", "root 3", "reply 3");
  });

  it("hide a private thread from a member outside it, and from every other channel", async () => {
    const { mod, ana, bo, help, server, model, ...bot } = await liveBot("discord");
    await bot.watch(help);
    const thread = server.addPrivateThread(help, [ana, mod]);
    server.say(ana, thread, "my password is hunter2");
    server.say(ana, help, "password tips");
    await bot.holds("my password is hunter2", "password tips");
    model.decides = SEARCH;
    const sees = async (answer) => (await answer).text.includes("hunter2");
    expect(await sees(bot.search(ana, "password"))).toBe(true);
    expect(await sees(bot.search(bo, "password"))).toBe(false);
    expect(await sees(bot.mention(ana, help, "find password"))).toBe(false);
    expect(await sees(bot.mention(ana, thread, "find password"))).toBe(true);
    server.restrict(help, [mod]);
    expect(await sees(bot.search(ana, "password", server.addChannel("other")))).toBe(false);
  });

  it("get a forum tag on a sure match, with the post's title read too", async () => {
    const { mod, ana, help, server, ...bot } = await liveBot("discord");
    const forum = server.addForum("support", ["billing", "login"]);
    const tagWith = async (tag) =>
      (await bot.command(mod, help, "topics actions", { topic: "Billing", tag })).text;
    expect(await tagWith("bills")).toMatch(/Choose one of: billing, login/);
    expect(await tagWith("Billing")).toMatch(/I lack Manage Threads in #support/i);
    server.setBotPermissions(BOT_PERMISSIONS | PERMISSION.manageThreads);
    await tagWith("Billing");
    server.post(ana, forum, "Old post", "from before", { at: daysAgo(5) });
    await bot.command(mod, help, "watch", { channel: forum });
    const post = server.post(ana, forum, "Charged twice", "on my card");
    await eventually(() => expect(server.tagsOf(post)).toEqual(["billing"]));
    await bot.holds("Old post\nfrom before", "Charged twice\non my card");
  });
});

describe("Discord's permissions", () => {
  it("are read afresh, and a channel is kept from a room in which any mix of roles lacks it", async () => {
    const { mod, ana, bo, help, server, model, ...bot } = await liveBot("discord");
    const [room, muted, team] = [
      server.addChannel("room"),
      server.addRole("muted", 0n),
      server.addRole("team", 0n),
    ];
    server.say(mod, help, "my password is hunter2");
    await bot.watch(help);
    server.overwrite(room, server.community, { deny: PERMISSION.viewChannel });
    for (const role of [team, server.botRole]) {
      server.overwrite(room, role, { allow: PERMISSION.viewChannel });
    }
    server.setRoles(ana, [team]);
    model.decides = SEARCH;
    expect((await bot.mention(ana, room, "find password")).text).toContain("hunter2");

    server.overwrite(help, muted, { deny: PERMISSION.readHistory });
    expect((await bot.mention(ana, room, "find password")).text).not.toContain("hunter2");
    expect((await bot.search(bo, "password")).text).toContain("hunter2");
    server.setRoles(bo, [muted]);
    expect((await bot.search(bo, "password")).text).not.toContain("hunter2");
  });

  it("erase nothing when the bot may no longer read the history, and say so", async () => {
    const { mod, ana, help, server, ...bot } = await liveBot("discord");
    server.say(ana, help, CHARGED, { at: daysAgo(0.1) });
    await bot.watch(help);
    await bot.stop();
    server.setBotPermissions(BOT_PERMISSIONS & ~PERMISSION.readHistory);
    await bot.start();
    expect((await bot.command(mod, help, "status")).text).toMatch(/1 message\. I lack Read Message History/i);
    expect((await bot.command(mod, help, "watch")).text).toMatch(/I lack Read Message History in #help/i);
  });
});

describe("Discord's servers", () => {
  it("never see each other's messages, topics or moderators", async () => {
    const { mod, ana, help, server, model, ...bot } = await liveBot("discord", { isStarted: false });
    const other = server.addGuild();
    const hall = other.addChannel("hall");
    for (const [name, id] of Object.entries({ mod, ana })) {
      other.addMember(name, { id });
    }
    await bot.start();
    server.say(ana, help, "my password is hunter2");
    await bot.watch(help);
    const there = async (...args) => (await bot.answerTo(other.command(...args))).text;
    model.decides = SEARCH;
    expect((await bot.answerAfter(() => server.dm(ana, "find password"))).text).toMatch(
      /cannot tell which server/,
    );
    expect(await there(ana, hall, "search", { query: "password" })).toMatch(/no messages to search/);
    expect(await there(ana, hall, "topics list")).not.toContain("Shipping");
    expect(await there(mod, hall, "watch")).toMatch(/Only a moderator/);
    await bot.command(ana, help, "help");
    expect((await bot.answerAfter(() => server.dm(ana, "find password"))).text).toContain("hunter2");
    server.removeMember(ana);
    expect((await bot.answerAfter(() => server.dm(ana, "find password"))).text).not.toContain("hunter2");
  });

  it("keep their archive through an outage, and lose it if they removed the bot while it was down", async () => {
    const { ana, help, server, ...bot } = await liveBot("discord");
    server.say(ana, help, CHARGED);
    await bot.watch(help);
    server.outage();
    server.addBot();
    server.say(ana, help, "back again");
    await bot.holds(CHARGED, "back again");
    await bot.downtime(() => server.removeBot());
    await bot.holds();
  });
});

describe("starting on Discord", () => {
  it.each([
    ["a wrong token", { env: { DISCORD_TOKEN: "wrong" } }, /refused DISCORD_TOKEN.*Reset Token/],
    [
      "the intent off",
      { serverOptions: { intents: { messageContent: false } } },
      /Message Content intent.*Turn it on/,
    ],
  ])("with %s says what to do, and does not try again", async (_, options, remedy) => {
    const bot = await liveBot("discord", { ...options, isStarted: false });
    await expect(bot.start()).rejects.toThrow(remedy);
    expect(bot.server.identifies).toBeLessThanOrEqual(1);
  });
});
