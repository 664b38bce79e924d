import { z } from "zod";
import type { MessageFilter } from "../../src/archive/filter.ts";
import type { ArchiveReader } from "../../src/archive/reader.ts";
import { WEEK_MS } from "../../src/base/durations.ts";
import { type Exchange, exchangesOf, joinedText } from "../../src/conversations/exchange.ts";
import { summaryOf, summarySchema } from "../../src/conversations/summary.ts";
import { summaryItem } from "../../src/conversations/wording.ts";
import { dayOf } from "../../src/reports/wording.ts";
import { counted } from "../../src/text/excerpt.ts";
import { contentWords } from "../../src/text/words.ts";
import { QUESTIONS_COMMAND, readConversations, STILL_READING } from "../../src/tool/conversations.ts";
import { filterInputs, filterWording, resolveFilter } from "../../src/tool/message-filter.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { withNotes } from "../../src/view.ts";

/** How many conversations are weighed, and how many of the open questions are shown. */
const MOST = { weighed: 200, open: 5 };
/** A headline with fewer words of substance, such as "morning all", tells nothing. */
const TELLING_WORDS = 3;

const isTelling = ({ lead, question }: Exchange): boolean =>
  contentWords(joinedText([lead, ...question.slice(1)])).length >= (question.length > 0 ? 1 : TELLING_WORDS);

/** Without a period, it is the last week that has messages. */
function withPeriod(filter: MessageFilter, archive: ArchiveReader): MessageFilter {
  const last = (filter.since ?? filter.before) === undefined ? archive.span(filter)?.last : undefined;
  return last === undefined ? filter : { ...filter, since: last + 1 - WEEK_MS };
}

export const catchUp = defineCoreTool({
  name: "catch_up",
  command: "catchup",
  slashCommand: QUESTIONS_COMMAND,
  givesWay: true,
  description: "Tell what was missed in a channel: the main conversations, and what is still open.",
  input: z.object({
    ...filterInputs,
    author: filterInputs.author.meta({ ...filterInputs.author.meta(), manual: true }),
    limit: z
      .int()
      .min(1)
      .max(100)
      .default(7)
      .describe("The most conversations to show, besides open questions")
      .meta({ manual: true }),
  }),
  output: z.object({
    /** The main ones, the most notable first, and then questions that are still open. */
    conversations: z.array(summarySchema),
    /** How many there were in all, and how many of those are unanswered questions. */
    total: z.number(),
    unanswered: z.number(),
    /** Where the period starts. */
    since: z.string().nullable(),
    channel: z.string().nullable(),
    partial: z.boolean().optional(),
  }),
  examples: [
    { request: "what did I miss yesterday?", input: { period: "yesterday" } },
    { request: "catch me up on #general", input: { channel: "general" } },
    { request: "what happened in #support last week?", input: { period: "last week", channel: "support" } },
    { request: "I was away since Monday, fill me in", input: { period: "since Monday" } },
    { request: "give me a recap of this week", input: { period: "this week" } },
    { request: "what's been going on here lately?", input: {} },
    { request: "summarise this channel", input: {} },
    { request: "summarize the channel", input: {} },
    { request: "give me a summary of the #help channel", input: { channel: "help" } },
    { request: "what have I missed today?", input: { period: "today" } },
  ],

  async run({ limit, ...filters }, context) {
    const { archive, isPartial } = await readConversations(context);
    archive.requireMessages("catch up on");
    await context.community.refreshLabels();
    const here = archive.channels().find(({ id }) => id === context.requester.at?.channel);
    const channel = filters.channel ?? here?.parent ?? here?.id;
    const filter = withPeriod(await resolveFilter({ ...filters, channel }, context), archive);
    const waiting = { ...filter, statuses: ["unanswered" as const] };
    const weighed = (wanted: MessageFilter): Exchange[] =>
      exchangesOf(archive.conversations(wanted, "liveliest", MOST.weighed), archive).filter(isTelling);

    const main = weighed(filter).filter(({ conversation }) => conversation.status !== "unanswered");
    const open = weighed(waiting).sort(
      (a, b) => Math.round(a.conversation.vagueness) - Math.round(b.conversation.vagueness),
    );
    const shown = [...main.slice(0, limit), ...open.slice(0, MOST.open)];
    return {
      conversations: shown.map((each) => summaryOf(each, archive, context.community.id)),
      total: archive.countConversations(filter),
      unanswered: archive.countConversations(waiting),
      since: filter.since === undefined ? null : new Date(filter.since).toISOString(),
      channel: archive.channels().find(({ id }) => id === filter.channels?.[0])?.name ?? null,
      partial: isPartial,
    };
  },

  view({ conversations, total, unanswered, since, channel, partial }, filters) {
    const hasPeriod = filters.period ?? filters.since ?? filters.until;
    const usual = hasPeriod || since === null ? {} : { since: dayOf(Date.parse(since)) };
    const where = filterWording({ ...filters, ...usual, channel: channel ?? undefined }, channel);
    const open =
      unanswered === 0
        ? "No question is"
        : `${counted(unanswered, "question")} ${unanswered === 1 ? "is" : "are"}`;
    const view =
      conversations.length === 0
        ? {
            text: `${[total === 0 ? "Nothing was said" : "There was only small talk", ...where].join(", ")}.`,
          }
        : {
            title: ["Catching up", ...where].join(", "),
            text: `${counted(total, "conversation")}. ${open} still open.`,
            items: conversations.map((each) => summaryItem(each)),
          };
    return withNotes(view, partial ? [STILL_READING] : []);
  },
  texts: () => [],
});
