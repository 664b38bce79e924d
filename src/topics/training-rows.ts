import { sha256 } from "../base/sha256.ts";
import { spaceOut } from "../text/words.ts";
import { type Correction, syntheticOf, type Topic, topicNamed } from "./topic.ts";

/** Fitting this many takes some seconds and 300 MB. Twice as many would take eight times as long. */
export const MOST_EXAMPLES = 12_000;

export interface TrainingRow {
  text: string;
  /** Absent for a common word, and for a correction that says "no topic". */
  topicIndex?: number;
  /** A label names or describes the topic, or something that it includes. */
  kind: "label" | "example" | "correction" | "typical" | "synthetic" | "common word";
}

/** Only real messages count toward accuracy. Labels and model-written examples only help the fit. */
export const isReal = ({ kind }: TrainingRow): boolean => ["example", "correction", "typical"].includes(kind);

/** The largest per-topic cap under which all the examples fit the limit. Small topics keep all of theirs. */
function fairShare(counts: number[]): number {
  let room = MOST_EXAMPLES;
  for (const [index, count] of counts.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(room / (counts.length - index));
    if (count > share) {
      return share;
    }
    room -= count;
  }
  return Infinity;
}

/** The topics in a canonical order, so that the order of the input does not affect the result. */
export function canonicalTopics(topics: Topic[]): Topic[] {
  const share = fairShare(topics.map(({ examples = [] }) => examples.length));
  const shuffled = (examples: string[]): string[] =>
    examples
      .map((text) => ({ text, key: sha256(text) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ text }) => text);
  return topics
    .map((topic) => ({ ...topic, examples: shuffled(topic.examples ?? []).slice(0, share) }))
    .sort((a, b) => (a.topic < b.topic ? -1 : 1));
}

/**
 * A hash that changes whenever the classifier fitted to these topics would. Common words are left out, since each bears
 * only on the messages that have it, and those alone are sorted again.
 */
export function fingerprintOf(topics: Topic[], rows: TrainingRow[]): string {
  const given = rows.filter(({ kind }) => kind !== "common word");
  return sha256(JSON.stringify([topics.map(({ topic }) => topic), given])).slice(0, 16);
}

export function trainingRows(
  topics: Topic[],
  corrections: Correction[],
  commonWords: string[] = [],
): TrainingRow[] {
  const correctedTo = (name: string | null, typical = false): string[] =>
    corrections.flatMap(({ text, topic, isTypical = false }) =>
      topic === name && isTypical === typical ? text : [],
    );
  const rowsOf = (kind: TrainingRow["kind"], texts: string[], topicIndex?: number): TrainingRow[] =>
    texts.map((text) => ({ text, topicIndex, kind }));
  const onTopic = topics.flatMap((topic, index) => {
    const name = spaceOut(topic.topic);
    return [
      ...rowsOf("label", topic.description ? [name, `${name}: ${topic.description}`] : [name], index),
      ...rowsOf("label", (topic.includes ?? []).toSorted(), index),
      ...rowsOf("example", topic.examples ?? [], index),
      ...rowsOf("correction", correctedTo(topic.topic), index),
      ...rowsOf("typical", correctedTo(topic.topic, true), index),
      ...rowsOf("synthetic", syntheticOf(topic).toSorted(), index),
    ];
  });
  const unclaimed = commonWords.filter((word) => !topicNamed(topics, word));
  return [...onTopic, ...rowsOf("correction", correctedTo(null)), ...rowsOf("common word", unclaimed)];
}
