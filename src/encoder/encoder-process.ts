// The program of one encoder process: it is sent texts and answers with their vectors.
import { serveParent } from "../work/child-process.ts";
import { OnnxEncoder } from "./onnx-encoder.ts";

const loading = OnnxEncoder.load(JSON.parse(process.argv[2] ?? ""));

serveParent(async (texts: string[]) => (await (await loading).encode(texts)).data);
