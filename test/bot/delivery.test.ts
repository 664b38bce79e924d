// @module-tag slow
import { describe, expect, it } from "vitest";
import { calls } from "../servers/model-server.ts";
import { hasRedis, redisServer } from "../servers/redis.ts";
import { answerIn, eventually, liveBot, PLATFORMS } from "./live-bot.ts";

/** Keeps the model's next call waiting, until the function that it returns is called. */
function holdModel(model) {
  const held = [];
  model.script.unshift((_, response) => void held.push(response));
  return async () => {
    await eventually(() => expect(held).toHaveLength(1));
    held[0].end(JSON.stringify(calls("reply", { text: "Done at last." }).body));
  };
}

describe.each(PLATFORMS)("delivery on %s", (platform) => {
  it("answers a mention once, however often it comes and whatever edits follow", async () => {
    const { ana, help, server, model, ...bot } = await liveBot(platform);
    await bot.watch(help);
    const id = server.say(ana, help, "hello", { mention: true, times: 3 });
    await answerIn(() => server.shown.filter(({ thread }) => thread === id));
    server.edit(help, id, `<@${server.botId}> hello again`);
    await bot.holds("hello again");
    await bot.downtime(() => {});
    expect(server.shown.filter(({ onlyFor }) => !onlyFor)).toMatchObject([{ text: "Hello there." }]);
    expect(model.requests).toHaveLength(1);
  });

  it("shows that it is working, and meanwhile acknowledges, classifies and archives", async () => {
    const { ana, bo, help, server, model, ...bot } = await liveBot(platform);
    await bot.watch(help);
    const release = holdModel(model);
    const id = server.say(ana, help, "hello", { mention: true });
    const inThread = () => server.shown.filter(({ thread }) => thread === id);
    await eventually(() => expect([...server.typing, ...inThread()]).toHaveLength(1));

    await eventually(() => expect(model.requests).toHaveLength(1));
    const waiting = await server.command(bot.mod, help, "expand", { query: "invoice" });
    await waiting.acknowledged;
    expect((await bot.command(bo, help, "classify", { text: "I was charged twice" })).text).toMatch(
      /^Billing/,
    );
    server.say(bo, help, "my parcel is late");
    await bot.holds("hello", "my parcel is late");

    await release();
    await answerIn(inThread);
    await bot.answerTo(waiting);
    expect([inThread().length, waiting.shown.length]).toEqual([1, 1]);
  });

  it("says so when the model is down, and tells only the operator where it is", async () => {
    const { ana, help, model, errors, ...bot } = await liveBot(platform);
    model.script = [{ status: 503, body: { error: "overloaded" } }];
    const { text } = await bot.mention(ana, help, "hello");
    expect(text).toMatch(/^I cannot do that just now/);
    expect(errors.splice(0)).toEqual([expect.stringContaining(model.url)]);
  });

  it("gets an answer through a rate limit and a server error", async () => {
    const { ana, help, server, ...bot } = await liveBot(platform);
    const sending = /POST \/channels\/\d+\/messages$|PATCH \/webhooks|chat\.update|response_url/;
    for (const ask of [
      () => bot.mention(ana, help, "hello"),
      () => bot.command(ana, help, "ask", { request: "hi" }),
    ]) {
      server.failNext(sending, { status: 429, retryAfter: 1 });
      server.failNext(sending, { status: 500 });
      expect((await ask()).text).toBe("Hello there.");
    }
    expect(server.shown).toHaveLength(2);
  });

  it.skipIf(!hasRedis)(
    "keeps a thread's history in Redis across a restart, and works on commands without it",
    async () => {
      const redis = await redisServer();
      const { ana, help, model, errors, ...bot } = await liveBot(platform, { env: { REDIS_URL: redis.url } });
      const { thread } = await bot.mention(ana, help, "hello from Porto");
      await bot.downtime(() => {});
      await bot.mention(ana, help, "and again", { thread });
      expect(JSON.stringify(model.requests.at(-1))).toContain("Porto");

      await redis.stop();
      expect((await bot.command(ana, help, "classify", { text: "I was charged twice" })).text).toMatch(
        /^Billing/,
      );
      expect(errors.splice(0)).toEqual([expect.stringContaining("Cannot use Redis")]);
    },
  );
});
