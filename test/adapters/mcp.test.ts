// @module-tag slow
import { once } from "node:events";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { beforeAll, describe, expect, it } from "vitest";
import { shorten } from "../../adapters/mcp/shorten.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { coreTools } from "../../tools/index.ts";
import { eventually } from "../bot/live-bot.ts";
import { later } from "../cleanups.ts";
import { spawnWinnow } from "../cli/winnow.ts";
import { MESSAGES, openWinnow, TOPICS, tempFile, tempFolder } from "../fixtures.ts";
import { echoModel } from "../servers/echo-model.ts";
import { modelServer } from "../servers/model-server.ts";

async function connect(env, args = []) {
  const client = new Client({ name: "test", version: "1" });
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [packageFile("dist/cli/main.js"), "mcp", ...args],
    cwd: tempFolder(),
    env: { ...process.env, WINNOW_DATA_DIR: tempFolder(), ...env },
  });
  await client.connect(transport);
  later(() => client.close());
  return client;
}

it("spares an assistant the ids of a whole archive, and keeps row numbers and small results whole", () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => index);
  const ids = rows.map(String);
  const found = (members) => ({ clusters: [{ size: members.length, members }], filler: [] });
  expect(shorten(found(ids))).toEqual({
    clusters: [{ size: 20_000, members: ids.slice(0, 10) }],
    filler: [],
    shortened: { "clusters.0.members": 20_000 },
  });
  for (const members of [rows, ids.slice(0, 200)]) {
    expect(shorten(found(members))).toEqual(found(members));
  }
});

describe("winnow mcp", () => {
  let client = null;
  beforeAll(async () => {
    const dataDir = tempFolder();
    await openWinnow({ dataDir }).import(MESSAGES);
    client = await connect({ WINNOW_DATA_DIR: dataDir, LLM_API_URL: (await echoModel()).url }, [
      ...["--topics", tempFile("topics.json", JSON.stringify({ topics: TOPICS }))],
      ...["--tools", packageFile("examples/order-status.js")],
    ]);
  });

  it("lists every tool with its schemas", async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual([...Object.keys(coreTools), "order_status", "dismiss"]);
    expect(tools.find(({ name }) => name === "search_messages")).toMatchObject({
      description: "Find past messages about something.",
      inputSchema: { required: ["query"], properties: { query: { description: "What to look for" } } },
      outputSchema: { properties: { hits: { type: "array" } } },
    });
  });

  it.each([
    ["classify_message", { text: "I forgot my password" }, { primary_topic: "Login" }],
    ["search_messages", { query: "lost parcel", limit: 1 }, { hits: [{ id: "4" }] }],
    ["extract_fields", { text: "ask Ana Ruiz", fields: ["name"] }, { fields: { name: "Ana Ruiz" } }],
    ["analyze", { text: "el envío llegó muy tarde" }, { language: { language: "es" } }],
    ["order_status", { order: 4471 }, { status: "has shipped" }],
  ])("runs %s, and gives its result as data and as text", async (name, input, result) => {
    const { structuredContent, content } = await client.callTool({ name, arguments: input });
    expect(structuredContent).toMatchObject(result);
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);
  });

  it.each([
    [{}, "invalid_input"],
    [{ text: 7 }, "invalid_input"],
    [{ message: "hi" }, "usage"],
  ])("tells the assistant what is wrong with %j", async (input, code) => {
    const { isError, content } = await client.callTool({ name: "classify_message", arguments: input });
    expect([isError, JSON.parse(content[0].text).error.code]).toEqual([true, code]);
  });

  it("dismisses an unanswered question, and puts it back", async () => {
    const dataDir = tempFolder();
    const text = "How do I move my account to a new email address?";
    await openWinnow({ dataDir }).import([{ id: "q", channel: "help", author: "ana", text }]);
    const own = await connect({ WINNOW_DATA_DIR: dataDir });
    const call = async (name, input) => (await own.callTool({ name, arguments: input })).structuredContent;
    const waiting = async () => (await call("list_conversations", { status: "unanswered" })).conversations;

    expect(await waiting()).toMatchObject([{ id: "q" }]);
    expect(await call("dismiss", { ids: ["q"] })).toEqual({ changed: 1 });
    expect(await waiting()).toEqual([]);
    await call("dismiss", { ids: ["q"], undo: true });
    expect(await waiting()).toMatchObject([{ id: "q" }]);
    const { isError, content } = await own.callTool({ name: "dismiss", arguments: { ids: ["x"] } });
    expect([isError, JSON.parse(content[0].text).error.message]).toEqual([
      true,
      expect.stringContaining('There is no message "x"'),
    ]);
  });

  it("stops the model when a call is cancelled", async () => {
    const hangUps = [];
    const model = await modelServer((_, response) => {
      hangUps.push(once(response, "close"));
    });
    const cancel = new AbortController();
    const call = (await connect({ LLM_API_URL: model.url })).callTool(
      { name: "expand_query", arguments: { query: "vpn" } },
      { signal: cancel.signal },
    );
    await eventually(() => expect(hangUps).toHaveLength(1));
    cancel.abort();
    await expect(call).rejects.toThrow();
    await hangUps[0];
  });

  it("exits when its input ends, having printed nothing else", async () => {
    const child = spawnWinnow(["mcp"]);
    child.stdin.end();
    expect([await child.stdout.toArray(), await once(child, "close")]).toEqual([[], [0, null]]);
  });
});
