// @module-tag slow
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GGMLQuantizationType, GGUFValueType } from "@huggingface/gguf";
import { Template } from "@huggingface/jinja";
import { describe, expect, it, vi } from "vitest";
import { packageFile } from "../../src/base/package-file.ts";
import { ModelStore } from "../../src/downloads/model-store.ts";
import { seededRandom } from "../../src/math/random.ts";
import { modelPaths } from "../../src/model/adapter.ts";
import { fetchBase } from "../../src/model/base-model.ts";
import { DECODERS, decode } from "../../src/model/export/decode.ts";
import { ENCODERS, encode } from "../../src/model/export/encode.ts";
import { GgufFile, headerFor, paddingAfter } from "../../src/model/export/gguf-file.ts";
import { getHalf, setHalf } from "../../src/model/export/half.ts";
import { FIRST_TUNED, profileText } from "../../src/model/model-profile.ts";
import { readSettings } from "../../src/settings.ts";
import { later } from "../cleanups.ts";
import { winnow } from "../cli/winnow.ts";
import { tempFile, tempFolder } from "../fixtures.ts";

const random = seededRandom(1);
const matrix = (rows, columns) => ({
  rows,
  columns,
  data: Float32Array.from({ length: rows * columns }, () => random() - 0.5),
});

async function writeGguf(matrices, metadata = {}) {
  const block = ENCODERS.f16;
  const tensors = Object.entries(matrices).map(([name, { rows, columns }]) => {
    return { name, rows, columns, shape: [BigInt(columns), BigInt(rows)], type: block.type, block };
  });
  const architecture = { "general.architecture": { value: "granite", type: GGUFValueType.STRING } };
  const counts = { version: { value: 3 }, tensor_count: { value: BigInt(tensors.length) } };
  const bodies = Object.values(matrices).map(({ data }) => encode(data, block));
  const padded = bodies.flatMap((body) => [body, new Uint8Array(paddingAfter(body.length))]);
  return tempFile(
    "model.gguf",
    Buffer.concat([await headerFor({ ...counts, ...architecture, ...metadata }, tensors), ...padded]),
  );
}

async function open(path) {
  const file = await GgufFile.open(path);
  later(() => file.close());
  return file;
}

const weightedSum = (weights) => weights.reduce((total, weight, index) => total + weight * (index + 1), 0);

// The sums are of each weight times its place, as llama.cpp's own gguf package reads the same bytes.
it.each([
  ["Q8_0", 155.35016],
  ["Q5_0", -38.725708],
  ["Q4_K", 231071952.9],
  ["Q6_K", -140875.666],
])("reads a block in %s as llama.cpp does", (type, sum) => {
  const decoder = DECODERS[GGMLQuantizationType[type]];
  const bytes = Uint8Array.from({ length: decoder.bytes }, (_, index) => (index * 149 + 23) % 251);
  expect(weightedSum(decode(bytes, decoder)) / sum).toBeCloseTo(1, 5);
});

// The sums are of the publisher's own rows, as PyTorch reads them. Rounding to eight bits moves them a little.
it.each([
  ["token_embd.weight", "the same row", -509.55],
  ["blk.3.attn_v.weight", "the same row", -443.74],
  ["blk.3.attn_q.weight", "a row from the second half of its head", 308.64],
  ["blk.3.ffn_up.weight", "a row from the second half of the joint matrix", 98.66],
])("the converted base has as row 5 of %s %s", { tags: "language-model" }, async (name, _, sum) => {
  const base = await open(await fetchBase(new ModelStore(readSettings(process.env))));
  const { data } = await base.matrix(base.tensors.get(name), 5, 1);
  expect(Math.abs(weightedSum(data) - sum)).toBeLessThan(10);
});

it("an adapter from Winnow 0.1 gets the base that it was trained on, and is exported in that base's format", async () => {
  const metadata = { "general.architecture": { value: "qwen2", type: GGUFValueType.STRING } };
  const qwen = await writeGguf({ "blk.0.ffn_up.weight": matrix(2, 32) }, metadata);
  const llmAdapter = await writeGguf({}, metadata);
  const store = { fetch: vi.fn(async () => qwen) };
  const paths = await modelPaths({ llmAdapter }, store);
  expect(store.fetch.mock.calls).toMatchObject([
    [{ hub: { repository: "Qwen/Qwen2.5-Coder-0.5B-Instruct-GGUF" } }],
  ]);

  const folder = tempFolder();
  await winnow(["model", "export", folder], { env: { LLM_MODEL: paths.base, LLM_ADAPTER: paths.adapter } });
  const template = (await open(join(folder, "winnow-q8_0.gguf"))).metadata["tokenizer.chat_template"].value;
  const messages = [
    { role: "system", content: "Help." },
    { role: "user", content: "hi" },
  ];
  expect(new Template(template).render({ messages, add_generation_prompt: true })).toBe(
    "<|im_start|>system\nHelp.<|im_end|>\n<|im_start|>user\nhi<|im_end|>\n<|im_start|>assistant\n",
  );
  expect(readFileSync(join(folder, "Modelfile"), "utf8")).toContain('PARAMETER stop "<|im_end|>"');
});

