import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { Inbox } from "../../src/bot/inbox.ts";
import { eventually, liveBot, textFile } from "../bot/live-bot.ts";
import { serve } from "../servers/loopback.ts";

const CHARGED = "I was charged twice on my card";
const SEARCH = ["search_messages", { query: "password" }];
const CLASSIFY = ["classify_message", { text: "this" }];

describe.each(["socket", "http"])("Slack's deliveries by %s", (mode) => {
  const start = () => liveBot("slack", { serverOptions: { mode } });

  it("bring commands, shortcuts, presses and mentions", async () => {
    const { ana, help, server, ...bot } = await start();
    const answer = await bot.answerTo(server.slash(ana, help, `classify “${CHARGED}”`));
    expect((await bot.press(ana, answer, "Share")).text).toMatch(/^Billing/);
    expect((await bot.action(ana, help, server.say(ana, help, CHARGED), "Classify")).text).toMatch(
      /^Billing/,
    );
    expect((await bot.mention(ana, help, "hello")).text).toBe("Hello there.");
  });

  it("are not acknowledged until they are stored, so that Slack sends them again", async () => {
    const { ana, help, server, errors, ...bot } = await start();
    await bot.watch(help);
    const add = vi.spyOn(Inbox.prototype, "add").mockImplementationOnce(() => {
      throw new Error("the disk is full");
    });
    const acknowledged = [];
    server.onAck((event) => acknowledged.push([event.text, add.mock.calls.length]));
    server.say(ana, help, CHARGED);
    await eventually(() => expect(acknowledged).toEqual([[CHARGED, 2]]));
    add.mockRestore();
    await bot.holds(CHARGED);
    expect(errors.splice(0)).toEqual([expect.stringContaining("the disk is full")]);
  });
});

describe("an answer with a file on Slack", () => {
  const ask = ({ ana, help, ...bot }) =>
    bot.command(ana, help, "extract", { text: "Total: $5.00", fields: "total", format: "csv" });

  it("is sent without it where uploads are turned off", async () => {
    const bot = await liveBot("slack");
    bot.server.failNext(/files\.getUploadURL/, { error: "file_uploads_disabled" });
    expect((await ask(bot)).text).toMatch(/5\.00.*not allowed to send/s);
    expect(bot.errors.splice(0)).toEqual([expect.stringContaining("file_uploads_disabled")]);
  });

  it("does not upload it twice when a later step has to be tried again", async () => {
    const { ana, help, server, model, ...bot } = await liveBot("slack");
    model.decides = ["extract_fields", { text: "TEXT1", fields: ["total"], format: "csv" }];
    server.failNext(/chat\.update/, { error: "internal_error" });
    await bot.mention(ana, help, 'extract the total as csv from "Total: $5.00"');
    await eventually(() => expect(server.shown.map(({ text }) => text).join()).toMatch(/I have sent/));
    expect(server.shown.flatMap(({ files }) => files)).toHaveLength(1);
  });
});

describe("Slack's deliveries", () => {
  it("are refused without the signature", async () => {
    const { ana, help, server, model } = await liveBot("slack", { serverOptions: { mode: "http" } });
    const event = {
      type: "app_mention",
      channel: help,
      user: ana,
      text: `<@${server.botId}> hello`,
      ts: "1.000001",
    };
    expect(await server.postUnsigned({ type: "event_callback", team_id: server.community, event })).toBe(401);
    expect(model.requests).toEqual([]);
  });

  it("are ignored from another workspace", async () => {
    const { ana, help, server, ...bot } = await liveBot("slack");
    await bot.watch(help);
    server.send({ type: "app_uninstalled" }, { team: "T0OTHER0001" });
    server.say(ana, help, CHARGED);
    await bot.holds(CHARGED);
  });

  it("go on after the network has been down for a reconnection", async () => {
    const { ana, help, server, errors, ...bot } = await liveBot("slack");
    await bot.watch(help);
    server.failNext(/apps\.connections\.open/, { status: 500, times: 4 });
    server.dropConnection({ resumable: false });
    server.say(ana, help, CHARGED);
    await bot.holds(CHARGED);
    expect(errors.splice(0)).toEqual([expect.stringContaining("connecting to Slack failed")]);
  });

  it("keep a reply that is also sent to the channel once, and follow a channel's new id", async () => {
    const { ana, help, server, ...bot } = await liveBot("slack");
    await bot.watch(help);
    server.say(ana, help, "password reply", { thread: server.say(ana, help, "root"), broadcast: true });
    await bot.holds("root", "password reply");
    const moved = server.moveChannel(help);
    server.say(ana, moved, "after the move");
    await bot.holds("root", "password reply", "after the move");
    expect((await bot.search(ana, "password", moved)).links[0]).toMatch(
      new RegExp(`/${moved}/p\\d+\\?thread_ts=`),
    );
  });

  it("miss nothing at a routine refresh of the socket, and so read no history again", async () => {
    const { ana, help, server, ...bot } = await liveBot("slack");
    await bot.watch(help);
    server.requests.length = 0;
    server.dropConnection({ resumable: true });
    const said = [];
    await eventually(() => {
      server.say(ana, help, `message ${said.push(`message ${said.length + 1}`)}`);
      expect(server.isConnected()).toBe(true);
    });
    await bot.holds(...said);
    await sleep(1500);
    expect(server.requests.filter(({ path }) => path === "conversations.history")).toEqual([]);
  });

  it("go on when the socket cannot be refreshed", async () => {
    const { ana, help, server, ...bot } = await liveBot("slack");
    await bot.watch(help);
    server.failNext(/apps\.connections\.open/, { status: 500, times: 4 });
    server.dropConnection({ resumable: true });
    await eventually(() => expect(server.isConnected()).toBe(true));
    server.say(ana, help, CHARGED);
    await bot.holds(CHARGED);
  });
});

