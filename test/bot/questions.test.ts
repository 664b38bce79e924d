// @module-tag slow
import { describe, expect, it } from "vitest";
import { slackManifest } from "../../adapters/slack/manifest.ts";
import { checkSlack } from "../../adapters/slack/setup.ts";
import { readChatSettings } from "../../cli/chat-settings.ts";
import { allChatCommands } from "../../cli/connect.ts";
import { WEEK_MS } from "../../src/base/durations.ts";
import { linkIn } from "../../src/text/message-links.ts";
import { EXPORTING, SYNCING, UNKNOWN } from "../conversations/chat.ts";
import { daysAgo, eventually, liveBot, PLATFORMS } from "./live-bot.ts";

const CHECK = { discord: "✅", slack: "white_check_mark" };
/** No model would take this for an answer. */
const CRYPTIC = "same as last time?";

async function asking(platform, options) {
  const bot = await liveBot(platform, options);
  const { ana, bo, help, server } = bot;
  const question = server.say(ana, help, SYNCING.question, { at: daysAgo(0.2) });
  const thread = server.startThread(help, question);
  const reply = server.say(bo, help, CRYPTIC, { thread, at: daysAgo(0.1) });
  await bot.watch(help);
  const isNow = (status, answer, id = question) =>
    eventually(async () => {
      const { archive } = bot.community;
      const found = await bot.runtime
        .organiserOf(bot.community)
        .conversationOf({ channel: archive.messages.channelsWith(id)[0], id });
      expect([found.status, archive.messages.get([found.best])[0]?.id]).toEqual([status, answer]);
    });
  const linkTo = (id, inThread = null) => linkIn(bot.community.id, { id, channel: help, thread: inThread });
  await isNow("unanswered", undefined);
  return Object.assign(bot, { question, thread, reply, isNow, linkTo });
}

