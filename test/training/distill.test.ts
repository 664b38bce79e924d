// @module-tag language-model
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packageFile } from "../../src/base/package-file.ts";
import { winnow } from "../cli/winnow.ts";
import { TOPICS, tempFile, tempFolder } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const tools = packageFile("examples/order-status.js");

async function distill(server, ...args) {
  const output = join(tempFolder(), "rows.jsonl");
  const result = await winnow(["distill", "--output", output, ...args], {
    env: { LLM_API_URL: server?.url },
  });
  const lines = existsSync(output) ? readFileSync(output, "utf8").trim().split("\n") : [];
  return { ...result, rows: lines.map((line) => JSON.parse(line)) };
}

it("keeps the teacher's answers for a tool that pass, and says why the others do not", async () => {
  const server = await modelServer(
    calls("write_requests", {
      requests: ["where is order 77", "Where is order 77?", "hello", "and my order?"],
    }),
    calls("order_status", { order: 77 }),
    calls("reply", { text: "Hi!" }),
    calls("order_status", { order: 1200 }),
    calls("write_requests", { requests: ["order 5 and a half", "did order twelve ship"] }),
    calls("order_status", { order: 5.5 }),
    calls("order_status", { order: 12 }),
  );
  const { status, stdout, rows } = await distill(server, "--tools", tools, "--count", "2");
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/2 rows.*repeat.*another tool.*invented.*schema/),
  ]);
  expect(rows.slice(0, 2)).toMatchObject([
    { split: "train", reply: "order_status\norder: 77" },
    {
      split: "validation",
      prompt: expect.stringMatching(
        /did order twelve ship<\|end_of_text\|>\n<\|start_of_role\|>assistant<\|end_of_role\|>$/,
      ),
    },
  ]);
  expect(rows.filter(({ reply }) => reply.includes("search_messages")).length).toBeGreaterThan(5);
});

it("keeps no more than two rows with the same values", async () => {
  const server = await modelServer(
    calls("write_requests", {
      requests: ["where is order 7", "is order 7 late", "track order 7", "track order 8"],
    }),
    ...[7, 7, 7, 8].map((order) => calls("order_status", { order })),
  );
  const { stdout, rows } = await distill(server, "--tools", tools, "--count", "3");
  expect(stdout).toContain("used before");
  expect(rows.slice(0, 3).map(({ reply }) => reply.split("\n")[1])).toEqual([
    "order: 7",
    "order: 7",
    "order: 8",
  ]);
});

it("shows the teacher no example of a topic, and keeps what it has when the teacher fails", async () => {
  const server = await modelServer(
    calls("write_messages", { messages: ["why is this bill so high?", "my box is late", "one more"] }),
    calls("choose_topic", { topic: "Billing", confidence: "high" }),
    calls("choose_topic", { topic: "Shipping", confidence: "high" }),
    { status: 401, body: {} },
  );
  const { status, stderr, rows } = await distill(
    server,
    "--topics",
    tempFile("t.json", JSON.stringify({ topics: TOPICS })),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("LLM_API_KEY")]);
  expect(rows).toMatchObject([{ task: "classification", reply: expect.stringContaining("Billing") }]);
  expect(JSON.stringify(server.requests)).not.toContain("charged twice");
});

it("gives up on a teacher that writes nothing usable", async () => {
  const server = await modelServer(calls("write_requests", "{"));
  expect(await distill(server, "--tools", tools)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("nothing usable"),
    rows: [],
  });
});

it.each([
  [[], 1, /no teacher.*LLM_API_URL/],
  [["--tools", tempFile("a.mjs", "export const a = 1")], 2, /exports no tool/],
  [["--output", tempFile("rows.jsonl", "kept")], 2, /exists/],
])("answers %j with a remedy", async (args, status, message) => {
  expect(await distill(undefined, ...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
