import { z } from "zod";
import { encodeOne } from "../encoder/encoder.ts";
import { topIndices } from "../math/vector.ts";
import { words } from "../text/words.ts";
import type { View } from "../view.ts";
import type { Classifier } from "./classifier.ts";

const MOST_WORDS_TRIED = 60;
const MOST_CHARACTERS = 1000;
/** A word is decisive if the topic's score falls by this share without it. */
const LEAST_FALL = 0.1;
const SHOWN = 3;

export const explainInput = z
  .boolean()
  .default(false)
  .describe("Also say why: the nearest examples and the deciding words");

export const explanationSchema = z.object({
  nearest_examples: z.array(z.string()),
  deciding_words: z.array(z.string()),
});
export type Explanation = z.infer<typeof explanationSchema>;

/** Why the classifier scores the text as it does for the topic. Each word is left out in turn, to see what it adds. */
export async function explain(whole: string, topic: string, classifier: Classifier): Promise<Explanation> {
  const { encoder } = classifier;
  const text = whole.slice(0, MOST_CHARACTERS);
  const tried = [...new Set(words(text))].slice(0, MOST_WORDS_TRIED);
  // A word holds only letters and digits, so it is safe in a pattern.
  const without = tried.map((word) =>
    text.replace(new RegExp(`(?<![a-z\\d])${word}(?![a-z\\d])`, "giu"), ""),
  );
  const rankings = await classifier.rank(await encoder.encode([text, ...without]), classifier.topics.length);
  const [full = 0, ...rest] = rankings.map(
    (ranking) => ranking.find((each) => each.topic === topic)?.score ?? 0,
  );
  const falls = rest.map((score) => full - score);
  return {
    nearest_examples: await classifier.nearestExamples(await encodeOne(encoder, text), topic, SHOWN),
    deciding_words: topIndices(falls, SHOWN).flatMap(
      (index) => ((falls[index] ?? 0) > LEAST_FALL * Math.abs(full) && tried[index]) || [],
    ),
  };
}

export function explanationFields({
  nearest_examples = [],
  deciding_words = [],
}: Partial<Explanation>): NonNullable<View["fields"]> {
  return [
    { label: "Deciding words", value: deciding_words.join(", ") },
    { label: "Nearest examples", value: nearest_examples.join("\n") },
  ].filter(({ value }) => value !== "");
}
