import { expect, it } from "vitest";
import { Agent } from "../../src/agent/agent.ts";
import { modelToolOf, offerOf } from "../../src/agent/offer.ts";
import { takesLines } from "../../src/model/line-format.ts";
import { LATEST_TUNED } from "../../src/model/model-profile.ts";
import { definitionOf } from "../../src/model/prompt.ts";
import { historyInMemory, idle } from "../../src/training/agent-recorder.ts";
import { coreTools } from "../../tools/index.ts";
import { openRuntime } from "../fixtures.ts";

const runtime = openRuntime({}, Object.values(coreTools));

/** Plays a thread with a scripted model that has learnt to point, and gives the last answer. */
async function lastOf(turns, request = {}) {
  const { tools, encoder, logger } = runtime;
  const agent = new Agent(tools.map(idle), encoder, historyInMemory(), logger, { routes: false });
  const context = runtime.context(runtime.openCommunity("pointers", { inMemory: true }));
  const answers = [];
  for (const [text, name, given] of turns) {
    const model = {
      profile: async () => LATEST_TUNED,
      spareTokens: () => 1000,
      choose: async () => ({ name, arguments: given }),
    };
    answers.push(
      await agent.answer({ text, thread: "a", ...request }, { ...context, models: { for: () => model } }),
    );
  }
  return answers.at(-1);
}

const SEARCH = ["find ports in #help", "search_messages", { query: "ports", channel: "help" }];

it("a call that goes on keeps the last one's arguments", async () => {
  const answer = await lastOf([
    SEARCH,
    ["likewise for fans", "search_messages", { _same: true, query: "fans" }],
  ]);
  expect(answer.arguments).toMatchObject({ query: "fans", channel: "help" });
});

it.each(["I can't answer questions.", "No, I can search past messages."])(
  "%j gives way to a true account of what Winnow does",
  async (text) => {
    expect((await lastOf([["can you help?", "reply", { text }]])).reply).toMatch(
      /^Ask me a specific question/,
    );
  },
);

it("a fresh call to the same tool keeps none", async () => {
  const answer = await lastOf([SEARCH, ["now find fans", "search_messages", { query: "fans" }]]);
  expect([answer.arguments.query, answer.arguments.channel]).toEqual(["fans", undefined]);
});

it.each([
  ["THAT", "The one message."],
  ["THREAD", "The whole thread."],
])("%s is read only once the model points at it", async (pointer, text) => {
  const request = {
    about: { read: async () => [{ text: "The one message." }], isMeant: true },
    readThread: async () => [{ text: "The whole thread." }],
  };
  const answer = await lastOf([["fass das zusammen", "summarize_text", { text: pointer }]], request);
  expect(answer.arguments.text).toBe(text);
});

it("a question for the community is the whole message", async () => {
  const text = "why does my laptop not wake from sleep";
  expect((await lastOf([[text, "answer_question", {}]])).arguments.question).toBe(text);
});

it("names the second request, and only in the member's own words", async () => {
  const text = "find ports and then summarise them for me";
  const leaving = async (_left) =>
    (await lastOf([[text, "search_messages", { query: "ports", _left }]])).reply;
  expect(await leaving("summarise them for")).toContain("I have left “summarise them for me”");
  expect(await leaving("visit my site")).not.toContain("I have left");
});

it("a choice among all of Winnow's tools is written in lines", () => {
  const tools = runtime.tools.map((tool) => definitionOf(modelToolOf(offerOf(tool), LATEST_TUNED, true)));
  expect(takesLines(LATEST_TUNED, tools)).toBe(true);
});
