import { z } from "zod";
import { type ErrorCode, UnknownValue, WinnowError } from "../base/errors.ts";
import { describeIssues } from "../schema/zod-schema.ts";
import { excerpt, listSome } from "../text/excerpt.ts";
import { titleKey } from "../text/words.ts";

/** YAML reads a bare 404 as a number. */
const text = z
  .union([z.string(), z.number()], "must be text")
  .transform((value) => String(value).normalize().trim());

const texts = z
  .array(text)
  .nullish()
  .transform((all) => [...new Set(all)].filter(Boolean));

const topicSchema = z.strictObject({
  topic: text.refine((name) => name !== "", "must not be empty"),
  description: text.nullish().transform((description) => description || undefined),
  includes: texts.optional(),
  examples: texts,
  synthetic: z.record(z.string(), texts).optional(),
});

export interface PublicTopic {
  topic: string;
  description?: string;
  /** Messages that a moderator wrote, or chose, to show what belongs to the topic. */
  examples?: string[];
}

export interface Topic extends PublicTopic {
  /** Further subjects that belong to it, each named or described. Merging a cluster adds to them. */
  includes?: string[];
  /** Examples that the model wrote, by the batch that they belong to. */
  synthetic?: Record<string, string[]>;
}

/** A message whose topic a person has settled. Null means that it belongs to none. */
export interface Labelled {
  text: string;
  topic: string | null;
}

export interface Correction extends Labelled {
  /**
   * The message was filed by adopting a cluster. It is an easy case, so it is used for training and not for
   * evaluation.
   */
  isTypical?: boolean;
}

export const syntheticOf = ({ synthetic = {} }: Topic): string[] => Object.values(synthetic).flat();

/** Checks a list of topics from outside. `source` names it in an error. */
export function checkTopics(given: unknown, source: string, code: ErrorCode = "invalid_input"): Topic[] {
  const named = Array.isArray(given)
    ? given.map((item) => (typeof item === "string" ? { topic: item } : item))
    : given;
  const result = z
    .object({ topics: z.array(topicSchema).min(1, "must hold a topic") })
    .safeParse({ topics: named });
  if (!result.success) {
    const problem = `${source} is not a list of topics (${describeIssues(result.error.issues)}).`;
    throw new WinnowError(code, `${problem} Write it as topics: [{topic, description, examples}].`);
  }
  const seen = new Set<string>();
  for (const { topic } of result.data.topics) {
    if (seen.has(topic.toLowerCase())) {
      throw new WinnowError(code, `${source} has the topic "${topic}" twice. Merge or rename them.`);
    }
    seen.add(topic.toLowerCase());
  }
  return result.data.topics;
}

const spellingOf = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .trim()
    .replace(/(?<=\p{L})[\s_-]+(?=.)|(?<![\s_-])[\s_-]+(?=\p{L})/gu, "");

/** The topic with exactly this name, ignoring case and spacing. */
export function topicNamed(topics: Topic[], name: string): Topic | undefined {
  return (
    topics.find(({ topic }) => topic === name) ??
    topics.find(({ topic }) => topic.toLowerCase() === name.toLowerCase()) ??
    topics.find(({ topic }) => spellingOf(topic) === spellingOf(name))
  );
}

/** Finds a topic as a person would type its name, unless that fits several. */
export function findTopic(topics: Topic[], name: string): Topic | undefined {
  const named = topicNamed(topics, name);
  const [only, another] = named ? [named] : topics.filter(({ topic }) => titleKey(topic) === titleKey(name));
  return another ? undefined : only;
}

export function requireTopic(topics: Topic[], name: string): Topic {
  const found = findTopic(topics, name);
  if (found) {
    return found;
  }
  const known = listSome(topics.map(({ topic }) => topic));
  throw new UnknownValue(name, `There is no topic "${excerpt(name, 80)}". Choose one of: ${known}.`);
}

const union = (old: string[] = [], added: string[] = []): string[] => [...new Set([...old, ...added])];

function widen(
  old: Topic,
  { description = old.description, includes, examples, synthetic = {} }: Topic,
): Topic {
  const batches = Object.entries(synthetic).map(([batch, texts]) => [
    batch,
    union(old.synthetic?.[batch], texts),
  ]);
  return {
    topic: old.topic,
    description,
    includes: union(old.includes, includes),
    examples: union(old.examples, examples),
    synthetic: { ...old.synthetic, ...Object.fromEntries(batches) },
  };
}

/** Adds the new topics. An existing topic gains the examples that it lacks, and takes any new description. */
export function mergeTopics(old: Topic[], given: Topic[]): Topic[] {
  const merged = old.map((topic) =>
    given.filter((each) => topicNamed(old, each.topic) === topic).reduce(widen, topic),
  );
  return [...merged, ...given.filter(({ topic }) => !topicNamed(old, topic))];
}
