import { resolve } from "node:path";
import { messageOf, WinnowError } from "../base/errors.ts";
import { manifest } from "../downloads/manifest.ts";
import type { ModelStore } from "../downloads/model-store.ts";
import { type ModelProfile, PROFILE_KEY, profileIn } from "./model-profile.ts";

/** Identifies this base in the names of the files that are built from it. */
export const BASE_VERSION = manifest.base.weights.sha256.slice(0, 8);

/** The path of the stock base as a GGUF file. On first use it is built from the publisher's weights. */
export function fetchBase(store: ModelStore): Promise<string> {
  return store.derive({
    file: `granite-4.0-350m-${BASE_VERSION}-q8_0.gguf`,
    replaces: /^granite-4\.0-350m-[\da-f]{8}-\w+\.gguf/,
    async *bytes(onProgress) {
      const { convertedGranite } = await import("./export/convert-granite.ts");
      const { config, template, vocabulary, weights } = manifest.base;
      const files = {
        config: await store.fetch(config),
        template: await store.fetch(template),
        vocabulary: await store.fetch(vocabulary),
        weights: await store.fetch(weights),
      };
      yield* convertedGranite(files, onProgress);
    },
  });
}

export interface AdapterFacts {
  /** Its base's, such as "granite". */
  architecture: string;
  profile: ModelProfile;
}

/** What an adapter's GGUF file says of it. */
export async function factsOf(adapter: string): Promise<AdapterFacts> {
  const { gguf } = await import("@huggingface/gguf");
  const { metadata } = await gguf(resolve(adapter), { allowLocalFile: true }).catch((error: unknown) => {
    throw new WinnowError(
      "invalid_settings",
      `LLM_ADAPTER is "${adapter}", which is not a GGUF file (${messageOf(error)}). Name the trainer's adapter.gguf.`,
    );
  });
  return {
    architecture: String(metadata["general.architecture"]),
    profile: profileIn(String(Reflect.get(metadata, PROFILE_KEY))),
  };
}

/** Fetches the base that an adapter was trained on. Adapters made with Winnow 0.1 are for Qwen. */
export async function fetchBaseOf(adapter: string, store: ModelStore): Promise<string> {
  return (await factsOf(adapter)).architecture === "qwen2"
    ? store.fetch(manifest.qwenBase)
    : fetchBase(store);
}
