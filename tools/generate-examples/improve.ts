import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import type { TopicCatalog } from "../../src/community/topic-catalog.ts";
import { counted, listSome, share } from "../../src/text/excerpt.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { attemptImprovement } from "../../src/topics/improve.ts";
import type { Quality } from "../../src/topics/quality.ts";
import type { Topic } from "../../src/topics/topic.ts";
import type { View } from "../../src/view.ts";
import { instructionInput, writeExamples } from "./write.ts";

const SHOWN_EXAMPLES = 2;

export const improveInput = z.object({
  instruction: instructionInput,
  redo: z.int().min(1).optional().describe("A batch to write again"),
  remove: z.int().min(1).optional().describe("A batch to remove"),
});

type Figures = Pick<Quality, "count" | "accuracy" | "f1" | "topics">;

export interface Improved {
  batch: number;
  outcome: "kept" | "dropped" | "removed" | "nothing_written";
  /** The batch's examples, by topic. */
  written: Record<string, string[]>;
  /** On real messages that played no part in making the batch. */
  before?: Figures;
  after?: Figures;
  /** As they are to be saved. */
  topics: Topic[];
}

const batchesIn = (topics: Topic[]): string[] => [
  ...new Set(topics.flatMap(({ synthetic = {} }) => Object.keys(synthetic))),
];

/** The topics with this batch's examples replaced or removed. */
function withBatch(topics: Topic[], batch: number, written = new Map<string, string[]>()): Topic[] {
  return topics.map(({ synthetic = {}, ...topic }) => {
    const batches = Object.entries<string[]>({
      ...synthetic,
      [batch]: written.get(topic.topic) ?? [],
    }).filter(([, texts]) => texts.length > 0);
    return batches.length > 0 ? { ...topic, synthetic: Object.fromEntries(batches) } : topic;
  });
}

function batchFor(topics: Topic[], named: number | undefined): number {
  const batches = batchesIn(topics);
  if (named === undefined) {
    return 1 + Math.max(0, ...batches.map(Number).filter(Number.isInteger));
  }
  if (batches.includes(String(named))) {
    return named;
  }
  const remedy =
    batches.length > 0 ? `Choose one of: ${listSome(batches)}.` : "There are no model-written examples.";
  throw new WinnowError("usage", `There is no batch ${named}. ${remedy}`);
}

/** Writes, writes again or removes a batch of synthetic examples. It saves nothing. */
export async function improve(
  { instruction, redo, remove }: z.infer<typeof improveInput>,
  catalog: TopicCatalog,
  context: CoreContext,
): Promise<Improved> {
  const { encoder, signal, onProgress } = context;
  if (remove !== undefined && (redo !== undefined || instruction)) {
    throw new WinnowError("usage", "Either remove a batch or write one, not both at once.");
  }
  const batch = batchFor(catalog.list(), remove ?? redo);
  const topics = withBatch(catalog.list(), batch);
  if (remove !== undefined) {
    return { batch, outcome: "removed", written: {}, topics };
  }

  const attempt = await attemptImprovement({
    topics,
    corrections: catalog.corrections(),
    adopted: catalog.adopted(),
    learns: catalog.learnsFromMessages,
    batch,
    write: (brief) =>
      writeExamples({ ...brief, instruction }, { encoder, signal, model: context.models.for("generate") }),
    encoder,
    onProgress,
  });
  if (!attempt) {
    throw new WinnowError(
      "invalid_input",
      "There are too few examples to spare any for judging new ones. Write three or more for each topic, as members would word them.",
    );
  }
  const written = [...attempt.written].filter(([, texts]) => texts.length > 0);
  const figuresOf = ({ count, accuracy, f1, topics }: Quality): Figures => ({ count, accuracy, f1, topics });
  return {
    batch,
    outcome: written.length === 0 ? "nothing_written" : attempt.helps ? "kept" : "dropped",
    written: Object.fromEntries(written),
    before: figuresOf(attempt.before),
    after: figuresOf(attempt.after),
    // A moderator may have changed the topics in the minutes that this took.
    topics: attempt.helps ? withBatch(catalog.list(), batch, attempt.written) : catalog.list(),
  };
}

export const changesTopics = ({ outcome }: Improved): boolean => outcome === "kept" || outcome === "removed";

export function improvedView({ batch, outcome, written, before, after }: Improved): View {
  if (!before || !after) {
    return { text: `Batch ${batch} is removed.` };
  }
  if (outcome === "nothing_written") {
    return {
      text: "Nothing has changed: either no example is missed, or the model wrote nothing new that fits. It works from the topics' written examples, never from members' messages, so add some of those.",
    };
  }
  const count = counted(Object.values(written).flat().length, "model-written example");
  const recall = ({ topics }: Figures, topic: string): string =>
    share(topics.find((each) => each.topic === topic)?.recall ?? null);
  return {
    title:
      outcome === "kept" ? `Batch ${batch} is kept: ${count}` : `Nothing has changed: ${count} did not help`,
    fields: [
      { label: "Accuracy", value: `${share(before.accuracy)} before, ${share(after.accuracy)} after` },
      { label: "F1", value: `${share(before.f1)} before, ${share(after.f1)} after` },
      ...Object.entries(written).map(([topic, texts]) => ({
        label: topic,
        value: [
          `${texts.length} written; recall ${recall(before, topic)} before, ${recall(after, topic)} after`,
          ...texts.slice(0, SHOWN_EXAMPLES).map((text) => `“${text}”`),
        ].join("\n"),
      })),
    ],
    note: `Judged on ${counted(before.count, "real message")} that the model never saw. Where F1 is level, a batch has to make their topics clearer.`,
  };
}
