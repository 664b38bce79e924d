import { expect, it } from "vitest";
import { createLogger } from "../src/log/logger.ts";
import { readSettings } from "../src/settings.ts";
import { openRuntime } from "./fixtures.ts";

it.each([
  ["LLM_API_URL", "localhost:11434"],
  ["LLM_API_URL", "http://me:hunter2@localhost"],
  ["LLM_API_KEY", "hunter2 é"],
  ["LLM_TIMEOUT_SECONDS", "soon"],
  ["LLM_CONTEXT_TOKENS", "12"],
  ["LLM_THREADS", "0"],
  ["WINNOW_LOG_LEVEL", "loud"],
  ["WINNOW_LOG_TEXT", "perhaps"],
  ["WINNOW_LOCALE", "en_US.UTF-8"],
])("names %s when it is %j, without repeating the value", (variable, value) => {
  expect(() => readSettings({ [variable]: value })).toThrow(new RegExp(`^${variable} must (?!.*hunter2)`));
});

it("takes an empty variable as unset, and an option over a variable", () => {
  expect(readSettings({ LLM_API_URL: " ", LLM_MODEL: "a" }, { llmModel: "b" })).toMatchObject({
    llmApiUrl: undefined,
    llmModel: "b",
  });
});

it("names an option that is wrong or unknown", () => {
  expect(() => readSettings({}, { llmApiUrl: "x" })).toThrow(/^llmApiUrl must/);
  expect(() => readSettings({}, { datadir: "x" })).toThrow(/datadir/);
});

it("starts without a tool that LLM_TASK_MODELS names, and still has its model for a worker", () => {
  const { models } = openRuntime({ llmTaskModels: "order_status=big", logLevel: "silent" });
  expect(models.for("order_status")).not.toBe(models.main);
});

it.each([false, true])("logs members' text only when asked to (%s)", (logText) => {
  const lines = [];
  const logger = createLogger({ logLevel: "info", logText }, { write: (line) => lines.push(line) });
  logger.info({ text: "my secret", tool: "search" }, "answered");
  logger.error({ err: new Error("cannot read\nmy secret") }, "failed");
  expect(lines.map((line) => line.includes("my secret"))).toEqual([logText, logText]);
  expect(lines[0]).toContain("search");
});
