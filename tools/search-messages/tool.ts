import { z } from "zod";
import type { MessageFilter } from "../../src/archive/filter.ts";
import type { Hit } from "../../src/archive/search.ts";
import { codeOf, WinnowError } from "../../src/base/errors.ts";
import { relatedTerms } from "../../src/discovery/related-terms.ts";
import { type Encoded, encodeOne } from "../../src/encoder/encoder.ts";
import { metricsEvents } from "../../src/log/metrics-events.ts";
import { queryInput } from "../../src/schema/text-input.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { filterInputs, filterWording, resolveFilter } from "../../src/tool/message-filter.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { snippet } from "./snippet.ts";

/** As much of a query as a title shows. It may be a whole message. */
const QUERY_CHARACTERS = 80;

const UNEXPANDED = "The language model is not available just now, so no related terms were looked for.";

const hit = z.object({
  id: z.string(),
  text: z.string(),
  score: z.number(),
  channel: z.string().nullable(),
  channel_id: z.string().nullable(),
  author: z.string().nullable(),
  author_id: z.string().nullable(),
  ts: z.string().nullable(),
  thread: z.string().nullable(),
  topic: z.string().nullable(),
});

const present = (found: Hit): z.infer<typeof hit> => ({
  ...found,
  channel: found.channelName,
  channel_id: found.channel,
  author_id: found.member ?? null,
  score: Math.round(found.score * 1000) / 1000,
  ts: found.ts === null ? null : new Date(found.ts).toISOString(),
});

/** The terms that expand the query. If the language model is unavailable, the search goes on without them. */
async function termsIfAny(
  query: Encoded,
  filter: MessageFilter,
  context: CoreContext,
): Promise<string[] | undefined> {
  const { signal } = context;
  const { patienceMs } = context.requester;
  const patience = patienceMs === undefined ? undefined : AbortSignal.timeout(patienceMs);
  const either = AbortSignal.any([signal ?? [], patience ?? []].flat());
  try {
    return await relatedTerms(query, { ...context, signal: either }, { filter });
  } catch (error) {
    signal?.throwIfAborted();
    if (patience?.aborted || (error instanceof WinnowError && error.code !== "invalid_settings")) {
      metricsEvents.emit("failure", "expanding a query", codeOf(error) ?? "busy");
      return undefined;
    }
    throw error;
  }
}

export const searchMessages = defineCoreTool({
  name: "search_messages",
  command: "search",
  description: "Find past messages about something.",
  input: z.object({
    query: queryInput().describe("What to look for").meta({ quoted: true }),
    ...filterInputs,
    limit: z.int().min(1).max(1000).default(10).describe("The most messages to show").meta({ manual: true }),
    expand: z.boolean().default(true).describe("Look for related terms too").meta({ manual: true }),
  }),
  output: z.object({
    hits: z.array(hit),
    related_terms: z.array(z.string()),
    /** The language model was down or too busy, so only the query's own words were looked for. */
    unexpanded: z.boolean().optional(),
  }),
  examples: [
    { request: "has anyone asked about resetting a password?", input: { query: "resetting a password" } },
    { request: "find messages about invoices in #support", input: { query: "invoices", channel: "support" } },
    { request: "just the ones from last month", input: { query: "invoices", period: "last month" } },
    {
      request: "search for release notes from yesterday",
      input: { query: "release notes", period: "yesterday" },
    },
    { request: "has anybody seen the sync get stuck?", input: { query: "sync get stuck" } },
    { request: "what was said about the new logo?", input: { query: "new logo" } },
    { request: "what do people say about dark themes?", input: { query: "dark themes" } },
    { request: "look up rate limits", input: { query: "rate limits" } },
    { request: "was dark mode ever discussed or mentioned?", input: { query: "dark mode" } },
    { request: "and what about webhooks?", input: { query: "webhooks" } },
    { request: "only in #general", input: { query: "invoices", channel: "general" } },
    { request: "now only this week", input: { query: "invoices", period: "this week" } },
    { request: "find complaints in the Billing topic", input: { query: "complaints", topic: "Billing" } },
  ],

  async run({ query: text, limit, expand, ...filters }, context) {
    const archive = await context.readArchive();
    archive.requireMessages("search");
    const filter = await resolveFilter(filters, context);
    const query = await encodeOne(context.encoder, text);
    const terms = expand ? await termsIfAny(query, filter, context) : undefined;
    const hits = await archive.search({ query, relatedTerms: terms, filter, limit });
    return {
      hits: hits.map(present),
      related_terms: terms ?? [],
      ...(expand && !terms && { unexpanded: true }),
    };
  },

  view({ hits, related_terms, unexpanded }, { query, ...filters }) {
    const subject = [
      `"${excerpt(query, QUERY_CHARACTERS)}"`,
      ...filterWording(filters, hits[0]?.channel),
    ].join(", ");
    if (hits.length === 0) {
      return { text: `Nothing found for ${subject}. Try other words, or fewer filters.` };
    }
    return {
      title: `Messages about ${subject}`,
      items: hits.map(({ id, text, author, author_id, channel, channel_id, thread, ts }) => ({
        text: snippet(text, query),
        caption:
          [author, channel && `#${channel}`, ts?.slice(0, 10)].filter(Boolean).join(" · ") || undefined,
        source: channel_id === null ? undefined : { id, channel: channel_id, thread, member: author_id },
      })),
      note:
        related_terms.length > 0
          ? `Also looked for: ${related_terms.join(", ")}`
          : unexpanded
            ? UNEXPANDED
            : undefined,
    };
  },
  texts: ({ hits }) => hits.map(({ text }) => text),
});
