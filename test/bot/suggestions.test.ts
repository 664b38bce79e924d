// @module-tag slow
import { describe, expect, it } from "vitest";
import { DocumentShelf } from "../../src/conversations/documents/shelf.ts";
import { EXPORTING, SYNCING, UNKNOWN } from "../conversations/chat.ts";
import { tempFile } from "../fixtures.ts";
import { daysAgo, eventually, liveBot, PLATFORMS } from "./live-bot.ts";

const VAGUE = { question: "i need help", answer: "reinstall the driver and reboot" };

function answered({ server, mod, bo }, channel, { question, answer }, days = 9) {
  const asked = server.say(mod, channel, question, { at: daysAgo(days) });
  const thread = server.startThread(channel, asked);
  return server.say(bo, channel, answer, { thread, at: daysAgo(days - 0.1) });
}

async function suggesting(platform, before = () => {}) {
  const bot = await liveBot(platform);
  const source = answered(bot, bot.help, EXPORTING);
  await before(bot);
  await bot.watch(bot.help);
  expect((await bot.command(bot.mod, bot.help, "suggest")).text).toMatch(/I will reply with that answer/);
  await bot.command(bot.mod, bot.help, "conversations");
  const suggestions = () => bot.server.shown.filter(({ onlyFor }) => !onlyFor);
  const ask = async (member, text, channel = bot.help, options = {}) => {
    const before = suggestions().length;
    const id = bot.server.say(member, channel, text, options);
    await eventually(() => expect(suggestions()).toHaveLength(before + 1));
    return { id, shown: suggestions().at(-1) };
  };
  return Object.assign(bot, { source, suggestions, ask });
}

describe.each(PLATFORMS)("a suggestion on %s", (platform) => {
  it("answers a repeated question once, without the language model, and counts when it helped", async () => {
    const { ana, bo, help, server, model, source, suggestions, ...bot } = await suggesting(
      platform,
      (early) => answered(early, early.help, VAGUE, 8),
    );
    const { id, shown } = await bot.ask(ana, EXPORTING.reworded, help, { times: 2 });
    expect(shown).toMatchObject({
      text: expect.stringContaining(EXPORTING.answer),
      controls: ["That solved it", "Not it"],
      pings: [],
    });
    expect(shown.links.join()).toContain(source.replace(".", ""));

    server.say(ana, help, EXPORTING.question, { thread: server.startThread(help, id) });
    server.say(bo, help, UNKNOWN);
    server.say(server.addMember("di"), help, VAGUE.question);
    await bot.ask(server.addMember("cy"), "how can I export all invoices as CSV?", help);
    expect([suggestions().length, model.requests]).toEqual([2, []]);

    expect((await bot.press(bo, shown, "That solved it")).text).toMatch(/Only the member who asked/);
    expect((await bot.press(ana, shown, "That solved it")).text).toMatch(/marked the question as solved/);
    expect((await bot.command(ana, help, "conversations", { status: "solved" })).text).toContain(
      EXPORTING.reworded,
    );
    expect((await bot.command(ana, help, "status")).text).toContain("2 made, 1 helped, 0 did not");
  });

  it.each([
    ["is not it", ({ press, ana }, { shown }) => press(ana, shown, "Not it")],
    ["loses its source", ({ server, help, source }) => server.remove(help, source)],
    ["quotes words that were edited", ({ server, help, source }) => server.edit(help, source, "never mind")],
    ["quotes a member who is forgotten", ({ command, bo, help }) => command(bo, help, "forget")],
    ["loses its question", ({ server, help }, { id }) => server.remove(help, id)],
    [
      "lost its source during downtime",
      (bot) => bot.downtime(() => bot.runtime.openCommunity(bot.community.id).erase()),
    ],
  ])("is taken back when it %s", async (_, happen) => {
    const bot = await suggesting(platform);
    await happen(bot, await bot.ask(bot.ana, EXPORTING.reworded));
    await eventually(() => expect(bot.suggestions()).toEqual([]));
  });

  it("holds nothing that some of its readers could not open, and comes only where it is turned on", async () => {
    const channels = {};
    const { mod, ana, help, server, suggestions, ...bot } = await suggesting(platform, async (each) => {
      channels.staff = each.server.addChannel("staff", { only: [each.mod, each.ana] });
      answered(each, channels.staff, SYNCING);
      await each.watch(channels.staff);
    });
    server.say(ana, help, SYNCING.question);
    server.say(ana, channels.staff, EXPORTING.reworded);
    await bot.ask(bot.bo, EXPORTING.reworded);
    expect(suggestions()).toMatchObject([{ channel: help, text: expect.stringContaining(EXPORTING.answer) }]);
    expect((await bot.command(ana, help, "suggest")).text).toMatch(/Only a moderator/);
  });

  it("quotes a document, with its link, until that is removed", async () => {
    const { ana, community, runtime, suggestions, ...bot } = await suggesting(platform);
    const shelf = new DocumentShelf(community.storage, runtime);
    const path = tempFile(
      "a(b).md",
      "# FAQ\n## Changing the calendar widget's colour\nTo change the colour of the calendar widget, open Themes.",
    );
    await shelf.add([path], { baseUrl: "https://example.com/" });
    const { shown } = await bot.ask(ana, UNKNOWN);
    expect(shown).toMatchObject({
      text: expect.stringContaining("open Themes"),
      links: ["https://example.com/a%28b%29.md#changing-the-calendar-widgets-colour"],
    });
    shelf.remove([path]);
    await bot.downtime(() => {});
    await eventually(() => expect(suggestions()).toEqual([]));
  });
});

it("on Discord, a reply to a suggestion goes on with the question, and gets no second reply", async () => {
  const { ana, help, server, model, suggestions, ...bot } = await suggesting("discord");
  const { id, shown } = await bot.ask(ana, EXPORTING.reworded);
  await eventually(() => expect(bot.community.archive.suggestions.questionOf(shown.id)).toBe(id));
  const thanks = server.say(ana, help, "thanks, that worked", { replyTo: shown.id });
  await eventually(() => expect(bot.archived().find((each) => each.id === thanks).conversation).toBe(id));
  await bot.command(ana, help, "status");
  expect([suggestions().length, model.requests]).toEqual([1, []]);
});
