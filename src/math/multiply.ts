import type { InferenceSession } from "onnxruntime-node";
import { Lazy } from "../base/lazy.ts";
import { Matrix } from "./matrix.ts";

// ONNX Runtime is here for the encoder anyway, and multiplies matrices some fifty times faster than a loop in
// JavaScript. It needs a model to run, so this file writes one of a single node, as a protocol buffer.
// The field numbers are those of https://github.com/onnx/onnx/blob/main/onnx/onnx.proto.

/** Which operand is to be transposed. */
type Transposed = "neither" | "left" | "right";

const varint = (value: number): number[] =>
  value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)];

function field(id: number, value: number | string | number[][]): number[] {
  if (typeof value === "number") {
    return [...varint(id << 3), ...varint(value)];
  }
  const bytes = typeof value === "string" ? [...Buffer.from(value)] : value.flat();
  return [...varint((id << 3) | 2), ...varint(bytes.length), ...bytes];
}

/** ONNX's numbers for a tensor of floats, and for an attribute that is an integer. */
const [FLOAT, INT_ATTRIBUTE] = [1, 2];

function gemmModel(transposed: Transposed): Uint8Array {
  const flags = { transA: transposed === "left", transB: transposed === "right" };
  const attributes = Object.entries(flags).map(([name, isOn]) =>
    field(5, [field(1, name), field(3, +isOn), field(20, INT_ATTRIBUTE)]),
  );
  const operands = [field(1, "left"), field(1, "right"), field(2, "product")];
  const node = field(1, [...operands, field(4, "Gemm"), ...attributes]);
  const ports = ["left", "right", "product"].map((name) =>
    field(name === "product" ? 12 : 11, [field(1, name), field(2, [field(1, [field(1, FLOAT)])])]),
  );
  const [irVersion, opset] = [field(1, 8), field(8, [field(2, 13)])];
  return Uint8Array.from([...irVersion, ...field(7, [node, field(2, "multiply"), ...ports]), ...opset]);
}

const runtime = new Lazy(async () => (await import("onnxruntime-node")).default);

const sessionFor = (model: Uint8Array): Lazy<InferenceSession> =>
  new Lazy(async () => {
    const options = { intraOpNumThreads: 1, enableCpuMemArena: false, enableMemPattern: false };
    return (await runtime.get()).InferenceSession.create(model, options);
  });

const sessions = {
  neither: sessionFor(gemmModel("neither")),
  left: sessionFor(gemmModel("left")),
  right: sessionFor(gemmModel("right")),
};

/** The matrix product. It runs on this thread, so large work should be passed in blocks. */
export async function multiply(
  left: Matrix,
  right: Matrix,
  transposed: Transposed = "neither",
): Promise<Matrix> {
  const { Tensor } = await runtime.get();
  const { product } = await (await sessions[transposed].get()).run({
    left: new Tensor("float32", left.data, [left.rows, left.columns]),
    right: new Tensor("float32", right.data, [right.rows, right.columns]),
  });
  const [rows = 0, columns = 0] = product?.dims ?? [];
  if (!(product?.data instanceof Float32Array)) {
    throw new TypeError("The product is not a matrix of floats");
  }
  return new Matrix(rows, columns, product.data);
}
