import { describe, expect, it } from "vitest";
import { z } from "zod";
import { commandDefinitions } from "../../adapters/discord/command-definitions.ts";
import { slackManifest } from "../../adapters/slack/manifest.ts";
import { allChatCommands } from "../../cli/connect.ts";
import { chatCommands } from "../../src/bot/commands/index.ts";
import { FIRST_TUNED } from "../../src/model/model-profile.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { toolChatCommands } from "../../tools/chat-commands.ts";
import { coreTools } from "../../tools/index.ts";
import { liveBot, PLATFORMS } from "../bot/live-bot.ts";
import { openRuntime } from "../fixtures.ts";
import { checkCommands } from "../servers/discord/command-limits.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const countWords = defineCoreTool({
  name: "count_words",
  command: "count",
  slashCommand: "more",
  description: "Count the words of a text.",
  input: z.object({ text: z.string() }),
  output: z.object({ words: z.number() }),
  examples: [{ request: "how many words are in red green", input: { text: "red green" } }],
  run: ({ text }) => ({ words: text.split(" ").length }),
});
const tools = [...Object.values(coreTools), countWords];
const commands = chatCommands(tools, toolChatCommands);
const mainCommandIn = (given) => commandDefinitions(given).find(({ name }) => name === "winnow");

it("every top-level command is within Discord's limits", () => {
  const definitions = commandDefinitions(commands);
  expect(() => checkCommands(definitions)).not.toThrow();
  expect(definitions.filter(({ options = [] }) => options.length > 25)).toEqual([]);
});

it("a tool under another top-level command changes neither /winnow nor Slack's manifest", () => {
  expect(mainCommandIn(commands)).toEqual(mainCommandIn(allChatCommands()));
  expect(slackManifest(commands)).toEqual(slackManifest(allChatCommands()));
});

describe.each(PLATFORMS)("on %s", (platform) => {
  it("a new tool can be run, and the help says under which command", async () => {
    const { ana, help, ...bot } = await liveBot(platform, { commands });
    expect((await bot.command(ana, help, "count", { text: "one two three" })).text).toMatch(/words\W+3/);
    expect((await bot.command(ana, help, "help")).text).toContain(
      platform === "discord" ? "/more count" : "/winnow count",
    );
  });
});

it("the tuned model is shown the examples of a tool that it has not learnt, and of no other", async () => {
  const server = await modelServer(calls("count_words", { text: "a b" }));
  const runtime = openRuntime({ llmApiUrl: server.url, llmModel: "winnow" }, tools);
  await runtime.agent.answer(
    { text: "how many words are in a b" },
    runtime.context(runtime.openCommunity("a")),
  );
  const shown = server.requests[0].messages.flatMap(({ tool_calls = [] }) => tool_calls);
  const names = shown.map((call) => call.function.name);
  expect([names.includes("count_words"), names.filter((name) => FIRST_TUNED.tools.includes(name))]).toEqual([
    true,
    [],
  ]);
});

it("nothing that a member's tool is given leads to the archive, but its reader", async () => {
  const reached = new Set();
  const visit = (value) => {
    if (typeof value === "object" && value !== null && !reached.has(value)) {
      reached.add(value);
      Object.values(value).forEach(visit);
    }
  };
  const spy = { ...countWords, run: (_, context) => ({ words: Number(visit(context) ?? 0) }) };
  const bot = await liveBot("discord", { commands: chatCommands([spy], []) });
  await bot.command(bot.ana, bot.help, "count", { text: "a" });
  const kinds = Array.from(reached, (value) => value.constructor?.name);
  expect(kinds).toContain("Agent");
  expect(kinds.filter((kind) => /^(Archive|Community|Runtime|Database)/.test(kind))).toEqual([]);
});
