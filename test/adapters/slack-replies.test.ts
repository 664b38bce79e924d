import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { eventually, liveBot } from "../bot/live-bot.ts";
import { calls } from "../servers/model-server.ts";

it("a slow command leaves nothing but its answer", async () => {
  const { ana, help, server, model, ...bot } = await liveBot("slack");
  const answer = JSON.stringify(calls("reply", { text: "Done at last." }).body);
  model.script.unshift((_, response) => void sleep(1200).then(() => response.end(answer)));
  await bot.command(ana, help, "ask", { request: "hello" });
  expect(server.shown.map(({ text }) => text)).toEqual(["Done at last."]);
});

it("a notification or a screen reader gets the answer, which pings nobody", async () => {
  const { ana, bo, help, server, ...bot } = await liveBot("slack");
  server.say(bo, help, `<!channel> @here <@${ana}> my password is *lost* &amp; gone`);
  await bot.watch(help);
  const { raw, pings } = await bot.search(ana, "password");
  expect(raw.text).toMatch(/^Messages about "password".*my password is lost &amp; gone.*bo/s);
  expect(pings).toEqual([]);
});

it("a rate limit on a backfill's names holds up no search", async () => {
  const { mod, ana, bo, help, server, ...bot } = await liveBot("slack");
  const other = server.addChannel("other");
  server.say(ana, help, "my password is lost");
  await bot.watch(help);
  const lookups = () => server.requests.filter(({ path, body }) => path === "users.info" && body.user === bo);
  await bot.watch(other);
  server.failNext(/users\.info/, { retryAfter: 4 });
  server.say(bo, other, "hello");
  await eventually(() => expect(lookups()).toHaveLength(1));
  expect((await bot.search(mod, "password")).text).toContain("is lost");
  expect(lookups()).toHaveLength(1);
});
