import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GGMLQuantizationType } from "@huggingface/gguf";
import { encode, FLOATS } from "./encode.ts";
import { bytesOf, GgufFile, headerFor, paddingAfter, type TensorShape } from "./gguf-file.ts";

/**
 * Whether a matrix must not be stored in F16. llama.cpp rounds a matrix's input to the matrix's own type, and the tuned
 * model's inputs to `ffn_down` exceed the largest F16 number. The model would then write nothing but noise.
 */
export const overflowsF16 = ({ name }: TensorShape): boolean => /\.ffn_down\.weight(\.lora_a)?$/.test(name);

async function* widened(adapter: GgufFile): AsyncGenerator<Uint8Array> {
  const plan = Array.from(adapter.tensors.values(), (tensor) => {
    const isWidened = overflowsF16(tensor) && tensor.type === GGMLQuantizationType.F16;
    return { tensor, target: isWidened ? { ...tensor, type: FLOATS.type, block: FLOATS } : tensor };
  });
  yield await headerFor(
    adapter.metadata,
    plan.map(({ target }) => target),
  );
  for (const { tensor, target } of plan) {
    yield target === tensor
      ? await adapter.bytes(tensor, 0, tensor.rows)
      : encode((await adapter.matrix(tensor)).data, FLOATS);
    yield new Uint8Array(paddingAfter(bytesOf(target)));
  }
}

/** Lends `use` a copy of the adapter that llama.cpp can run unmerged. The copy is not kept, since the model folder may be read-only. */
export async function withRunnableAdapter<T>(path: string, use: (copy: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "winnow-adapter-"));
  try {
    const [adapter, copy] = [await GgufFile.open(path), join(folder, "adapter.gguf")];
    await writeFile(copy, widened(adapter)).finally(() => adapter.close());
    return await use(copy);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
