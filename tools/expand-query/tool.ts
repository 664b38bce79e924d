import { z } from "zod";
import { queryInput } from "../../src/schema/text-input.ts";
import { relatedTerms } from "../../src/search/expansion.ts";
import { readQuery } from "../../src/search/query.ts";
import { readConversations } from "../../src/tool/conversations.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { findTopic } from "../../src/topics/topic.ts";

export const expandQuery = defineCoreTool({
  name: "expand_query",
  command: "expand",
  description: "Give synonyms and related terms for a search query.",
  input: z.object({ query: queryInput().describe("The words to expand").meta({ quoted: true }) }),
  output: z.object({ expanded_query: z.string(), topic_hint: z.string().nullable() }),
  examples: [
    { request: "what are other words for login problem?", input: { query: "login problem" } },
    { request: 'expand the query "refund"', input: { query: "refund" } },
    { request: "synonyms and related terms for slow upload", input: { query: "slow upload" } },
  ],
  usesTopics: true,

  async run({ query }, context) {
    const { community, encoder } = context;
    const match = await community.classify(query);
    const topic = match.unsure ? undefined : findTopic(community.topics, match.primary_topic);
    const { archive } = await readConversations(context, { isEssential: false });
    const read = await readQuery(query, encoder, archive.commonWords);
    const terms = await relatedTerms(read, { archive, examples: topic?.examples }, context);
    // The member's own words stay first, so a poor expansion cannot lose a match.
    return { expanded_query: [query.trim(), ...terms].join(" "), topic_hint: topic?.topic ?? null };
  },

  view: ({ expanded_query, topic_hint }) => ({
    text: expanded_query,
    fields: topic_hint ? [{ label: "Likely topic", value: topic_hint }] : [],
  }),
  texts: ({ expanded_query }) => [expanded_query],
});
