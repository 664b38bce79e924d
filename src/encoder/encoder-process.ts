// The program of one encoder process: it is sent texts and answers with their vectors.
import { serveParent } from "../work/child-process.ts";
import { OnnxEncoder } from "./onnx-encoder.ts";

const [modelPath = "", tokenizerPath = ""] = process.argv.slice(2);
const loading = OnnxEncoder.load(modelPath, tokenizerPath);

serveParent(async (texts: string[]) => (await (await loading).encode(texts)).data);
