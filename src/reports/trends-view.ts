import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { WEEK_MS } from "../base/durations.ts";
import { counted, share } from "../text/excerpt.ts";
import type { View } from "../view.ts";
import { sum, trendsIn } from "./trends.ts";
import { periodOf, riseText } from "./wording.ts";

const USUAL_WEEKS = 12;
const SHOWN_TOPICS = 9;

/** What is rising, and the largest topics. Without a period it takes the last twelve weeks that have messages. */
export async function trendsView(archive: ArchiveReader, filter: MessageFilter): Promise<View> {
  const last = archive.span(filter)?.last ?? 0;
  const trends = await trendsIn(archive, {
    ...filter,
    since: filter.since ?? last + 1 - USUAL_WEEKS * WEEK_MS,
  });
  if (!trends) {
    return { text: "There are no dated messages there. Try a longer period, or another channel." };
  }
  const title = `Topics, ${periodOf(trends)}`;
  const unsorted = 1 - sum(trends.topics.map(({ total }) => total)) / trends.total;
  const note = `${counted(trends.total, "message")}, of which ${share(unsorted)} fit no topic.${unsorted > 0.5 ? " /winnow discover finds what those are about." : ""}`;
  const shown = trends.topics
    .toSorted((a, b) => Number(b.isRising) - Number(a.isRising))
    .slice(0, SHOWN_TOPICS);
  if (shown.length === 0) {
    return { title, note };
  }
  const { drawChart } = await import("./chart.ts");
  return {
    title,
    text: shown.some(({ isRising }) => isRising) ? undefined : "No topic is rising.",
    fields: shown.map((trend) => ({
      label: trend.topic,
      value: trend.isRising ? `Rising: ${riseText(trend, trends)}.` : counted(trend.total, "message"),
    })),
    note,
    picture: await drawChart(trends, shown),
  };
}
