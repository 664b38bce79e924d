import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { manifest } from "../../src/downloads/manifest.ts";
import { readSettings } from "../../src/settings.ts";
import { gistOf } from "../../src/text/gist.ts";
import { offTopic } from "../../src/topics/off-topic.ts";
import { openRuntime, TOPICS, tempFolder } from "../fixtures.ts";

const TEXTS = ["good morning", "thanks a lot"];

function folderWithEncoder() {
  const modelDir = tempFolder();
  for (const { file } of [manifest.encoder, manifest.tokenizer]) {
    symlinkSync(join(readSettings(process.env).modelDir, file), join(modelDir, file));
  }
  return modelDir;
}

const keptIn = (modelDir) => readdirSync(modelDir).filter((name) => name.endsWith(".f32"));

it("encodes shipped texts once, and again if their file is damaged", async () => {
  const modelDir = folderWithEncoder();
  const { encoder } = openRuntime({ modelDir });
  const fresh = await encoder.encode(TEXTS);
  const encode = vi.spyOn(encoder, "encode");
  expect([await encoder.encodeShipped(TEXTS), await encoder.encodeShipped(TEXTS)]).toEqual([fresh, fresh]);
  expect(encode).toHaveBeenCalledTimes(1);

  writeFileSync(join(modelDir, keptIn(modelDir)[0]), "cut");
  expect(await encoder.encodeShipped(TEXTS)).toEqual(fresh);
});

it("goes on where the folder takes no file", async () => {
  const { encoder, store } = openRuntime();
  vi.spyOn(store, "derive").mockRejectedValue(Object.assign(new Error("read-only"), { code: "EROFS" }));
  expect(await encoder.encodeShipped(TEXTS)).toEqual(await encoder.encode(TEXTS));
});

it("keeps nothing of a community's own topics", async () => {
  const runtime = openRuntime();
  const kept = vi.spyOn(runtime.encoder, "encodeShipped");
  await runtime.openCommunity("own", { topics: TOPICS }).topics.classifier.fitted();
  expect(kept.mock.calls).toEqual(
    [offTopic().filler, offTopic().strays].map((texts) => [texts.map((text) => gistOf(text))]),
  );
});
