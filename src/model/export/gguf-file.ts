import { type FileHandle, open } from "node:fs/promises";
import { resolve } from "node:path";
import { buildGgufHeader, GGMLQuantizationType, type GGUFTypedMetadata, gguf } from "@huggingface/gguf";
import { messageOf, WinnowError } from "../../base/errors.ts";
import { Matrix } from "../../math/matrix.ts";
import { type BlockSize, DECODERS, type Decoder, decode } from "./decode.ts";

const ALIGNMENT = 32;
/** How many rows of a tensor are held in memory while it is rewritten. It is a whole number of attention heads. */
export const ROWS_AT_ONCE = 512;

/** A matrix, or a vector as a matrix of one row. */
export interface TensorShape {
  name: string;
  /** GGUF's order: the length of a row comes first. */
  shape: bigint[];
  type: GGMLQuantizationType;
  rows: number;
  columns: number;
  block: BlockSize;
}

export interface StoredTensor extends TensorShape {
  block: Decoder;
  position: number;
}

const rowBytes = ({ columns, block }: TensorShape): number => (columns / block.weights) * block.bytes;
export const bytesOf = (tensor: TensorShape): number => tensor.rows * rowBytes(tensor);
export const paddingAfter = (bytes: number): number => (ALIGNMENT - (bytes % ALIGNMENT)) % ALIGNMENT;

/** A model or an adapter, read a few rows at a time. */
export class GgufFile {
  readonly metadata: GGUFTypedMetadata;
  readonly tensors: Map<string, StoredTensor>;
  readonly #path: string;
  readonly #file: FileHandle;

  private constructor(path: string, file: FileHandle, metadata: GGUFTypedMetadata, tensors: StoredTensor[]) {
    this.#path = path;
    this.#file = file;
    this.metadata = metadata;
    this.tensors = new Map(tensors.map((tensor) => [tensor.name, tensor]));
  }

  static async open(path: string): Promise<GgufFile> {
    const { typedMetadata, tensorInfos, tensorDataOffset } = await gguf(resolve(path), {
      allowLocalFile: true,
      typedMetadata: true,
    }).catch((error: unknown) => {
      throw new WinnowError(
        "invalid_input",
        `${path} is not a GGUF file (${messageOf(error)}). Name another.`,
      );
    });
    const tensors = tensorInfos.map(({ name, shape, dtype: type, offset }): StoredTensor => {
      const block = DECODERS[type];
      if (!block) {
        const problem = `${path} holds weights in ${GGMLQuantizationType[type]}, which Winnow cannot read.`;
        throw new WinnowError("invalid_input", `${problem} Use its F16, Q8_0 or Q4_K_M form.`);
      }
      const [columns = 1, ...rest] = shape.map(Number);
      const rows = rest.reduce((product, length) => product * length, 1);
      return { name, shape, type, rows, columns, block, position: Number(tensorDataOffset + offset) };
    });
    return new GgufFile(path, await open(path), typedMetadata, tensors);
  }

  async bytes(tensor: StoredTensor, firstRow: number, rows: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(rows * rowBytes(tensor));
    const position = tensor.position + firstRow * rowBytes(tensor);
    const { bytesRead } = await this.#file.read(bytes, 0, bytes.length, position);
    if (bytesRead < bytes.length) {
      throw new WinnowError("invalid_input", `${this.#path} is cut short. Copy or download it again.`);
    }
    return bytes;
  }

  async matrix(tensor: StoredTensor, firstRow = 0, rows = tensor.rows): Promise<Matrix> {
    return new Matrix(rows, tensor.columns, decode(await this.bytes(tensor, firstRow, rows), tensor.block));
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}

const uint32 = (value: number): Uint8Array => new Uint8Array(Uint32Array.of(value).buffer);
const uint64 = (value: number | bigint): Uint8Array =>
  new Uint8Array(BigUint64Array.of(BigInt(value)).buffer);

/** The file's header. The tensors' bytes follow it in the same order, each with its padding. */
export async function headerFor(metadata: GGUFTypedMetadata, tensors: TensorShape[]): Promise<Uint8Array> {
  let offset = 0;
  const index = tensors.flatMap((tensor) => {
    const { shape, type } = tensor;
    const name = Buffer.from(tensor.name);
    const entry = [
      uint64(name.length),
      name,
      uint32(shape.length),
      ...shape.map(uint64),
      uint32(type),
      uint64(offset),
    ];
    offset += bytesOf(tensor) + paddingAfter(bytesOf(tensor));
    return entry;
  });
  const blob = new Blob([Buffer.concat(index)]);
  const header = await buildGgufHeader(blob, metadata, {
    littleEndian: true,
    tensorInfoByteRange: [0, blob.size],
  });
  return new Uint8Array(await header.arrayBuffer());
}
