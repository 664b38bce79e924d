// Fits the matrix that is built into the multilingual encoder. It shrinks the directions in which all chat varies
// most, and those in which a text differs from its own translation.

import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { manifest } from "../src/downloads/manifest.ts";
import { ModelStore } from "../src/downloads/model-store.ts";
import { convertedBert } from "../src/encoder/convert-bert.ts";
import { WHITENING, WINDOW_TOKENS } from "../src/encoder/embedded-models.ts";
import { OnnxEncoder } from "../src/encoder/onnx-encoder.ts";
import { inverseCholesky } from "../src/math/cholesky.ts";
import { Matrix } from "../src/math/matrix.ts";
import { multiply } from "../src/math/multiply.ts";
import { addTo } from "../src/math/vector.ts";
import { readSettings } from "../src/settings.ts";
import { translationsFor } from "./translations.ts";

// Both were chosen on the development translations. Without the ridge, rare directions would be stretched into noise.
const TRANSLATION_WEIGHT = 8;
const RIDGE = 0.01;

async function publishersEncoder(): Promise<OnnxEncoder> {
  const store = new ModelStore(readSettings(process.env));
  const { weights, tokenizer } = manifest.multilingual;
  const folder = await mkdtemp(join(tmpdir(), "winnow-whitening-"));
  const model = join(folder, "encoder.onnx");
  try {
    await writeFile(
      model,
      convertedBert(await store.fetch(weights), undefined, () => {}),
    );
    return await OnnxEncoder.load({
      model,
      tokenizer: await store.fetch(tokenizer),
      windowTokens: WINDOW_TOKENS.multilingual,
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}

const [encoder, pairs] = [await publishersEncoder(), translationsFor("train")];
const originals = await encoder.encode(pairs.map(({ english }) => english));
const differences = await encoder.encode(pairs.map(({ text }) => text));
addTo(differences.data, originals.data, -1);

const spread = new Matrix(originals.columns, originals.columns);
addTo(spread.data, (await multiply(originals, originals, "left")).data, 1 / pairs.length);
addTo(
  spread.data,
  (await multiply(differences, differences, "left")).data,
  TRANSLATION_WEIGHT / pairs.length,
);
for (let index = 0; index < spread.rows; index++) {
  spread.set(index, index, spread.at(index, index) + RIDGE);
}
await writeFile(WHITENING, inverseCholesky(spread).data);
console.log(`Wrote ${WHITENING}`);
