import { type FileHandle, open } from "node:fs/promises";
import { z } from "zod";

// The format: https://huggingface.co/docs/safetensors. The header's length, the header in JSON, and then the weights.

const LENGTH_BYTES = 8;

const tensorSchema = z.object({
  dtype: z.enum(["BF16", "F32"]),
  shape: z.array(z.int()),
  data_offsets: z.tuple([z.int(), z.int()]),
});

/** A publisher's weights, read a few rows at a time. */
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

  async rows(name: string, first = 0, count = this.sizeOf(name).rows): Promise<Float32Array> {
    const { columns } = this.sizeOf(name);
    const { dtype, data_offsets: offsets } = tensorSchema.parse(this.#header[name]);
    const stored = dtype === "F32" ? new Uint32Array(count * columns) : new Uint16Array(count * columns);
    const position = this.#dataStart + offsets[0] + first * columns * stored.BYTES_PER_ELEMENT;
    await this.#file.read(stored, 0, stored.byteLength, position);
    // A bfloat16 is the upper half of a float32.
    return new Float32Array(
      (dtype === "F32" ? stored : new Uint32Array(stored).map((bits) => bits << 16)).buffer,
    );
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}
