import { generationPrompt } from "../prompts/generation.ts";
import { mean } from "../src/math/mean.ts";
import { shuffled } from "../src/math/random.ts";
import { centroid, dot, topIndices } from "../src/math/vector.ts";
import { spaceOut } from "../src/text/words.ts";
import { isNearCopy, readsAsMessage } from "../tools/generate-examples/example-filter.ts";
import { nameCluster } from "../tools/name-cluster/tool.ts";
import { drawTopics, readSet } from "./data.ts";
import { type Benchmark, classifierFor, points, runnerFor } from "./measure.ts";

const TOPICS_WRITTEN_FOR = 30;

/** A name counts if, of all 77 clusters, the encoder puts it nearest to the centre of its own. */
export const names: Benchmark = async (runtime) => {
  const name = runnerFor(runtime, nameCluster);
  const { encoder } = runtime;
  const clusters = drawTopics(readSet("classify/banking77.test.jsonl"), Infinity, 0).topics;
  const centres: Float32Array[] = [];
  const written: string[] = [];
  for (const { examples: messages = [] } of clusters) {
    centres.push(centroid((await encoder.encode(messages)).map(({ vector }) => vector)));
    written.push((await name({ messages })).topic_name);
  }
  const score = async (texts: string[]): Promise<string> => {
    const nearest = (await encoder.encode(texts)).flatMap(({ vector }) =>
      topIndices(
        centres.map((centre) => dot(centre, vector)),
        1,
      ),
    );
    return points(mean(nearest.map((found, own) => found === own)));
  };
  return [
    [`BANKING77, ${clusters.length} names: retrieve their own cluster`, await score(written)],
    ["BANKING77: the true labels do", await score(clusters.map(({ topic }) => spaceOut(topic)))],
  ];
};

/** A draft counts if it is new, and a classifier fitted to thirty examples a topic puts it in its own. */
export const generation: Benchmark = async (runtime) => {
  const { encoder, model } = runtime;
  const { topics } = drawTopics(readSet("classify/banking77.pool.jsonl"), 30, 0);
  const classify = classifierFor(runtime, topics);
  const outcomes: boolean[] = [];
  for (const { topic, examples = [] } of shuffled(topics, 0).slice(0, TOPICS_WRITTEN_FOR)) {
    const shown = examples.slice(0, 3);
    const { messages } = await model.call(generationPrompt({ topic, examples: shown }, 1));
    const known = await encoder.encode(shown);
    for (const draft of await encoder.encode(messages)) {
      const [result] = await classify([draft]);
      outcomes.push(
        readsAsMessage(draft.text) && !isNearCopy(draft, known) && result?.primary_topic === topic,
      );
      known.push(draft);
    }
  }
  return [
    [`BANKING77, ${outcomes.length} generated messages: new and on their topic`, points(mean(outcomes))],
  ];
};
