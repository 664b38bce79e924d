import { spawn } from "node:child_process";
import { beforeAll, describe, expect, it, vi } from "vitest";
import type { Winnow } from "../../index.ts";
import { manifest } from "../../src/model/files/manifest.ts";
import { ModelStore } from "../../src/model/files/model-store.ts";
import { readSettings } from "../../src/settings.ts";
import { later, MESSAGES, openWinnow, TOPICS } from "../fixtures.ts";
import { deadAddress } from "../servers/loopback.ts";

describe.skipIf(!process.env.LLAMA_SERVER)("on a real llama-server (set LLAMA_SERVER to its path)", () => {
  let winnow: Winnow;
  beforeAll(async () => {
    const address = await deadAddress();
    const model = await new ModelStore(readSettings(process.env)).fetch(manifest.base);
    const args = ["-m", model, "-c", "4096", "--host", "127.0.0.1", "--port", new URL(address).port];
    const server = spawn(process.env.LLAMA_SERVER, args, { stdio: "ignore" });
    later(() => server.kill());
    await vi.waitUntil(async () => (await fetch(`${address}/health`).catch(() => {}))?.ok, {
      timeout: 60_000,
      interval: 250,
    });
    winnow = openWinnow({ llmApiUrl: address, topics: TOPICS });
    await winnow.import(MESSAGES);
  });

  it("extracts", async () => {
    const { fields } = await winnow.run("extract_fields", {
      text: "I am Ana Ruiz from Porto",
      fields: ["name", "city"],
    });
    expect(fields).toEqual({ name: "Ana Ruiz", city: "Porto" });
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
