import { shuffled } from "../src/math/random.ts";
import { classifyMessage } from "../tools/classify-message/tool.ts";
import { drawTopics, readSet } from "./data.ts";
import { type Benchmark, classifierFor, type Figure } from "./measure.ts";
import { NO_PEER, runPeer } from "./peer.ts";

const MESSAGES = 8192;

/** Neither side's loading or fitting is timed. The texts are distinct, since Winnow encodes a repeat only once. */
export const throughput: Benchmark = async (runtime) => {
  const { topics } = drawTopics(readSet("classify/banking77.pool.jsonl"), 10, 1);
  const texts = shuffled([...new Set(readSet("chat/irc.test.jsonl").map(({ text }) => text))], 1).slice(
    0,
    MESSAGES,
  );
  const classify = classifierFor(runtime, topics);
  await classify([{ text: "warm up" }]);

  const step = classifyMessage.rowsAtOnce ?? 1;
  const started = performance.now();
  for (let start = 0; start < texts.length; start += step) {
    await classify(texts.slice(start, start + step).map((text) => ({ text })));
  }
  const own = texts.length / ((performance.now() - started) / 1000);

  const peer = runPeer<number>("classifier_peer.py", { topics, texts });
  const figures: Figure[] = [["Chat messages classified a second", own.toFixed(0)]];
  if (peer === undefined) {
    return [...figures, NO_PEER];
  }
  return [
    ...figures,
    ["The same by sentence-transformers and scikit-learn", peer.toFixed(0)],
    ["Ratio", (own / peer).toFixed(2)],
  ];
};
