import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { WEEK_MS } from "../base/durations.ts";
import { counted, share } from "../text/excerpt.ts";
import type { View } from "../view.ts";
import { sum, type TopicTrend, type Trends, trendsIn } from "./trends.ts";
import { periodOf, riseText } from "./wording.ts";

const USUAL_WEEKS = 12;
const SHOWN_TOPICS = 9;

/** Without a period, it takes the last twelve weeks that have messages. */
export function recentTrends(archive: ArchiveReader, filter: MessageFilter): Promise<Trends | undefined> {
  const last = archive.span(filter)?.last ?? 0;
  return trendsIn(archive, { ...filter, since: filter.since ?? last + 1 - USUAL_WEEKS * WEEK_MS });
}

const shownOf = ({ topics }: Trends): TopicTrend[] =>
  topics.toSorted((a, b) => Number(b.isRising) - Number(a.isRising)).slice(0, SHOWN_TOPICS);

/** What is rising, and the largest topics. */
export function trendsView(trends: Trends | undefined): View {
  if (!trends) {
    return { text: "There are no dated messages there. Try a longer period, or another channel." };
  }
  const title = `Topics, ${periodOf(trends)}`;
  const unsorted = 1 - sum(trends.topics.map(({ total }) => total)) / trends.total;
  const note = `${counted(trends.total, "conversation")}, of which ${share(unsorted)} fit no topic.${unsorted > 0.5 ? " /winnow discover finds what those are about." : ""}`;
  const shown = shownOf(trends);
  if (shown.length === 0) {
    return { title, note };
  }
  return {
    title,
    text: shown.some(({ isRising }) => isRising) ? undefined : "No topic is rising.",
    fields: shown.map((trend) => ({
      label: trend.topic,
      value: trend.isRising ? `Rising: ${riseText(trend, trends)}.` : counted(trend.total, "conversation"),
    })),
    note,
  };
}

/** The same, with a chart. */
export async function chartedView(trends: Trends | undefined): Promise<View> {
  if (!trends?.topics.length) {
    return trendsView(trends);
  }
  const { drawChart } = await import("./chart.ts");
  return { ...trendsView(trends), picture: await drawChart(trends, shownOf(trends)) };
}
