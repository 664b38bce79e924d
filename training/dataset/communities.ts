import { chunk } from "es-toolkit/array";
import { z } from "zod";
import { lineId } from "../conversations/labels.ts";
import { labelled, type RealChat } from "./real-chat.ts";
import { block, groupBy, type PublicSets, written } from "./sources.ts";

// Topics with their messages, from which naming, classification and generation all draw.

export interface KnownTopic {
  topic: string;
  description: string;
  /** A shorter description, which is what naming learns to write, since a reply's every token takes time. */
  brief: string;
  messages: string[];
  styled?: { instruction: string; messages: string[] };
}

export interface KnownCommunity {
  domain: string;
  topics: KnownTopic[];
  ambiguous: [message: string, likelier: string, other: string][];
  unrelated: string[];
}

const topic = z.object({
  topic: z.string(),
  description: z.string(),
  brief: z.string(),
  messages: block,
  styled: z.object({ instruction: z.string(), messages: z.array(z.string()) }).optional(),
});

export const writtenCommunities = (): KnownCommunity[] =>
  written("topics", {
    topics: z.array(topic),
    ambiguous: z.array(z.tuple([z.string(), z.string(), z.string()])),
    unrelated: z.array(z.string()),
  });

/** The public sets of labelled messages, with model-written names for their labels. */
export function publicCommunities(sets: PublicSets): KnownCommunity[] {
  return written("labels", { labels: z.record(z.string(), z.string()) }).map(({ domain, labels }) => {
    const byLabel = groupBy(
      sets.rows<{ text: string; label: string }>(`classify/${domain}`),
      (row) => row.label,
    );
    const textsOf = (label: string): string[] => byLabel.get(label)?.map(({ text }) => text) ?? [];
    const topics = Object.entries(labels).map(([label, line]) => {
      const [name = "", description = "", brief = description] = line.split(" | ");
      return { topic: name, description, brief, messages: textsOf(label) };
    });
    return { domain, topics, ambiguous: [], unrelated: textsOf("out_of_scope") };
  });
}

const CLUSTERS_PER_DOMAIN = 8;

/**
 * Clusters of real questions, with model-written names. Many have nearly the same subject, so they are no use for
 * telling topics apart. With `reworded`, their messages are the model-written rewordings.
 */
export function realCommunities(chat: RealChat, { reworded = false } = {}): KnownCommunity[] {
  const textOf = (opening: string): string | [] => {
    const label = chat.labels.get(opening);
    const lines = label?.question?.map((line) => lineId(opening, line)) ?? [opening];
    return reworded ? (label?.reworded ?? []) : lines.map((id) => chat.text(id)).join(" ");
  };
  const topics = labelled<{ name: string; description: string; openings: string[] }>("clusters").map(
    ({ name, description, openings }) => ({
      topic: name,
      description,
      brief: description,
      messages: openings.flatMap(textOf),
    }),
  );
  return chunk(topics, CLUSTERS_PER_DOMAIN).map((some, index) => ({
    domain: `real clusters ${index}`,
    topics: some,
    ambiguous: [],
    unrelated: [],
  }));
}
