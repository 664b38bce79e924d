import { createHash } from "node:crypto";
import { spaceOut } from "../text/words.ts";
import type { Topic } from "./topic.ts";

/** Fitting this many takes some seconds and 300 MB. Twice as many would take eight times as long. */
export const MOST_EXAMPLES = 12_000;

export interface TrainingRow {
  text: string;
  topicIndex: number;
  /** False for a topic's name and description, which count toward the fit but say nothing of its accuracy. */
  isExample: boolean;
}

const digest = (text: string): string => createHash("sha256").update(text).digest("hex");

/** The most that any one topic may keep for all of them to fit the limit. Small topics lose nothing. */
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

/** The topics in an order of their own, so that the order in which they were given changes nothing. */
export function canonicalTopics(topics: Topic[]): Topic[] {
  const share = fairShare(topics.map(({ examples = [] }) => examples.length));
  const shuffled = (examples: string[]): string[] =>
    examples
      .map((text) => ({ text, key: digest(text) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ text }) => text);
  return topics
    .map(({ topic, description, examples = [] }) => ({
      topic,
      description,
      examples: shuffled(examples).slice(0, share),
    }))
    .sort((a, b) => (a.topic < b.topic ? -1 : 1));
}

/** Changes whenever the classifier fitted to these topics would. */
export function fingerprintOf(topics: Topic[]): string {
  return digest(JSON.stringify(topics)).slice(0, 16);
}

export function trainingRows(topics: Topic[]): TrainingRow[] {
  return topics.flatMap(({ topic, description, examples = [] }, topicIndex) => {
    const name = spaceOut(topic);
    const labels = description ? [name, `${name}: ${description}`] : [name];
    return [
      ...labels.map((text) => ({ text, topicIndex, isExample: false })),
      ...examples.map((text) => ({ text, topicIndex, isExample: true })),
    ];
  });
}
