import type { Passage, StoredPassage } from "../../archive/document-store.ts";
import type { Encoded, Encoder } from "../../encoder/encoder.ts";
import { sigmoid } from "../../math/logistic.ts";
import { mean } from "../../math/mean.ts";
import type { Network } from "../../math/network.ts";
import { topIndices } from "../../math/vector.ts";
import { contentWords, stem } from "../../text/words.ts";
import type { Closeness } from "../closeness.ts";
import type { Asked } from "../match.ts";
import { jointStems, jointVector } from "../replies.ts";
import { scaled, sharedStems } from "../utterance.ts";

const MOST = { passages: 4, sentences: 10 };

export interface CoverModels {
  encoder: Encoder;
  closeness: Closeness;
  /** The chance that a passage answers a question. */
  covers: Network;
}

export interface FoundPassage {
  passage: StoredPassage;
  covers: number;
}

const ownHeading = ({ heading }: Passage): string => heading.split(" › ").at(-1) ?? "";
const sentencesOf = ({ text }: Passage): string[] =>
  text
    .split(/\n|(?<=[.!?。])\s/)
    .filter((each) => each.trim() !== "")
    .slice(0, MOST.sentences);

/**
 * The passages nearest to the question, each with the network's inputs. A passage often says several things, so its
 * heading and its sentences are compared one by one too.
 */
export async function nearestPassages<P extends Passage & Pick<Encoded, "vector">>(
  { parts, vagueness }: Asked,
  all: P[],
  { encoder, closeness }: Omit<CoverModels, "covers">,
): Promise<{ passage: P; numbers: number[] }[]> {
  const [vector, stems] = [jointVector(parts), jointStems(parts)];
  const nearness = all.map((passage) => closeness(passage.vector, vector));
  const nearest = topIndices(nearness, MOST.passages).flatMap((index) => all[index] ?? []);
  const pieces = await encoder.encode(
    nearest.flatMap((passage) => [ownHeading(passage), ...sentencesOf(passage)]),
  );
  const nearnessOf = new Map(pieces.map((piece) => [piece.text, closeness(piece.vector, vector)]));
  const measured = nearest.map((passage) => {
    const heading = nearnessOf.get(ownHeading(passage)) ?? 0;
    const sentence = Math.max(heading, ...sentencesOf(passage).map((each) => nearnessOf.get(each) ?? 0));
    const shared = sharedStems(
      stems,
      new Set(contentWords(`${ownHeading(passage)} ${passage.text}`).map(stem)),
    );
    const whole = closeness(passage.vector, vector);
    return {
      passage,
      score: mean([whole, sentence]),
      signs: [whole, sentence, heading, shared / (stems.size + 1)],
    };
  });
  const best = Math.max(...measured.map(({ score }) => score));
  return measured.map(({ passage, score, signs }) => ({
    passage,
    numbers: [...[...signs, score - best].map((sign) => 4 * sign), scaled(stems.size), vagueness],
  }));
}

/** The passages that are likeliest to answer the question, best first. */
export async function coveringPassages(
  asked: Asked,
  all: StoredPassage[],
  models: CoverModels,
): Promise<FoundPassage[]> {
  const nearest = all.length > 0 ? await nearestPassages(asked, all, models) : [];
  return nearest
    .map(({ passage, numbers }) => ({ passage, covers: sigmoid(models.covers.logits(numbers)[0] ?? 0) }))
    .sort((a, b) => b.covers - a.covers);
}
