import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Topic } from "../src/topics/topic.ts";
import { drawTopics, readSet } from "./data.ts";
import { type Benchmark, type Figure, median, secondsFor } from "./measure.ts";
import { NO_PEER, runPeer } from "./peer.ts";
import { spawnWinnow, whenItSays } from "./processes.ts";

const RUNS = 5;
const TEXT = "My card has still not arrived";

async function startBeside(topics: Topic[], folder: string): Promise<Figure> {
  const file = join(folder, "topics.json");
  writeFileSync(file, JSON.stringify({ topics }));
  const seconds = { own: [] as number[], peer: [] as number[] };
  for (let run = 0; run < RUNS; run++) {
    const classify = (): Promise<void> =>
      whenItSays(spawnWinnow(["classify", "--json", "--topics", file, TEXT]), /primary_topic/);
    seconds.own.push(await secondsFor(classify));
    const launched = Date.now() / 1000;
    const peer = runPeer<{ answered: number }>("classifier_peer.py", { topics, texts: [TEXT] });
    if (!peer) {
      return NO_PEER;
    }
    seconds.peer.push(peer.answered - launched);
  }
  const [own, peer] = [median(seconds.own), median(seconds.peer)];
  return [
    `${topics.length} topics of 10 examples: median seconds to the first result for Winnow and the peer; ratio`,
    `${own.toFixed(2)}, ${peer.toFixed(2)}; ${(own / peer).toFixed(2)}×`,
  ];
}

/** Each side starts a process, loads the encoder, fits to the examples and classifies one message. */
export const start: Benchmark = async ({ dataDir }) => {
  const { topics } = drawTopics(readSet("classify/banking77.pool.jsonl"), 10, 1);
  return [await startBeside(topics.slice(0, 8), dataDir), await startBeside(topics, dataDir)];
};
