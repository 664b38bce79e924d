import { expect, it } from "vitest";
import { answerIn, eventually, liveBot } from "../bot/live-bot.ts";

it("tells a member when too many are waiting, and answers each of the others once", async () => {
  const { server, help, model, bo, ...bot } = await liveBot("discord");
  const [answer] = model.script;
  const held = [];
  model.script = [
    (request, response) => void held.push(() => response.end(JSON.stringify(answer(request).body))),
    answer,
  ];
  const asked = [];
  for (let count = 0; count < 27; count++) {
    asked.push(
      await server.command(server.addMember(`member${count}`), help, "ask", { request: `hello ${count}` }),
    );
  }
  const texts = () => asked.flatMap(({ shown }) => shown.map(({ text }) => text));
  await eventually(() => expect(texts()).toEqual([expect.stringMatching(/^Too many people are waiting/)]));
  expect((await bot.command(bo, help, "classify", { text: "I was charged twice" })).text).toMatch(/^Billing/);
  held[0]();
  await eventually(() => expect(texts().filter((text) => text === "Hello there.")).toHaveLength(26));
});

it("stops the model when a mention is deleted", async () => {
  const { server, help, model, ana } = await liveBot("discord");
  const responses = [];
  model.script = [(_, response) => void responses.push(response)];
  const id = server.say(ana, help, "hello", { mention: true });
  await eventually(() => expect(responses).toHaveLength(1));
  server.remove(help, id);
  await eventually(() => expect(responses[0].closed).toBe(true));
  expect((await answerIn(() => server.shown)).text).toBe("The request was deleted.");
});

it("answers the same request from the cache, but not in another community, or after the topics change", async () => {
  const { server, help, model, ana, bo, mod, ...bot } = await liveBot("discord");
  model.script = [{ body: { choices: [{ message: { content: '{"topic": null}' } }] } }];
  const callsFor = async (member, channel, driver = server) => {
    const before = model.requests.length;
    await bot.answerTo(driver.command(member, channel, "classify", { text: "hm", engine: "model" }));
    return model.requests.length - before;
  };
  expect([await callsFor(ana, help), await callsFor(bo, help)]).toEqual([1, 0]);
  await bot.command(mod, help, "topics add", { topic: "Gardening" });
  expect([await callsFor(ana, help), await callsFor(ana, help)]).toEqual([1, 0]);

  const other = server.addGuild();
  const [cy, lobby] = [other.addMember("cy"), other.addChannel("lobby")];
  bot.runtime.openCommunity(`discord-${other.community}`).topics.save(bot.community.topics.list());
  expect(await callsFor(cy, lobby, other)).toBe(1);
});
