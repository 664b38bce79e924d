import { z } from "zod";
import { STATUSES } from "../../src/archive/conversation-store.ts";
import { exchangesOf } from "../../src/conversations/exchange.ts";
import { summaryOf, summarySchema } from "../../src/conversations/summary.ts";
import { summaryItem } from "../../src/conversations/wording.ts";
import { counted } from "../../src/text/excerpt.ts";
import { QUESTIONS_COMMAND, readConversations, STILL_READING } from "../../src/tool/conversations.ts";
import { filterInputs, filterWording, resolveFilter } from "../../src/tool/message-filter.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { withNotes } from "../../src/view.ts";

export const listConversations = defineCoreTool({
  name: "list_conversations",
  command: "conversations",
  slashCommand: QUESTIONS_COMMAND,
  givesWay: true,
  description: "List conversations, such as the questions that still have no answer.",
  input: z.object({
    status: z.enum(STATUSES).optional().describe("Only questions with this outcome").meta({ filter: true }),
    ...filterInputs,
    limit: z
      .int()
      .min(1)
      .max(1000)
      .default(10)
      .describe("The most conversations to show")
      .meta({ manual: true }),
  }),
  output: z.object({
    /** The unanswered come longest waiting first, and others newest first. */
    conversations: z.array(summarySchema),
    total: z.number(),
    partial: z.boolean().optional(),
  }),
  examples: [
    { request: "which questions are still unanswered?", input: { status: "unanswered" } },
    { request: "who is waiting for an answer in #help?", input: { status: "unanswered", channel: "help" } },
    { request: "any open questions from last week?", input: { status: "unanswered", period: "last week" } },
    {
      request: "show what nobody has answered this week",
      input: { status: "unanswered", period: "this week" },
    },
    { request: "list the open questions", input: { status: "unanswered" } },
    { request: "which ones have been solved?", input: { status: "solved" } },
  ],

  async run({ status, limit, ...filters }, context) {
    const { archive, isPartial } = await readConversations(context);
    archive.requireMessages("list");
    await context.community.refreshLabels();
    const filter = { ...(await resolveFilter(filters, context)), statuses: status && [status] };
    const found = archive.conversations(filter, status === "unanswered" ? "oldest" : "newest", limit);
    return {
      conversations: exchangesOf(found, archive).map((each) =>
        summaryOf(each, archive, context.community.id),
      ),
      total: archive.countConversations(filter),
      partial: isPartial,
    };
  },

  view({ conversations, total, partial }, { status, ...filters }) {
    const noun = status ? `${status} question` : "conversation";
    const where = filterWording(filters, conversations[0]?.opening.channel);
    const order = status === "unanswered" ? "that have waited longest" : "newest";
    const view =
      total === 0
        ? { text: `${[`There are no ${noun}s`, ...where].join(", ")}.` }
        : {
            title: [counted(total, noun), ...where].join(", "),
            items: conversations.map((each) => summaryItem(each)),
            note:
              total > conversations.length
                ? `These are the ${conversations.length} ${order}. A higher limit shows more.`
                : undefined,
          };
    return withNotes(view, partial ? [STILL_READING] : []);
  },
  texts: () => [],
});
