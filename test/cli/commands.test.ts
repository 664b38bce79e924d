// @module-tag slow
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createProgram } from "../../cli/program.ts";
import { manifest } from "../../src/downloads/manifest.ts";
import { readSettings } from "../../src/settings.ts";
import { coreTools } from "../../tools/index.ts";
import { MESSAGES, TOPICS, tempFile, tempFolder } from "../fixtures.ts";
import { deadAddress } from "../servers/loopback.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { winnow } from "./winnow.ts";

const topics = tempFile("topics.json", JSON.stringify({ topics: TOPICS }));
const jsonLines = (rows) => rows.map((row) => JSON.stringify(row)).join("\n");

describe("classify", () => {
  it("takes its text as an argument or on standard input, and leaves no files", async () => {
    const cwd = tempFolder();
    expect(
      (await winnow(["classify", "--topics", topics, "I forgot", "my password"], { cwd })).stdout,
    ).toMatch(/^Login \(\d+%\)\n$/);
    const piped = await winnow(["classify", "--topics", topics, "--json"], { stdin: "my parcel\nis late\n" });
    expect(piped).toMatchObject({
      status: 0,
      rows: [{ primary_topic: "Shipping", secondary_topic: null, unsure: false }],
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  it("prints a line for each row, in order, and goes on past bad ones", async () => {
    const input = tempFile(
      "rows.jsonl",
      '{"body":"refund my charge"}\n{oops\n{"body":" "}\n{"other":1}\n{"body":"reset my password"}',
    );
    const { rows, status, stderr } = await winnow([
      "classify",
      "--topics",
      topics,
      "--input",
      input,
      "--column",
      "body",
      "--json",
    ]);
    expect(rows.map((row) => row.primary_topic ?? row.error.code)).toEqual([
      "Billing",
      "invalid_input",
      "invalid_input",
      "invalid_input",
      "Login",
    ]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("line 2: It is not valid JSON")]);
  });

  it("keeps the order across batches", async () => {
    const texts = Array.from(
      { length: 4200 },
      (_, index) => `${TOPICS[index % 3].examples[0]} ${index % 50}`,
    );
    const { rows } = await winnow(["classify", "--topics", topics, "--input", "-", "--json"], {
      stdin: texts.join("\n"),
    });
    expect(rows.map((row) => row.primary_topic)).toEqual(texts.map((_, index) => TOPICS[index % 3].topic));
  });

  it("fetches no language model", async () => {
    const folder = tempFolder();
    for (const { file } of [manifest.encoder, manifest.tokenizer]) {
      copyFileSync(join(readSettings(process.env).modelDir, file), join(folder, file));
    }
    expect(
      (await winnow(["classify", "hello"], { env: { WINNOW_MODEL_DIR: folder, PATH: "" } })).status,
    ).toBe(0);
    expect(readdirSync(folder).join()).not.toContain(".gguf");
  });
});

it("saves topics, imports, and searches, across runs", async () => {
  const cwd = tempFolder();
  writeFileSync(
    join(cwd, "chat.jsonl"),
    jsonLines([...MESSAGES, { text: "" }, { id: "9", text: "refund \u001b[2J please" }]),
  );
  expect(await winnow(["import", "chat.jsonl", "--json"], { cwd })).toMatchObject({
    status: 0,
    rows: [{ imported: 8, skipped: 1 }],
  });
  await winnow(["topics", "set", topics], { cwd });
  expect((await winnow(["topics", "--json"], { cwd })).rows).toEqual([{ topics: TOPICS }]);
  const { rows } = await winnow(
    ["search", "parcel", "--no-expand", "--topic", "shipping", "--limit", "1", "--json"],
    { cwd },
  );
  expect(rows).toMatchObject([
    { hits: [{ id: "4", text: "the courier lost my package", score: expect.any(Number) }] },
  ]);
  expect((await winnow(["search", "refund", "--no-expand"], { cwd })).stdout).toContain(
    "refund \uFFFD[2J please",
  );
});

it("imports the good rows of a file, and says what is wrong with the others", async () => {
  const file = tempFile(
    "a.jsonl",
    jsonLines([
      { id: 1, text: "a" },
      { id: 1, text: "b" },
      { text: "c", ts: "soon" },
    ]),
  );
  const { rows, stderr, status } = await winnow(["import", file, "--json"]);
  expect([status, rows]).toEqual([1, [{ imported: 1, skipped: 2 }]]);
  expect(stderr).toMatch(/line 3: ts: .*line 2: Its id belongs to another/s);
});

it("names all rows as one cluster, and takes a subject as a flag", async () => {
  const server = await modelServer(
    calls("name_topic", { topic_name: "Late Parcels", topic_description: "Parcels are late." }),
    calls("write_messages", { messages: ["Which courier delivers orders to Spain?"] }),
  );
  const env = { LLM_API_URL: server.url };
  const named = await winnow(["name", "--json"], { env, stdin: "parcel is late\nmy parcel never came\n" });
  expect(named.rows).toMatchObject([{ topic_name: "Late Parcels" }]);
  const generated = await winnow(
    ["generate", "--topic", "Shipping", "--topics", topics, "--count", "1", "--json"],
    { env },
  );
  expect(generated.rows).toEqual([{ examples: ["Which courier delivers orders to Spain?"] }]);
});

it("extracts from files, with a schema from a file", async () => {
  const schema = tempFile("schema.yaml", "fields:\n  email: Where to write");
  const files = [tempFile("a.txt", "write to\na@example.org"), "missing.txt"];
  const { rows } = await winnow(["extract", "--json", "--schema", schema, "--file", ...files]);
  expect(rows).toMatchObject([
    { fields: { email: "a@example.org" }, spans: { email: { start: 9, end: 22 } } },
    { error: { code: "invalid_input" } },
  ]);
});

it("reads .env, and reports a dead server once but fails every row", async () => {
  const [cwd, address] = [tempFolder(), await deadAddress()];
  writeFileSync(join(cwd, ".env"), `\uFEFFLLM_API_URL=${address}\r\n`);
  const { rows, stderr, status } = await winnow(["ask", "--input", "-", "--json"], {
    cwd,
    stdin: "hi\n".repeat(50),
  });
  expect(rows.map(({ error }) => error.code)).toEqual(Array(50).fill("model_unavailable"));
  expect([status, stderr.split(address).length]).toEqual([1, 2]);
});

it("logs neither the message nor the key, even when debugging", async () => {
  const server = await modelServer(calls("classify_message", { text: "my walrus is ill" }));
  const env = { LLM_API_URL: server.url, LLM_API_KEY: "hunter2", WINNOW_LOG_LEVEL: "debug" };
  const { stderr, rows } = await winnow(["ask", "classify my walrus is ill", "--json"], { env });
  expect(rows).toMatchObject([
    { tool: "classify_message", arguments: { text: "my walrus is ill" }, reply: expect.any(String) },
  ]);
  expect(stderr).toContain("answered");
  expect(stderr).not.toMatch(/walrus|hunter2/);
});

it.each([
  [["clasify", "x"], 2, /Did you mean classify/],
  [["classify"], 2, /There is no text/],
  [["classify", "x", "--engine", "magic"], 2, /encoder, model/],
  [["classify", "x", "--input", "a.txt"], 2, /one way only/],
  [["search", "x", "--limit", "many"], 2, /--limit/],
  [["extract", "x"], 2, /give fields/],
  [["classify", "--input", "nowhere.csv"], 1, /nowhere.csv does not exist/],
  [["classify", "x", "--community", "../up"], 2, /cannot name a community/],
])("answers %j with status %i and a remedy", async (args, status, message) => {
  expect(await winnow(args)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});

it.each(Object.values(coreTools))("$name has help with examples", async (tool) => {
  const { name, command = name, description } = tool;
  const written = [];
  (await createProgram(command)).commands
    .find((each) => each.name() === command)
    .configureOutput({ writeOut: (text) => written.push(text), getOutHelpWidth: () => Infinity })
    .outputHelp();
  expect(written.join("")).toContain(description);
  expect(written.join("")).toContain(`Examples:\n  winnow ${command} `);
});
