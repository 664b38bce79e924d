import { type FileHandle, open } from "node:fs/promises";
import { z } from "zod";

// The format: https://huggingface.co/docs/safetensors. The header's length, the header in JSON, and then the weights.

const LENGTH_BYTES = 8;
const BFLOAT_BYTES = 2;

const tensorSchema = z.object({
  dtype: z.literal("BF16"),
  shape: z.array(z.int()),
  data_offsets: z.tuple([z.int(), z.int()]),
});

/** A publisher's weights in bfloat16, read a few rows at a time. */
export class SafetensorsFile {
  readonly #file: FileHandle;
  readonly #header: Record<string, unknown>;
  readonly #dataStart: number;

  private constructor(file: FileHandle, header: Buffer) {
    this.#file = file;
    this.#header = JSON.parse(header.toString());
    this.#dataStart = LENGTH_BYTES + header.length;
  }

  static async open(path: string): Promise<SafetensorsFile> {
    const file = await open(path);
    const length = (await file.read(Buffer.alloc(LENGTH_BYTES))).buffer.readUInt32LE();
    return new SafetensorsFile(file, (await file.read(Buffer.alloc(length))).buffer);
  }

  /** A vector counts as a matrix of one row. */
  sizeOf(name: string): { rows: number; columns: number } {
    const [columns = 1, rows = 1] = tensorSchema.parse(this.#header[name]).shape.toReversed();
    return { rows, columns };
  }

  async rows(name: string, first: number, count: number): Promise<Float32Array> {
    const { columns } = this.sizeOf(name);
    const [start] = tensorSchema.parse(this.#header[name]).data_offsets;
    const stored = new Uint16Array(count * columns);
    const position = this.#dataStart + start + first * columns * BFLOAT_BYTES;
    await this.#file.read(stored, 0, stored.byteLength, position);
    // A bfloat16 is the upper half of a float32.
    return new Float32Array(new Uint32Array(stored).map((bits) => bits << 16).buffer);
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}
