import { z } from "zod";
import { block, groupBy, type PublicSets, written } from "./sources.ts";

// Topics with their messages, from which naming, classification and generation all draw.

export interface KnownTopic {
  topic: string;
  description: string;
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
      const [name = "", description = ""] = line.split(" | ");
      return { topic: name, description, messages: textsOf(label) };
    });
    return { domain, topics, ambiguous: [], unrelated: textsOf("out_of_scope") };
  });
}