it("rounds to the nearest half-precision number", () => {
  const data = new DataView(new ArrayBuffer(2));
  const rounded = [1 / 3, -0.1, 2049.5, 3e-6, 1e-9, 6.103e-5, 1e6].map((value) => {
    setHalf(data, 0, value);
    return getHalf(data, 0);
  });
  expect(rounded).toEqual([0.333251953125, -0.0999755859375, 2050, 50 * 2 ** -24, 0, 2 ** -14, 65504]);
});

describe("winnow model export", async () => {
  const [weights, embeddings, up, down] = [matrix(601, 64), matrix(3, 32), matrix(601, 2), matrix(2, 64)];
  const env = {
    LLM_MODEL: await writeGguf({ "token_embd.weight": embeddings, "blk.0.ffn_up.weight": weights }),
    LLM_ADAPTER: await writeGguf(
      { "blk.0.ffn_up.weight.lora_a": down, "blk.0.ffn_up.weight.lora_b": up },
      { "adapter.lora.alpha": { value: 4, type: GGUFValueType.FLOAT32 } },
    ),
  };
  const expected = weights.data.map((weight, index) => {
    const [row, column] = [Math.floor(index / 64), index % 64];
    return (
      weight + 2 * (up.data[2 * row] * down.data[column] + up.data[2 * row + 1] * down.data[64 + column])
    );
  });

  it.each([
    ["f16", 0.0005],
    ["q8_0", 0.003],
    ["q4_0", 0.03],
    ["iq4_nl", 0.03],
  ])(
    "adds the adapter to the base in %s, with the chat template and a Modelfile",
    async (precision, tolerance) => {
      const folder = join(tempFolder(), "new", "folder");
      expect(await winnow(["model", "export", folder, "--precision", precision], { env })).toMatchObject({
        status: 0,
      });
      const merged = await open(join(folder, `winnow-${precision}.gguf`));
      const tensor = merged.tensors.get("blk.0.ffn_up.weight");
      const errors = (await merged.matrix(tensor)).data.map(
        (weight, index) => (weight - expected[index]) ** 2,
      );
      expect(tensor.type).toBe(ENCODERS[precision].type);
      expect(Math.sqrt(errors.reduce((a, b) => a + b) / errors.length)).toBeLessThan(tolerance);
      expect((await merged.matrix(merged.tensors.get("token_embd.weight"))).data[70]).toBeCloseTo(
        embeddings.data[70],
      );
      expect(merged.metadata["tokenizer.chat_template"].value).toBe(
        readFileSync(packageFile("models/chat-template.jinja"), "utf8").replace(
          "PROFILE",
          profileText(FIRST_TUNED),
        ),
      );
      expect(readFileSync(join(folder, "Modelfile"), "utf8")).toContain(`FROM ./winnow-${precision}.gguf\n`);
    },
  );

  it("keeps in 32 bits the matrices whose inputs overflow F16", async () => {
    const folder = tempFolder();
    const LLM_MODEL = await writeGguf({ "blk.0.ffn_up.weight": weights, "blk.0.ffn_down.weight": weights });
    await winnow(["model", "export", folder, "--precision", "f16"], { env: { ...env, LLM_MODEL } });
    const { tensors } = await open(join(folder, "winnow-f16.gguf"));
    expect(Array.from(tensors.values(), ({ type }) => GGMLQuantizationType[type])).toEqual(["F16", "F32"]);
  });

  it.each([
    ["another model's adapter", { LLM_ADAPTER: packageFile("models/adapter.gguf") }, /not an adapter for/],
    ["no adapter", { LLM_ADAPTER: "none" }, /no adapter to merge/],
    ["a base that is no model", { LLM_MODEL: tempFile("a.gguf", "text") }, /not a GGUF file/],
    [
      "a base that is cut short",
      { LLM_MODEL: tempFile("a.gguf", readFileSync(env.LLM_MODEL).subarray(0, 9000)) },
      /cut short/,
    ],
  ])("refuses %s, and leaves no file", async (_, more, message) => {
    const folder = tempFolder();
    const result = await winnow(["model", "export", folder], { env: { ...env, ...more } });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect(readdirSync(folder)).toEqual([]);
  });
});
