import { z } from "zod";
import type { ArchiveReader } from "../../src/archive/reader.ts";
import { codeOf, WinnowError } from "../../src/base/errors.ts";
import { exchangeOf } from "../../src/conversations/exchange.ts";
import { summaryOf, summarySchema } from "../../src/conversations/summary.ts";
import { summaryItem, withoutAddress } from "../../src/conversations/wording.ts";
import { metricsEvents } from "../../src/log/metrics-events.ts";
import { queryInput } from "../../src/schema/text-input.ts";
import { relatedTerms, type Sources } from "../../src/search/expansion.ts";
import { type Query, readQuery } from "../../src/search/query.ts";
import { type Hit, searchArchive } from "../../src/search/rank.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { readConversations } from "../../src/tool/conversations.ts";
import { filterInputs, filterWording, resolveFilter } from "../../src/tool/message-filter.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import type { View } from "../../src/view.ts";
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
  /** What was asked, and how it ended. Null while Winnow is still reading the archive. */
  conversation: summarySchema.nullable(),
});

function present(found: Hit, archive: ArchiveReader, community: string): z.infer<typeof hit> {
  const conversation = archive.conversationOf({ channel: found.channel ?? "", id: found.id });
  const exchange = conversation && exchangeOf(conversation, archive);
  return {
    ...found,
    channel: found.channelName,
    channel_id: found.channel,
    author_id: found.member ?? null,
    score: Math.round(found.score * 1000) / 1000,
    ts: found.ts === null ? null : new Date(found.ts).toISOString(),
    conversation: exchange ? summaryOf(exchange, archive, community) : null,
  };
}

/** The conversation, with the part that matched unless its headline or its answer shows that. It links to the match. */
function itemOf(found: z.infer<typeof hit>, query: string): NonNullable<View["items"]>[number] {
  const { id, text, author, author_id, channel, channel_id, thread, ts, conversation } = found;
  const source = channel_id === null ? undefined : { id, channel: channel_id, thread, member: author_id };
  const matched = snippet(text, query);
  if (!conversation || conversation.messages.length === 1) {
    const waits = conversation?.status === "unanswered" && ts && "Unanswered";
    const caption = [waits, author, channel && `#${channel}`, ts?.slice(0, 10)].filter(Boolean).join(" · ");
    return { text: matched, caption: caption || undefined, source };
  }
  const { opening, reply } = conversation;
  const isShown = !matched.startsWith("…") && [opening, reply].some((quote) => quote?.text.includes(text));
  const line = isShown
    ? undefined
    : [author, withoutAddress(matched, opening.author)].filter(Boolean).join(": ");
  return { ...summaryItem(conversation, line), source, link: undefined };
}

/** The terms that expand the query. If the language model is unavailable, the search goes on without them. */
async function termsIfAny(
  query: Query,
  sources: Sources,
  context: CoreContext,
): Promise<string[] | undefined> {
  const { signal } = context;
  const { patienceMs } = context.requester;
  const patience = patienceMs === undefined ? undefined : AbortSignal.timeout(patienceMs);
  const either = AbortSignal.any([signal ?? [], patience ?? []].flat());
  try {
    return await relatedTerms(query, sources, { ...context, signal: either });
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
    query: queryInput().describe("What to look for").meta({ quoted: true, keepsQuotes: true }),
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
    const { archive } = await readConversations(context, { isEssential: false });
    archive.requireMessages("search");
    const filter = await resolveFilter(filters, context);
    const query = await readQuery(text, context.encoder, archive.commonWords);
    const terms = expand ? await termsIfAny(query, { archive, filter }, context) : undefined;
    const hits = await searchArchive({ query, relatedTerms: terms, filter, limit }, archive, context.encoder);
    return {
      hits: hits.map((found) => present(found, archive, context.community.id)),
      related_terms: terms ?? [],
      ...(expand && !terms && { unexpanded: true }),
    };
  },

  view({ hits, related_terms, unexpanded }, { query, ...filters }) {
    const subject = [
      `"${excerpt(query.replace(/^"([^"]*)"$/, "$1"), QUERY_CHARACTERS)}"`,
      ...filterWording(filters, hits[0]?.channel),
    ].join(", ");
    if (hits.length === 0) {
      return { text: `Nothing found for ${subject}. Try other words, or fewer filters.` };
    }
    return {
      title: `Messages about ${subject}`,
      items: hits.map((found) => itemOf(found, query)),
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
