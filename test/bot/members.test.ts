import { describe, expect, it } from "vitest";
import { daysAgo, eventually, liveBot, PLATFORMS, textFile } from "./live-bot.ts";

const LOCKED_OUT = "I forgot my password and I am locked out";
const CONTACT = "Write to Dana Ruiz at dana@example.org";

describe.each(PLATFORMS)("a member on %s", (platform) => {
  it("gets a private answer to a command, and can share it", async () => {
    const { ana, help, ...bot } = await liveBot(platform);
    const answer = await bot.command(ana, help, "classify", { text: "I was charged twice" });
    expect(answer).toMatchObject({ onlyFor: ana, text: expect.stringMatching(/^Billing \(\d+%\)/) });
    const shared = await bot.press(ana, answer, "Share");
    expect(shared).toMatchObject({
      onlyFor: null,
      channel: help,
      text: expect.stringMatching(/Billing.*Shared by ana/s),
    });
  });

  it("sees every tool in the help, and no moderator's command", async () => {
    const { ana, help, ...bot } = await liveBot(platform);
    const { text } = await bot.command(ana, help, "help");
    for (const name of ["search", "classify", "extract", "name", "expand", "generate", "forget"]) {
      expect(text).toContain(`/winnow ${name}`);
    }
    expect(text).not.toContain("/winnow watch");
  });

  it("is told what is wrong with a command", async () => {
    const { ana, help, ...bot } = await liveBot(platform);
    expect((await bot.command(ana, help, "classify")).text).toMatch(/Give some text, or a file/);
    expect((await bot.command(ana, help, "sentiment")).text).toMatch(/text.*\/winnow sentiment text:/s);
    expect((await bot.command(ana, help, "topics list", { topic: "Biling" })).text).toMatch(/Billing/);
  });

  it("finds a message with its author, date and link", async () => {
    const { ana, bo, help, server, ...bot } = await liveBot(platform);
    const at = daysAgo(3);
    const id = server.say(bo, help, LOCKED_OUT, { at });
    await bot.watch(help);
    const { text, links } = await bot.search(ana, "cannot sign in");
    expect(text).toContain(LOCKED_OUT);
    expect(text).toContain(`bo · #help · ${at.toISOString().slice(0, 10)}`);
    expect(links).toEqual([expect.stringMatching(new RegExp(`/${help}/p?${id.replace(".", "")}$`))]);
  });

  it("classifies a message, and finds similar ones, from its menu", async () => {
    const { ana, bo, help, server, ...bot } = await liveBot(platform);
    server.say(bo, help, LOCKED_OUT);
    const id = server.say(ana, help, "my password does not work");
    await bot.watch(help);
    expect(await bot.action(ana, help, id, "Classify")).toMatchObject({
      text: expect.stringMatching(/^Login/),
      controls: ["Share"],
    });
    const { text } = await bot.action(ana, help, id, "Find similar");
    expect(text).toContain(LOCKED_OUT);
    expect(text).not.toContain("does not work");
  });

  it("extracts the fields of a chosen schema from a message's file", async () => {
    const { ana, bo, help, server, model, ...bot } = await liveBot(platform);
    model.finds = { name: "Dana Ruiz", email: "dana@example.org" };
    const id = server.say(bo, help, "", { files: [textFile("note.txt", CONTACT)] });
    const answer = await bot.press(ana, await bot.action(ana, help, id, "Extract fields"), "contact");
    expect(answer).toMatchObject({
      onlyFor: ana,
      links: [],
      text: expect.stringMatching(/name\s+Dana Ruiz.*dana@example\.org/s),
    });
  });

  it("is answered in a thread, which remembers what was asked", async () => {
    const { ana, bo, help, server, model, ...bot } = await liveBot(platform);
    server.say(bo, help, LOCKED_OUT, { at: daysAgo(40) });
    server.say(bo, help, "the password reset link has expired", { at: daysAgo(2) });
    await bot.watch(help);
    model.decides = ["search_messages", { query: "password" }];
    const first = await bot.mention(ana, help, "anything about password trouble?");
    expect(first).toMatchObject({
      channel: help,
      thread: expect.any(String),
      text: expect.stringContaining(LOCKED_OUT),
    });

    model.decides = ["search_messages", { query: "password", period: "last week" }];
    const second = await bot.mention(ana, help, "now only last week", { thread: first.thread });
    expect(second).toMatchObject({ thread: first.thread, text: expect.stringContaining("has expired") });
    expect(second.text).not.toContain(LOCKED_OUT);
    const asked = () => JSON.stringify(model.requests.findLast(({ tools }) => tools.length > 1));
    expect(asked()).toContain("password trouble");
    await bot.mention(ana, help, "password, in another thread");
    expect(asked()).not.toContain("password trouble");
  });

  it("is answered in a direct message, which is never archived", async () => {
    const { ana, bo, help, server, model, ...bot } = await liveBot(platform);
    server.say(bo, help, LOCKED_OUT);
    await bot.watch(help);
    model.decides = ["search_messages", { query: "password" }];
    const answer = await bot.answerAfter(() => server.dm(ana, "find password"));
    expect(answer).toMatchObject({
      thread: null,
      text: expect.stringContaining(LOCKED_OUT),
      links: [expect.stringContaining(help)],
    });
    await bot.holds(LOCKED_OUT);
  });

  it.each([
    ["a file", { files: [textFile("note.txt", CONTACT)] }],
    ["a forward", { forward: CONTACT }],
  ])("hands %s to a tool", async (_, enclosed) => {
    const { ana, help, model, ...bot } = await liveBot(platform);
    Object.assign(model, {
      decides: ["extract_fields", { text: "TEXT1", fields: ["name"] }],
      finds: { name: "Dana Ruiz" },
    });
    expect((await bot.mention(ana, help, "extract the name from this", enclosed)).text).toMatch(
      /name\s+Dana Ruiz/,
    );
  });

  it("is told why a file cannot be read", async () => {
    const { ana, help, server, ...bot } = await liveBot(platform);
    const files = [{ name: "huge.txt", bytes: Buffer.alloc(25_000_001, "a") }, textFile("empty.txt", " ")];
    expect((await bot.mention(ana, help, "", { files })).text).toMatch(
      /huge\.txt is over 25 MB.*empty\.txt is empty/s,
    );
    expect(server.requests.filter(({ path }) => path.includes("huge.txt"))).toEqual([]);
  });

  it("has a table taken row by row, and gets all of a long answer", async () => {
    const { ana, help, server, ...bot } = await liveBot(platform);
    for (const count of [3, 40, 400]) {
      const rows = Array.from({ length: count }, (_, row) => `I was charged twice for order ${row}.`);
      const id = server.say(ana, help, "", {
        files: [textFile("rows.csv", ["id,text", ...rows.map((row, index) => `${index},${row}`)].join("\n"))],
      });
      const earlier = server.shown.length;
      await bot.action(ana, help, id, "Classify");
      await eventually(() => {
        const all = server.shown
          .slice(earlier)
          .flatMap(({ text, files }) => [text, ...files.map(({ bytes }) => String(bytes))])
          .join("\n");
        expect(rows.filter((row) => !all.includes(row))).toEqual([]);
      });
    }
    const open = server.shown.filter(({ onlyFor, channel }) => channel === help && !onlyFor);
    expect(open).toEqual([]);
  });

  it("cannot make the bot ping, link or mark up", async () => {
    const { ana, bo, help, server, model, ...bot } = await liveBot(platform);
    const hostile = [
      `password @everyone @here <!channel> <@${bo}> <#${help}> *bold* __under__ ~~out~~ ||spoiler|| \`code\` \\*`,
      "# heading\n> quote\n- item\n1. item\n-# small",
      "[click](https://example.com/a) <https://example.com/b|click> www.example.com discord.gg/abc &lt;!here&gt;",
    ].join("\n");
    server.say(ana, help, hostile);
    await bot.watch(help);
    model.decides = ["search_messages", { query: "password" }];
    const found = await bot.mention(ana, help, "find password");
    expect(found).toMatchObject({
      pings: [],
      markup: [],
      links: [expect.stringContaining(help)],
      text: expect.stringContaining("@everyone"),
    });
    model.decides = ["reply", { text: hostile }];
    const repeated = await bot.mention(ana, help, "say it");
    expect(repeated).toMatchObject({ pings: [], markup: [], links: [], text: hostile.replaceAll("\n", " ") });
    await bot.command(bot.mod, help, "topics add", { topic: "*a* @everyone", about: hostile });
    const listed = await bot.command(ana, help, "topics list", { topic: "*a* @everyone" });
    expect(listed).toMatchObject({
      pings: [],
      markup: [],
      links: [],
      text: expect.stringContaining("\n# heading\n> quote"),
    });
  });

  it("is forgotten on request, and for good if they opt out", async () => {
    const { ana, bo, help, server, model, ...bot } = await liveBot(platform);
    server.say(ana, help, LOCKED_OUT, { at: daysAgo(0.5) });
    server.say(bo, help, "where is my invoice?");
    await bot.watch(help);
    const { thread } = await bot.mention(ana, help, "hello, I am in Porto");
    await bot.holds(LOCKED_OUT, "where is my invoice?", "hello, I am in Porto");

    const erased = await bot.command(ana, help, "forget");
    expect(erased.text).toMatch(/erased 2 messages/);
    await bot.mention(bo, help, "and hello from me", { thread });
    expect(JSON.stringify(model.requests.at(-1))).not.toContain("Porto");
    server.say(ana, help, "a later message");
    await bot.holds("where is my invoice?", "and hello from me", "a later message");

    await bot.press(ana, erased, "Opt out for good");
    await bot.downtime(() => server.say(ana, help, "while it was away"));
    server.say(ana, help, "after opting out");
    server.say(bo, help, "last");
    await bot.holds("where is my invoice?", "and hello from me", "last");
  });

  it("is slowed down past the rate limit, and holds up nobody else", async () => {
    const { ana, bo, help, ...bot } = await liveBot(platform, { env: { WINNOW_RATE_LIMIT: "2" } });
    const classify = async (member) =>
      (await bot.command(member, help, "classify", { text: "I was charged twice" })).text;
    const answers = [await classify(ana), await classify(ana), await classify(ana), await classify(bo)];
    expect(answers.map((text) => text.slice(0, 7))).toEqual(["Billing", "Billing", "You can", "Billing"]);
    expect((await bot.command(ana, help, "forget")).text).toMatch(/erased/);
  });

  it("gets a repeated request from the cache", async () => {
    const { ana, bo, help, model, ...bot } = await liveBot(platform);
    model.finds = { name: "Dana Ruiz" };
    const extract = async (member) =>
      (await bot.command(member, help, "extract", { text: CONTACT, fields: "name" })).text;
    const first = await extract(ana);
    const calls = model.requests.length;
    expect([await extract(bo), model.requests.length]).toEqual([first, calls]);
    expect(first).toContain("Dana Ruiz");
  });
});
