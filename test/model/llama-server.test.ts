// @module-tag language-model
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { LlamaServer } from "../../bench/llama-server.ts";
import type { Winnow } from "../../index.ts";
import { ModelStore } from "../../src/downloads/model-store.ts";
import { fetchBase } from "../../src/model/base-model.ts";
import { TUNED_FORMAT } from "../../src/model/call-format.ts";
import { readSettings } from "../../src/settings.ts";
import { winnow as command } from "../cli/winnow.ts";
import { MESSAGES, openWinnow, TOPICS, tempFolder } from "../fixtures.ts";

async function exported(precision) {
  const { stdout } = await command(["model", "export", tempFolder(), "--precision", precision]);
  return stdout.split("\n")[0];
}

describe
  .skipIf(!process.env.LLAMA_SERVER)
  .each([
    ["stock", () => fetchBase(new ModelStore(readSettings(process.env)))],
    ...["f16", "q8_0", "iq4_nl", "q4_0"].map((precision) => [precision, () => exported(precision)]),
  ])("the %s model on a real llama-server (set LLAMA_SERVER to its path)", (kind, modelFile) => {
  let winnow: Winnow;
  let server: LlamaServer;
  afterAll(() => server.stop());
  beforeAll(async () => {
    server = await LlamaServer.start(await modelFile(), []);
    winnow = openWinnow({ llmApiUrl: server.url, topics: TOPICS });
    await winnow.import(MESSAGES);
  });

  it.runIf(kind !== "stock").each(["auto", "required"])(
    "returns tool_calls for tool_choice %s",
    async (choice) => {
      const properties = { machine: { type: "string" }, hours: { type: "integer" } };
      const tool = {
        name: "book_machine",
        description: "Reserve a machine.",
        parameters: { type: "object", properties },
      };
      const request = {
        messages: [
          { role: "system", content: "Call a tool." },
          { role: "user", content: "book the lathe for 2 hours" },
        ],
        tools: [{ type: "function", function: tool }],
        tool_choice: choice,
        temperature: 0,
      };
      const { prompt } = await server.post("/apply-template", request);
      expect(prompt).toContain(
        `system<|end_of_role|>${TUNED_FORMAT.instructions("Call a tool.", [tool])}<|end_of_text|>`,
      );
      const [{ message, finish_reason }] = (await server.post("/v1/chat/completions", request)).choices;
      expect([finish_reason, message.tool_calls[0].function.name]).toEqual(["tool_calls", "book_machine"]);
      expect(JSON.parse(message.tool_calls[0].function.arguments)).toEqual({ machine: "lathe", hours: 2 });
    },
  );

  it("extracts", async () => {
    const { fields } = await winnow.run("extract_fields", {
      text: "I am Ana Ruiz from Porto",
      fields: ["name", "city"],
    });
    expect(fields).toEqual({
      name: kind === "stock" ? expect.stringMatching(/^Ana/) : "Ana Ruiz",
      city: "Porto",
    });
  });

  it("names, generates and classifies", async () => {
    const name = await winnow.run("name_cluster", { messages: TOPICS[2].examples });
    expect(name.topic_name).toMatch(/parcel|deliver|track|ship/i);
    expect((await winnow.run("generate_examples", { topic: "Login", count: 2 })).examples).toHaveLength(2);
    const result = await winnow.run("classify_message", { text: "I need a refund", engine: "model" });
    expect(result.primary_topic).toBe("Billing");
  });

  it("lets the agent search", async () => {
    const answer = await winnow.ask("search for password trouble");
    expect(answer).toMatchObject({ tool: "search_messages", reply: expect.stringContaining("reset link") });
  });
});
