import { z } from "zod";
import type { Trends } from "../../src/reports/trends.ts";
import { recentTrends, trendsView } from "../../src/reports/trends-view.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { readConversations, STILL_READING } from "../../src/tool/conversations.ts";
import { type FilterWords, filterInputs, resolveFilter } from "../../src/tool/message-filter.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { withNotes } from "../../src/view.ts";

const output = z.object({
  /** The largest first. Every count is of conversations. */
  topics: z.array(
    z.object({
      topic: z.string(),
      total: z.number(),
      /** One for each step of `step_days`. */
      counts: z.array(z.number()),
      /** In the last `latest_days`, and on average in earlier periods of that length. */
      latest: z.number(),
      usual: z.number(),
      is_rising: z.boolean(),
    }),
  ),
  total: z.number(),
  /** The times of the first conversation and the last. Null where no message has a time. */
  since: z.string().nullable(),
  until: z.string().nullable(),
  step_days: z.number(),
  latest_days: z.number(),
  partial: z.boolean().optional(),
});

function trendsOf({
  topics,
  total,
  since,
  until,
  step_days,
  latest_days,
}: z.infer<typeof output>): Trends | undefined {
  return since === null || until === null
    ? undefined
    : {
        topics: topics.map((topic) => ({ ...topic, isRising: topic.is_rising })),
        total,
        since: Date.parse(since),
        before: Date.parse(until) + 1,
        stepDays: step_days,
        latestDays: latest_days,
      };
}

export async function readTrends(
  filters: FilterWords,
  context: CoreContext,
): Promise<{ trends: Trends | undefined; isPartial: true | undefined }> {
  const { archive, isPartial } = await readConversations(context);
  archive.requireMessages("chart");
  await context.community.refreshLabels();
  return { trends: await recentTrends(archive, await resolveFilter(filters, context)), isPartial };
}

export const showTrends = defineCoreTool({
  name: "show_trends",
  command: "trends",
  givesWay: true,
  description: "Show which topics are rising, and how much each is talked about.",
  input: z.object({ period: filterInputs.period, channel: filterInputs.channel }),
  output,
  examples: [
    { request: "which topics are rising?", input: {} },
    { request: "what is trending in #help?", input: { channel: "help" } },
    { request: "show the trends for this year", input: { period: "this year" } },
    { request: "is anything coming up more than usual?", input: {} },
    { request: "which topics are growing or getting more popular?", input: {} },
  ],

  async run(filters, context) {
    const { trends, isPartial } = await readTrends(filters, context);
    return {
      topics: trends?.topics.map((topic) => ({ ...topic, is_rising: topic.isRising })) ?? [],
      total: trends?.total ?? 0,
      since: trends ? new Date(trends.since).toISOString() : null,
      until: trends ? new Date(trends.before - 1).toISOString() : null,
      step_days: trends?.stepDays ?? 1,
      latest_days: trends?.latestDays ?? 1,
      partial: isPartial,
    };
  },

  view: (result) => withNotes(trendsView(trendsOf(result)), result.partial ? [STILL_READING] : []),
  texts: () => [],
});