describe("Slack's channels", () => {
  it("answer a command without the bot in them, and are joined when watched", async () => {
    const { mod, ana, help, server, ...bot } = await liveBot("slack");
    const open = server.addChannel("open", { withoutBot: true });
    const closed = server.addChannel("closed", { only: [mod], withoutBot: true });
    server.say(ana, open, CHARGED);
    expect((await bot.command(mod, closed, "classify", { text: CHARGED })).text).toMatch(/^Billing/);
    expect((await bot.command(mod, closed, "watch")).text).toMatch(/Winnow has been added to it/);
    await bot.answerTo(server.slash(mod, help, "watch #open"));
    await bot.holds(CHARGED);
  });

  it("are open to a full member who has not joined, and not to another organisation", async () => {
    const { mod, ana, help, server, model, ...bot } = await liveBot("slack");
    const sam = server.addMember("sam", { stranger: true });
    const shared = server.addChannel("shared", { shared: [sam] });
    server.say(mod, help, "my password is hunter2");
    server.say(sam, shared, "password rules, please");
    await bot.watch(help, shared);
    server.leave(ana, help);
    expect((await bot.search(ana, "password", shared)).text).toContain("hunter2");
    model.decides = SEARCH;
    for (const member of [mod, sam]) {
      const { text } = await bot.mention(member, shared, "find password");
      expect([text.includes("rules"), text.includes("hunter2")]).toEqual([true, false]);
    }
  });

  it("have their one guest found among many members, without asking about each", async () => {
    const { mod, help, server, model, ...bot } = await liveBot("slack", { isStarted: false });
    for (let index = 0; index < 120; index++) {
      server.addMember(`member${index}`);
    }
    const lobby = server.addChannel("lobby", { guests: [server.addMember("gus", { guest: true })] });
    const hall = server.addChannel("hall");
    server.say(mod, help, "my password is hunter2");
    await bot.start();
    await bot.watch(help);
    server.pageSize = 50;
    model.decides = SEARCH;
    expect((await bot.mention(mod, lobby, "find password")).text).not.toContain("hunter2");
    expect((await bot.mention(mod, hall, "find password")).text).toContain("hunter2");
    expect(server.requests.filter(({ path }) => path === "users.info").length).toBeLessThan(20);
  });

  it("are moderated by the members named in SLACK_MODERATORS too", async () => {
    const { ana, bo, help, environment, ...bot } = await liveBot("slack", { isStarted: false });
    environment.SLACK_MODERATORS = `U0NOBODY001, ${ana}`;
    await bot.start();
    expect((await bot.command(ana, help, "watch")).text).toMatch(/I am watching/);
    expect((await bot.command(bo, help, "watch")).text).toMatch(/Only a moderator/);
  });
});

describe("what comes with a Slack message", () => {
  it("may be a pasted table, a file known only by its id, or the thread's first message", async () => {
    const { ana, help, server, model, ...bot } = await liveBot("slack");
    model.decides = CLASSIFY;
    const table = [
      ["id", "text"],
      ["1", 'charged twice, on my "gold" card'],
      ["2", "I forgot my password"],
    ];
    expect((await bot.mention(ana, help, "classify this", { table })).text).toMatch(
      /2 rows.*Billing.*"gold" card.*Login/s,
    );
    const files = [{ ...textFile("a.txt", CHARGED), checkInfo: true }];
    expect((await bot.mention(ana, help, "classify this", { files })).text).toMatch(/^Billing/);
    const thread = server.say(ana, help, "my parcel has not arrived");
    expect((await bot.mention(ana, help, "classify this", { thread })).text).toMatch(/^Shipping/);
  });

  it("is never fetched from another host", async () => {
    const { ana, help, ...bot } = await liveBot("slack");
    const visits = [];
    const external = await serve((request, response) => response.end(String(visits.push(request.url))));
    const { text } = await bot.mention(ana, help, "", { files: [{ ...textFile("a.txt", "x"), external }] });
    expect([text, visits]).toEqual([expect.stringMatching(/a\.txt is kept on another site/), []]);
  });

  it("is not mistaken for the sign-in page that Slack sends without the scope", async () => {
    const { ana, help, server, ...bot } = await liveBot("slack");
    server.scopes.delete("files:read");
    const { text } = await bot.mention(ana, help, "", { files: [textFile("a.txt", CHARGED)] });
    expect(text).toMatch(/would not let me download a\.txt.*files:read/);
    expect(server.violations.splice(0)).toHaveLength(1);
  });
});

describe("starting on Slack", () => {
  it.each(["SLACK_BOT_TOKEN", "SLACK_APP_TOKEN"])("names a wrong %s", async (name) => {
    const bot = await liveBot("slack", { env: { [name]: "wrong" }, isStarted: false });
    await expect(bot.start()).rejects.toThrow(`Slack refused ${name}`);
  });

  it("reports a token that is revoked later", async () => {
    const { server, ...bot } = await liveBot("slack", { isStarted: false });
    const { lost } = await bot.start();
    server.failNext(/apps\.connections\.open/, { error: "invalid_auth", times: Infinity });
    server.dropConnection();
    expect((await lost).message).toMatch(/Slack refused SLACK_APP_TOKEN/);
  });
});
