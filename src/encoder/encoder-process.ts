// The program of one encoder process: it is sent texts and answers with their vectors, until its parent goes.
import { OnnxEncoder } from "./onnx-encoder.ts";

const [modelPath = "", tokenizerPath = ""] = process.argv.slice(2);
const loading = OnnxEncoder.load(modelPath, tokenizerPath);

process.on("message", async (texts: string[]) => {
  const vectors = await (await loading).encode(texts);
  process.send?.(vectors.data, undefined, undefined, () => {});
});
// Ctrl-C reaches every process of the terminal, but it is the parent that decides what to do about it.
process.on("SIGINT", () => {});
