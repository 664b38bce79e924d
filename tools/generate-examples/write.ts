import { z } from "zod";
import { generationPrompt, imitationPrompt, MESSAGES_PER_CALL } from "../../prompts/generation.ts";
import { type Encoded, encodeOne } from "../../src/encoder/encoder.ts";
import { shuffled } from "../../src/math/random.ts";
import { dot } from "../../src/math/vector.ts";
import { spaceOut } from "../../src/text/words.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { type Classifier, SURE } from "../../src/topics/classifier.ts";
import { syntheticOf, type Topic } from "../../src/topics/topic.ts";
import { isNearCopy, readsAsMessage } from "./example-filter.ts";

const SHOWN_EXAMPLES = 3;
/** It gives up after this many calls in a row that bring nothing new. */
const MOST_BARREN_CALLS = 6;
/** The least cosine between a draft and the name of a topic without examples. */
const NEAR_NAME = 0.3;

export const instructionInput = z
  .string()
  .trim()
  .max(200)
  .optional()
  .describe('How they should read, such as "shorter, no greetings"')
  .meta({ manual: true });

export interface Brief {
  topic: Topic;
  /** A draft that this classifier puts in another topic is dropped. */
  classifier?: Classifier;
  count: number;
  instruction?: string;
  /** Examples that the classifier gets wrong. Drafts are to be like them. */
  misses?: string[];
  /** A different seed gives different drafts. */
  seed?: number;
}

/**
 * The examples to show in a round. They rotate, and every third round shows none, so that the model varies
 * its wording.
 */
function examplesFor(round: number, examples: string[]): string[] {
  if (round % 3 === 2) {
    return [];
  }
  const start = (round * SHOWN_EXAMPLES) % Math.max(1, examples.length);
  return [...examples.slice(start), ...examples.slice(0, start)].slice(0, SHOWN_EXAMPLES);
}

/** A classifier is seldom sure of a topic that others outnumber, so there the nearest example decides. */
async function resemblesMiss(
  draft: Encoded,
  { topic, examples = [] }: Topic,
  classifier: Classifier,
): Promise<boolean> {
  const isOutnumbered = classifier.topics.some(
    (other) => (other.examples?.length ?? 0) > 2 * examples.length,
  );
  return isOutnumbered && (await classifier.nearestTopic(draft)) === topic;
}

/**
 * The drafts that belong to the topic. A classifier is seldom sure of a topic that has no examples, so for such a
 * topic a draft has to be near its name, and not surely of another.
 */
async function onTopic(
  drafts: Encoded[],
  label: Encoded,
  { topic, classifier, misses }: Brief,
): Promise<Encoded[]> {
  const rankings = await classifier?.rank(drafts);
  const kept: Encoded[] = [];
  for (const [index, draft] of drafts.entries()) {
    const [best] = rankings?.[index] ?? [];
    const sure = best && best.confidence >= SURE ? best.topic : undefined;
    const isNear = !topic.examples?.length && !sure && dot(draft.vector, label.vector) >= NEAR_NAME;
    if (
      sure === topic.topic ||
      isNear ||
      (misses && classifier && (await resemblesMiss(draft, topic, classifier)))
    ) {
      kept.push(draft);
    }
  }
  return kept;
}

/** Up to `count` messages on the topic, none of which nearly copies an example or another. */
export async function writeExamples(
  brief: Brief,
  { encoder, model, signal, onProgress }: Pick<CoreContext, "encoder" | "model" | "signal" | "onProgress">,
): Promise<string[]> {
  const { topic, count, instruction, misses, seed = 0 } = brief;
  const { description, examples = [] } = topic;
  const label = await encodeOne(encoder, [spaceOut(topic.topic), description].filter(Boolean).join(": "));
  const existing = await encoder.encode(
    [topic.topic, description ?? [], examples, syntheticOf(topic)].flat(),
  );
  const kept: Encoded[] = [];
  const report = (done: number): void =>
    onProgress?.({ task: "Writing examples", done, total: count, unit: "items" });
  // Calls are limited when imitating misses. Retrying would favour easy drafts, which are the least like the
  // misses.
  const mostCalls = misses ? Math.ceil(count / MESSAGES_PER_CALL) + 1 : Infinity;

  for (
    let round = 0, barren = 0;
    kept.length < count && barren < MOST_BARREN_CALLS && round < mostCalls;
    round++
  ) {
    report(kept.length);
    const prompt = misses
      ? imitationPrompt(topic, shuffled(misses, seed), seed + round + 1, instruction)
      : generationPrompt({ ...topic, examples: examplesFor(round, examples) }, seed + round + 1, instruction);
    const { messages } = await model.call(prompt, { signal });
    const texts = messages.slice(0, 2 * MESSAGES_PER_CALL).map((text) => text.replace(/\s+/g, " ").trim());
    const drafts = await encoder.encode(texts.filter(readsAsMessage));
    barren++;
    for (const draft of await onTopic(drafts, label, brief)) {
      if (isNearCopy(draft, [...existing, ...kept], encoder)) {
        continue;
      }
      kept.push(draft);
      barren = 0;
    }
  }
  report(count);
  return kept.slice(0, count).map(({ text }) => text);
}
