import type { Encoder } from "../encoder/encoder.ts";
import { sigmoid } from "../math/logistic.ts";
import type { Network } from "../math/network.ts";
import { weightedCentroid } from "../math/vector.ts";
import type { Closeness } from "./closeness.ts";
import { jointStems, jointVector } from "./replies.ts";
import { flags, scaled, sharedStems, type Utterance } from "./utterance.ts";

// A cross-encoder, and aligning the two questions word by word, both did no better than these few signs.

/** The ranks of a question's neighbours that show its crowding. The nearest few may be true repeats. */
const CROWD = { from: 3, to: 10 };
/** An answer often names what its question only describes. */
const ANSWER_WEIGHT = 0.3;

export interface MatchModels {
  encoder: Encoder;
  closeness: Closeness;
  same: Network;
  helps: Network;
}

/** A question, in one or a few messages. */
export interface Asked {
  parts: Utterance[];
  vagueness: number;
}

/** An earlier question, with its answer if it has one. */
export interface Source extends Asked {
  answer: Utterance[];
  confidence: number;
  isSolved: boolean;
}

export interface Match {
  /** The chance that the two ask the same. */
  same: number;
  /** The chance that the new asker would be glad of the earlier answer. */
  helps: number;
}

/**
 * How close the archive's other questions are to this one, given the closeness of its nearest. Where many are
 * fairly close, as on a common subject, being close says little.
 */
export function crowdingOf(nearest: number[], least: number): number {
  const crowd = nearest.toSorted((a, b) => b - a).slice(CROWD.from, CROWD.to);
  return Math.max(least, crowd.reduce((sum, each) => sum + each, 0) / (CROWD.to - CROWD.from));
}

/** How much of one question the other repeats, and whether it lacks a number, such as a version or an error code. */
function coverage(one: Asked, other: Asked): number[] {
  const [own, theirs] = [jointStems(one.parts), jointStems(other.parts)];
  const lacksNumber = [...own].some((stem) => /\d/.test(stem) && !theirs.has(stem));
  return [sharedStems(own, theirs) / (own.size + 1), ...flags(lacksNumber), scaled(own.size), one.vagueness];
}

/** The inputs of the two networks. */
export function signsOf(
  asked: Asked,
  crowding: number,
  source: Source,
  closeness: Closeness,
): Record<keyof Match, number[]> {
  const { parts, answer, confidence, isSolved } = source;
  const [query, question] = [jointVector(asked.parts), jointVector(parts)];
  const reply = answer.length > 0 ? jointVector(answer) : question;
  const both = weightedCentroid([
    [question, 1],
    [reply, ANSWER_WEIGHT],
  ]);
  const same = [
    ...[closeness(query, question), closeness(query, both), crowding].map((cosine) => 5 * (cosine - 0.6)),
    ...coverage(asked, source),
    ...coverage(source, asked),
  ];
  const tokens = answer.flatMap((part) => part.tokens);
  const ofAnswer = [
    ...flags(
      isSolved,
      tokens.includes("<link>"),
      tokens.includes("?"),
      answer[0]?.speaker === parts[0]?.speaker,
    ),
    confidence,
    2 * closeness(query, reply),
    2 * closeness(question, reply),
    scaled(jointStems(answer).size),
  ];
  return { same, helps: [...same, ...ofAnswer] };
}

export function match(asked: Asked, crowding: number, source: Source, models: MatchModels): Match {
  const signs = signsOf(asked, crowding, source, models.closeness);
  const chanceOf = (key: keyof Match): number => sigmoid(models[key].logits(signs[key])[0] ?? 0);
  return { same: chanceOf("same"), helps: source.answer.length > 0 ? chanceOf("helps") : 0 };
}
