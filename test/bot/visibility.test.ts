import { describe, expect, it } from "vitest";
import { daysAgo, liveBot, PLATFORMS } from "./live-bot.ts";

const places = ({ text }) => [...text.matchAll(/password said in (\w+)/g)].map(([, place]) => place).sort();

/** Ana is in #staff and Bo is not. Gus is a guest, in #lobby alone. */
async function withRooms(platform) {
  const bot = await liveBot(platform);
  const { server, mod, ana, help, model } = bot;
  const gus = server.addMember("gus", { guest: true });
  const rooms = {
    help,
    lobby: server.addChannel("lobby", { guests: [gus] }),
    staff: server.addChannel("staff", { only: [mod, ana] }),
    mods: server.addChannel("mods", { only: [mod] }),
  };
  for (const [name, id] of Object.entries(rooms)) {
    server.say(mod, id, `password said in ${name}`, { at: daysAgo(0.5) });
  }
  await bot.watch(...Object.values(rooms));
  model.decides = ["search_messages", { query: "password" }];
  return { ...bot, ...rooms, gus };
}

describe.each(PLATFORMS)("what is shown on %s", (platform) => {
  it("is, in private, what the member could open", async () => {
    const { mod, ana, bo, gus, lobby, server, ...bot } = await withRooms(platform);
    expect(places(await bot.search(mod, "password"))).toEqual(["help", "lobby", "mods", "staff"]);
    expect(places(await bot.search(ana, "password"))).toEqual(["help", "lobby", "staff"]);
    expect(places(await bot.search(bo, "password"))).toEqual(["help", "lobby"]);
    expect(places(await bot.search(gus, "password", lobby))).toEqual(["lobby"]);
    expect(places(await bot.answerAfter(() => server.dm(ana, "find password")))).toEqual([
      "help",
      "lobby",
      "staff",
    ]);
    expect(places(await bot.answerAfter(() => server.dm(gus, "find password")))).toEqual(["lobby"]);
  });

  it("is, in a channel, what everyone there could open", async () => {
    const { mod, help, lobby, staff, mods, ...bot } = await withRooms(platform);
    const askedIn = async (channel) => places(await bot.mention(mod, channel, "find password"));
    expect(await askedIn(help)).toEqual(["help", "lobby"]);
    expect(await askedIn(lobby)).toEqual(["lobby"]);
    expect(await askedIn(staff)).toEqual(["help", "lobby", "staff"]);
    expect(await askedIn(mods)).toEqual(["help", "lobby", "mods", "staff"]);
  });

  it("is narrowed when a private answer is shared", async () => {
    const { mod, ...bot } = await withRooms(platform);
    const shared = await bot.press(mod, await bot.search(mod, "password"), "Share");
    expect([shared.onlyFor, places(shared)]).toEqual([null, ["help", "lobby"]]);
  });

  it("follows a change of permissions at once", async () => {
    const { mod, ana, bo, help, lobby, staff, server, ...bot } = await withRooms(platform);
    expect(places(await bot.search(ana, "password"))).toEqual(["help", "lobby", "staff"]);
    server.restrict(staff, [mod]);
    server.restrict(lobby, [mod, bo]);
    expect(places(await bot.search(ana, "password"))).toEqual(["help"]);
    expect(places(await bot.mention(bo, help, "find password"))).toEqual(["help"]);
  });

  it("gives away neither the name nor the words of a hidden channel", async () => {
    const { mod, bo, help, mods, server, ...bot } = await withRooms(platform);
    for (const day of [1, 2, 3, 4]) {
      server.say(mod, mods, `zebrafish password, day ${day}`);
    }
    await bot.downtime(() => {});
    const answers = [
      await bot.command(bo, help, "status"),
      await bot.command(bo, help, "search", { query: "password", channel: mods }),
      await bot.command(bo, help, "expand", { query: "password" }),
    ];
    expect(answers.map(({ text }) => text).join("\n")).not.toMatch(/mods|staff|zebrafish/);
    expect((await bot.command(mod, help, "expand", { query: "password" })).text).toContain("zebrafish");
  });

  it("does not name a hidden channel to whoever points at another member's request", async () => {
    const { ana, bo, help, staff, server, model, ...bot } = await withRooms(platform);
    model.decides = ["reply", { text: "Hello there." }];
    const id = server.say(ana, help, `who is in <#${staff}>?`, { mention: true });
    await bot.action(bo, help, id, "Find entities");
    const asked = model.requests
      .filter(({ tools }) => tools.length === 1)
      .map(({ messages }) => messages.at(-1).content);
    expect(asked).toEqual([expect.stringContaining("who is in #channel?")]);
  });

  it("is no more than a link, in a triage channel whose readers could not open the message", async () => {
    const { mod, help, mods, server, ...bot } = await withRooms(platform);
    await bot.command(mod, help, "topics actions", { topic: "Billing", triage: help });
    const { text } = await bot.answerAfter(() => server.say(mod, mods, "I was charged twice on my card"));
    expect(text).toMatch(/New in a restricted channel/);
    expect(text).not.toMatch(/Billing|mods|charged/);
  });

  it("is nothing when the platform cannot say who may read what", async () => {
    const { ana, server, errors, ...bot } = await withRooms(platform);
    server.failNext(/\/members\/|users\.info/, { status: 500, times: 4 });
    expect((await bot.search(ana, "password")).text).toMatch(/^I cannot do that just now/);
    expect(errors.splice(0)).toEqual([expect.stringMatching(/answering failed.*gave no usable answer/)]);
  });
});
