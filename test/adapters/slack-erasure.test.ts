import { describe, expect, it } from "vitest";
import { daysAgo, eventually, liveBot } from "../bot/live-bot.ts";

const SECRET = "the admin password has changed";

describe("on Slack, nothing is erased on a guess:", () => {
  it.each(["live", "during downtime"])(
    "a private channel that is archived %s is kept, and hidden",
    async (when) => {
      const bot = await liveBot("slack");
      const { mod, help, server } = bot;
      const staff = server.addChannel("staff", { only: [mod] });
      server.say(mod, staff, SECRET);
      server.say(mod, help, "hello");
      await bot.watch(help, staff);
      await (when === "live"
        ? server.archiveChannel(staff)
        : bot.downtime(() => server.archiveChannel(staff)));
      await eventually(() => expect(bot.community.archive.channels.watches()).toHaveLength(1));
      await bot.holds(SECRET, "hello");
      expect((await bot.search(mod, "password")).text).not.toContain(SECRET);
      expect((await bot.command(mod, help, "status")).text).toMatch(/1 message. I cannot view it/);
      await bot.command(mod, help, "unwatch", { channel: staff, erase: true });
      await bot.holds("hello");
    },
  );

  it("a public channel that the bot is put out of can still be searched, and watched again", async () => {
    const { ana, help, server, community, ...bot } = await liveBot("slack");
    server.say(ana, help, SECRET);
    await bot.watch(help);
    server.leave(server.botId, help);
    await eventually(() => expect(community.archive.channels.watches()).toEqual([]));
    expect((await bot.search(ana, "password")).text).toContain(SECRET);
    server.say(ana, help, "meanwhile");
    await bot.watch(help);
    await bot.holds(SECRET, "meanwhile");
  });

  it("what the free plan hides is kept, while what was deleted goes", async () => {
    const { mod, ana, help, server, ...bot } = await liveBot("slack");
    const thread = server.say(ana, help, "old root", { at: daysAgo(200) });
    server.say(ana, help, "old reply", { thread, at: daysAgo(199) });
    const [root, removed] = [20, 10].map((days) =>
      server.say(ana, help, `${days} days ago`, { at: daysAgo(days) }),
    );
    const reply = server.say(ana, help, "reply", { thread: removed, at: daysAgo(9) });
    await bot.watch(help);
    await bot.command(mod, help, "unwatch");
    server.useFreePlan();
    await bot.downtime(() => server.remove(help, reply, removed));
    await bot.watch(help);
    await bot.holds("old root", "old reply", "20 days ago");
    expect(bot.archived().map(({ id }) => id)).toContain(root);
  });

  it("a revoked token is not a removal", async () => {
    const { ana, help, server, ...bot } = await liveBot("slack");
    server.say(ana, help, SECRET);
    await bot.watch(help);
    server.send({ type: "tokens_revoked", tokens: { bot: [server.botId] } });
    server.say(ana, help, "later");
    await bot.holds(SECRET, "later");
  });
});
