import { readFileSync } from "node:fs";
import { Tokenizer } from "@huggingface/tokenizers";
import { chunk } from "es-toolkit/array";
import ort from "onnxruntime-node";
import { manifest } from "../src/downloads/manifest.ts";
import type { ModelStore } from "../src/downloads/model-store.ts";

const BATCH = 32;
const MOST_TOKENS = 256;

/** ONNX Runtime on every core, in batches of like length. It tokenizes and runs the model, and does nothing more. */
export async function bareEncoder(store: ModelStore): Promise<(texts: string[]) => Promise<void>> {
  const tokenizer = new Tokenizer(
    JSON.parse(readFileSync(await store.fetch(manifest.tokenizer), "utf8")),
    {},
  );
  const session = await ort.InferenceSession.create(await store.fetch(manifest.encoder));
  return async (texts) => {
    const rows = texts.map((text) => tokenizer.encode(text).ids.slice(0, MOST_TOKENS));
    for (const batch of chunk(
      rows.sort((a, b) => b.length - a.length),
      BATCH,
    )) {
      const width = batch[0]?.length ?? 0;
      const tensor = (cell: (id: number) => number): ort.Tensor => {
        const data = new BigInt64Array(batch.length * width);
        for (const [row, ids] of batch.entries()) {
          data.set(ids.map(cell).map(BigInt), row * width);
        }
        return new ort.Tensor("int64", data, [batch.length, width]);
      };
      await session.run({
        input_ids: tensor((id) => id),
        attention_mask: tensor(() => 1),
        token_type_ids: tensor(() => 0),
      });
    }
  };
}
