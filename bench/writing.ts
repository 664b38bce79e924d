import { z } from "zod";
import { MESSAGES_PER_CALL } from "../prompts/generation.ts";
import { Explained } from "../src/base/errors.ts";
import { zip } from "../src/base/zip.ts";
import { shuffled } from "../src/math/random.ts";
import { centroid, dot, topIndices } from "../src/math/vector.ts";
import { spaceOut } from "../src/text/words.ts";
import { runTool } from "../src/tool/tool.ts";
import { isNearCopy, readsAsMessage } from "../tools/generate-examples/example-filter.ts";
import { generateExamples } from "../tools/generate-examples/tool.ts";
import { nameCluster } from "../tools/name-cluster/tool.ts";
import { drawTopics, readSet } from "./data.ts";
import { shareOf } from "./intervals.ts";
import { type Benchmark, classifierFor, runnerFor } from "./measure.ts";
import { watching } from "./watching.ts";

const TOPICS_WRITTEN_FOR = 30;
const draftsSchema = z.object({ messages: z.array(z.string()) });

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
    return shareOf(nearest.map((found, own) => found === own));
  };
  return [
    [`BANKING77, ${clusters.length} names: retrieve their own cluster`, await score(written)],
    ["BANKING77: the true labels do", await score(clusters.map(({ topic }) => spaceOut(topic)))],
  ];
};

/**
 * Drafts are what the model writes in `generate`'s first call, and examples are what `generate` gives. Either counts if it is new, and a
 * classifier fitted to thirty examples a topic puts it in its own. Winnow is shown three of those.
 */
export const generation: Benchmark = async (runtime) => {
  const { encoder } = runtime;
  const { topics } = drawTopics(readSet("classify/banking77.pool.jsonl"), 30, 0);
  const classify = classifierFor(runtime, topics);
  const shown = topics.map(({ topic, examples = [] }) => ({ topic, examples: examples.slice(0, 3) }));
  const community = runtime.openCommunity("bench", { topics: shown, inMemory: true });
  const judged = async ({ topic, examples }: (typeof shown)[number], texts: string[]): Promise<boolean[]> => {
    const [known, written] = [await encoder.encode(examples), await encoder.encode(texts)];
    return zip(written, await classify(written)).map(
      ([each, { primary_topic }], index) =>
        readsAsMessage(each.text) &&
        !isNearCopy(each, [...known, ...written.slice(0, index)], encoder) &&
        primary_topic === topic,
    );
  };
  const [drafts, kept]: [boolean[], boolean[]] = [[], []];
  for (const topic of shuffled(shown, 0).slice(0, TOPICS_WRITTEN_FOR)) {
    const written: string[][] = [];
    const context = watching(runtime.context(community), (_, call) =>
      written.push(draftsSchema.parse(call.arguments).messages),
    );
    const examples = await runTool(
      generateExamples,
      { topic: topic.topic, count: MESSAGES_PER_CALL },
      context,
    ).then(
      ({ result }) => generateExamples.output.parse(result).examples,
      (error: unknown) => (error instanceof Explained ? [] : Promise.reject(error)),
    );
    drafts.push(...(await judged(topic, written[0] ?? [])));
    kept.push(...(await judged(topic, examples)));
  }
  return [
    [`BANKING77, ${drafts.length} drafts: new and on their topic`, shareOf(drafts)],
    [
      `The same of the ${kept.length} examples that \`generate\` gives, when asked for as many`,
      shareOf(kept),
    ],
  ];
};
