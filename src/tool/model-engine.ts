import { z } from "zod";
import { classificationPrompt } from "../../prompts/classification.ts";
import { encodeOne } from "../encoder/encoder.ts";
import { SURE } from "../topics/classifier.ts";
import { type Classification, toClassification } from "../topics/classify.ts";
import type { LazyClassifier } from "../topics/lazy-classifier.ts";
import type { CoreContext } from "./context.ts";

export const engineInput = z
  .enum(["encoder", "model"])
  .default("encoder")
  .describe("What decides: the encoder, or the far slower language model")
  .meta({ manual: true });

/** More topics than this would not fit a small model's context, or its attention. */
const SHORTLIST = 10;

/**
 * Has the language model choose the topic. The confidence is the classifier's for that topic, because a small
 * model's own is not calibrated. If the model says that it is unsure, the confidence is lowered.
 */
export async function classifyByModel(
  text: string,
  classifier: LazyClassifier,
  { model, signal }: CoreContext,
): Promise<Classification> {
  const fitted = await classifier.fitted();
  const [ranking] = await fitted.rank([await encodeOne(fitted.encoder, text)], SHORTLIST);
  if (!ranking) {
    throw new Error("The classifier gave no ranking");
  }
  const offered = fitted.topics.filter(({ topic }) => ranking.some((candidate) => candidate.topic === topic));
  const { topic, confidence } = await model.call(classificationPrompt(text, offered), { signal });

  const chosen = ranking.find((candidate) => candidate.topic === topic);
  const best = chosen ?? ranking[0];
  const isDoubted = !chosen || confidence === "low";
  return toClassification(isDoubted ? { ...best, confidence: Math.min(best.confidence, SURE - 0.1) } : best);
}
