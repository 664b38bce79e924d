import type { InferenceSession } from "onnxruntime-node";
import { Lazy } from "../base/lazy.ts";
import { Matrix } from "./matrix.ts";
import { ELEMENT, onnxModel } from "./onnx-writer.ts";

// ONNX Runtime is here for the encoder anyway, and multiplies matrices some fifty times faster than a loop in
// JavaScript. It needs a model to run, so it is given one of a single operation.

/** Which operand is to be transposed. */
type Transposed = "neither" | "left" | "right";

function gemmModel(transposed: Transposed): Uint8Array {
  const attributes = { transA: Number(transposed === "left"), transB: Number(transposed === "right") };
  return Buffer.concat(
    onnxModel({
      inputs: { left: ELEMENT.float, right: ELEMENT.float },
      outputs: { product: ELEMENT.float },
      operations: [{ type: "Gemm", inputs: ["left", "right"], outputs: ["product"], attributes }],
    }),
  );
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