describe.each(PLATFORMS)("on %s", (platform) => {
  it("the check mark of the asker or a moderator marks the answer, and a bystander's does not", async () => {
    const { mod, ana, bo, help, server, question, reply, isNow, community } = await asking(platform);
    server.react(bo, help, reply, CHECK[platform]);
    await eventually(() =>
      expect(community.archive.marks.on({ channel: help, key: question })).toHaveLength(1),
    );
    await isNow("unanswered", undefined);
    server.react(ana, help, reply, CHECK[platform]);
    await isNow("solved", reply);
    server.react(ana, help, reply, CHECK[platform], { isOn: false });
    await isNow("unanswered", undefined);
    server.react(mod, help, question, CHECK[platform]);
    await isNow("solved", undefined);
  });

  it("a reaction that a moderator names is read from the history, and goes when its maker is forgotten", async () => {
    const { mod, help, server, reply, isNow, ...bot } = await asking(platform);
    const emoji = { discord: "🎉", slack: "tada" }[platform];
    server.react(mod, help, reply, emoji);
    await bot.command(mod, help, "solved-by", { reaction: emoji });
    await isNow("solved", reply);
    await bot.community.forget(mod, { forGood: false });
    await isNow("unanswered", undefined);
  });

  it("only the asker or a moderator may mark an answer, which outlasts an edit and can be undone", async () => {
    const { ana, bo, help, server, thread, reply, isNow, linkTo, ...bot } = await asking(platform);
    const link = linkTo(reply, thread);
    expect((await bot.command(bo, help, "mark-answer", { link })).text).toMatch(/Only the member who asked/);
    expect((await bot.command(ana, help, "mark-answer", { link: "that one" })).text).toMatch(/Copy link/);
    const marked = await bot.command(ana, help, "mark-answer", { link });
    server.edit(help, reply, "as before?");
    await bot.holds(SYNCING.question, "as before?");
    expect((await bot.command(bo, help, "answer", { question: SYNCING.question })).text).toMatch(
      /as before\?/,
    );
    await isNow("solved", reply);
    await bot.press(ana, marked, "Undo");
    await isNow("unanswered", undefined);
  });

  it("a moderator dismisses a question from the list, which holds only what its reader could open", async () => {
    const { mod, ana, help, server, isNow, ...bot } = await asking(platform);
    const staff = server.addChannel("staff", { only: [mod] });
    server.say(mod, staff, UNKNOWN);
    await bot.watch(staff);
    const list = (member) => bot.command(member, help, "conversations", { status: "unanswered" });
    expect(await list(ana)).toMatchObject({
      text: expect.stringMatching(/^1 unanswered question\n.*Waiting 5 hours/s),
      controls: ["Share"],
    });
    expect((await bot.command(ana, help, "catchup")).text).toMatch(
      /in #help.*1 question is still open.*QX-7731/s,
    );
    await bot.press(mod, await list(mod), SYNCING.question);
    await isNow(null, undefined);
    expect((await list(mod)).text).toMatch(/^1 unanswered question\n.*calendar widget/s);
  });

  it("a question that has waited too long is sent to triage once, even across a restart", async () => {
    const { mod, bo, help, server, question, isNow, ...bot } = await asking(platform);
    const triage = server.addChannel("triage");
    server.say(bo, help, UNKNOWN);
    const sent = () => server.shown.filter(({ channel, onlyFor }) => channel === triage && !onlyFor);
    await bot.command(mod, help, "triage", { to: triage, hours: 2 });
    await eventually(() => expect(sent()).toHaveLength(1));
    await bot.downtime(() => {
      const late = server.say(bo, help, EXPORTING.question, { at: daysAgo(0.15) });
      server.say(mod, help, EXPORTING.answer, { thread: server.startThread(help, late) });
    });
    expect(sent()).toMatchObject([
      {
        text: expect.stringContaining("no answer for 5 hours"),
        links: [expect.stringContaining(question.replace(".", ""))],
      },
    ]);
    await bot.press(mod, sent()[0], "Dismiss");
    await isNow(null, undefined);
  });

  it('in a thread, "this" is its question, which is never its own earlier answer', async () => {
    const { mod, ana, bo, help, server, model, thread, ...bot } = await asking(platform);
    model.decides = ["answer_question", { question: "this" }];
    const ask = async (text) => (await bot.mention(ana, help, text, { thread })).text;
    expect(await ask("has this been asked before?")).toBe(
      "Nobody has answered this yet, as far as I can tell.",
    );

    const earlier = server.say(mod, help, "what does error QX-7731 mean when sync fails at startup?");
    server.say(bo, help, SYNCING.answer, { thread: server.startThread(help, earlier) });
    await eventually(() => expect(bot.archived().map(({ text }) => text)).toContain(SYNCING.answer));
    expect(await ask("has this been asked before?")).toMatch(
      /^This has been asked before.*what does error.*Delete the lock file/s,
    );

    await bot.command(ana, help, "mark-answer", { link: bot.linkTo(bot.reply, thread) });
    expect(await ask("was this solved?")).toMatch(
      /^This has been solved here, and before.*same as last time/s,
    );
  });

  it("in a thread, a question with no subject is about the thread's, though the model does not point", async () => {
    const { ana, help, model, thread, ...bot } = await asking(platform);
    await bot.command(ana, help, "mark-answer", { link: bot.linkTo(bot.reply, thread) });
    model.decides = ["answer_question", { question: "was this solved?" }];
    expect((await bot.mention(ana, help, "was this solved?", { thread })).text).toMatch(
      /^This has been solved here.*same as last time/s,
    );
    expect((await bot.mention(ana, help, "was this solved?")).text).toMatch(/^I can find no answer/);
  });

  it("the digest has the repeated questions, and no names", async () => {
    const { mod, ana, bo, help, server, ...bot } = await liveBot(platform);
    const first = server.say(ana, help, EXPORTING.question, { at: daysAgo(3) });
    server.say(mod, help, EXPORTING.answer, { thread: server.startThread(help, first), at: daysAgo(2.75) });
    server.say(bo, help, EXPORTING.reworded, { at: daysAgo(1) });
    await bot.watch(help);
    await bot.command(mod, help, "topics digest");
    bot.community.archive.digests.postpone(help, Date.now() - WEEK_MS / 2);
    await bot.downtime(() => {});
    const { text } = await eventually(
      () => server.shown.find((each) => /^Topics, /.test(each.text)) ?? expect.unreachable(),
    );
    expect(text).toContain(
      "2 questions, of which 50% got an answer. Half of the first answers came within 6 hours.",
    );
    expect([
      text.includes("Asked by 2 people"),
      text.includes(EXPORTING.answer),
      /\b(ana|bo|mod)\b/.test(text),
    ]).toEqual([true, true, false]);
  });
});

