import { manifest } from "../src/downloads/manifest.ts";
import { ModelStore } from "../src/downloads/model-store.ts";
import { readSettings } from "../src/settings.ts";

/** Runs once before any test. The tests themselves are offline, and nearly all of them need the encoder. */
export default async function fetchEncoder({ provide }) {
  const store = new ModelStore(readSettings(process.env));
  provide("encoderFiles", [await store.fetch(manifest.encoder), await store.fetch(manifest.tokenizer)]);
}
