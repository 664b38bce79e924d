import { chunk } from "es-toolkit/array";
import { shuffled } from "../src/math/random.ts";
import { classifyMessage } from "../tools/classify-message/tool.ts";
import { bareEncoder } from "./bare-encoder.ts";
import { drawTopics, readSet } from "./data.ts";
import { type Benchmark, classifierFor, type Figure, secondsFor } from "./measure.ts";
import { NO_PEER, runPeer } from "./peer.ts";

const MESSAGES = 16_384;

/** No side's loading or fitting is timed. The texts are distinct, since Winnow encodes a repeat only once. */
export const throughput: Benchmark = async (runtime) => {
  const { topics } = drawTopics(readSet("classify/banking77.pool.jsonl"), 10, 1);
  const distinct = new Set(readSet("chat/irc.test.jsonl").map(({ text }) => text));
  const texts = shuffled([...distinct], 1).slice(0, MESSAGES);
  const classify = classifierFor(runtime, topics);
  const encode = await bareEncoder(runtime.store);
  await Promise.all([classify([{ text: "warm up" }]), encode(["warm up"])]);

  const seconds = { own: 0, bare: 0 };
  // The two take turns, so that a slow minute slows both alike.
  for (const part of chunk(texts, 2 * (classifyMessage.rowsAtOnce ?? 1))) {
    for (const rows of chunk(part, classifyMessage.rowsAtOnce ?? 1)) {
      seconds.own += await secondsFor(() => classify(rows.map((text) => ({ text }))));
    }
    seconds.bare += await secondsFor(() => encode(part));
  }
  const own = texts.length / seconds.own;
  const beside = (what: string, rate: number): Figure => [
    `The same ${what}; Winnow against that`,
    `${rate.toFixed(0)}; ${(own / rate).toFixed(2)}×`,
  ];
  const peer = runPeer<{ rate: number }>("classifier_peer.py", { topics, texts });
  return [
    [`Chat messages classified a second, of ${texts.length}`, own.toFixed(0)],
    beside("only encoded, by bare ONNX Runtime", texts.length / seconds.bare),
    peer === undefined ? NO_PEER : beside("by sentence-transformers and scikit-learn", peer.rate),
  ];
};