describe.each(PLATFORMS)("on %s, in a thread", (platform) => {
  it("a check mark on a question that follows a greeting solves it, and leaves it the question", async () => {
    const { ana, bo, help, server, isNow } = await asking(platform);
    const greeting = server.say(ana, help, "hi all");
    const thread = server.startThread(help, greeting);
    const question = server.say(ana, help, EXPORTING.question, { thread });
    const answer = server.say(bo, help, EXPORTING.answer, { thread });
    await isNow("answered", answer, greeting);
    server.react(ana, help, question, CHECK[platform]);
    await isNow("solved", answer, greeting);
  });

  it("a helper who replies under a mention has not asked a question", async () => {
    const { ana, bo, help, server, isNow, ...bot } = await asking(platform);
    const { thread } = await bot.mention(ana, help, UNKNOWN);
    await isNow(
      null,
      undefined,
      server.say(bo, help, "how do I find out which version you have?", { thread }),
    );
  });
});

describe("on Discord", () => {
  it("a reply joins its target, and the asker may claim a message that was not linked", async () => {
    const { ana, bo, help, server, isNow, ...bot } = await asking("discord");
    const question = server.say(ana, help, EXPORTING.question);
    const stray = server.say(bo, help, "Version 2.1 is out, with a new Export button", {
      at: new Date(Date.now() + 9e6),
    });
    const reply = server.say(bo, help, "lovely weather", { replyTo: bot.question });
    await eventually(() =>
      expect(bot.archived().find(({ id }) => id === reply).conversation).toBe(bot.question),
    );
    await bot.action(ana, help, stray, "Mark as answer");
    await isNow("solved", stray, question);
  });

  it("the forum tag that a moderator names solves a post, past or new, until it is taken off", async () => {
    const { mod, ana, help, server, isNow, ...bot } = await asking("discord");
    const forum = server.addForum("support", ["Solved", "Bug"]);
    const [old, fresh] = ["Export to CSV", "Calendar colour"].map((title) =>
      server.post(ana, forum, title, "how do I do that?"),
    );
    server.setTags(old, ["Solved"]);
    await bot.command(mod, help, "watch", { channel: forum });
    await bot.command(mod, help, "solved-by", { tag: "solved" });
    await isNow("solved", undefined, old);
    await bot.caughtUp();
    server.setTags(fresh, ["Bug", "Solved"]);
    await isNow("solved", undefined, fresh);
    server.setTags(fresh, ["Bug"]);
    await isNow("unanswered", undefined, fresh);
  });
});

describe("on Slack", () => {
  it("an app from before the scope for reactions goes on working, and doctor says what it lacks", async () => {
    const manifest = slackManifest(allChatCommands());
    const isOld = (name) => !/^reaction(s:read|_)/.test(name);
    manifest.oauth_config.scopes.bot = manifest.oauth_config.scopes.bot.filter(isOld);
    manifest.settings.event_subscriptions.bot_events =
      manifest.settings.event_subscriptions.bot_events.filter(isOld);
    const bot = await asking("slack", { serverOptions: { manifest } });
    const findings = await checkSlack(readChatSettings(bot.environment).slack, bot.runtime.logger);
    expect(findings.filter(({ isFine }) => !isFine)).toMatchObject([
      { text: expect.stringContaining("lacks reactions:read") },
    ]);
    await bot.downtime(() => bot.server.react(bot.ana, bot.help, bot.reply, CHECK.slack));
    await bot.isNow("solved", bot.reply);
  });

  it("the manifest keeps to five shortcuts, and a sixth that the operator adds marks the answer", async () => {
    const manifest = slackManifest(allChatCommands());
    expect(manifest.features.shortcuts).toHaveLength(5);
    manifest.features.shortcuts.push({
      name: "Mark as answer",
      type: "message",
      callback_id: "mark_as_answer",
      description: "Mark it",
    });
    const { ana, help, reply, isNow, ...bot } = await asking("slack", { serverOptions: { manifest } });
    await bot.action(ana, help, reply, "Mark as answer");
    await isNow("solved", reply);
  });
});
