import { setImmediate as yieldToEvents } from "node:timers/promises";
import { chunk } from "es-toolkit/array";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { DAY_MS } from "../base/durations.ts";
import { zip } from "../base/zip.ts";

const MOST_DAILY_STEPS = 45;
const MOST_STEPS = 60;
/** The latest period is compared with up to this many earlier ones. */
const BASELINE = 12;
/**
 * A topic is rising if its latest count passes three thresholds: a minimum, a multiple of its usual count,
 * and a number of standard deviations.
 */
const RISING = { count: 5, factor: 1.5, deviations: 2.5 };

export interface TopicTrend {
  topic: string;
  total: number;
  /** One for each step. */
  counts: number[];
  /** The topic's conversations in the latest period, and on average in the earlier ones. */
  latest: number;
  usual: number;
  isRising: boolean;
}

/** Times are milliseconds since 1970. */
export interface Trends {
  since: number;
  before: number;
  stepDays: number;
  /** The length of the latest period. */
  latestDays: number;
  total: number;
  /** The largest first. */
  topics: TopicTrend[];
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * A busy week lifts every topic, so the topic's share of all conversations must have grown too. Some topics come in
 * bursts, so the count must also beat every earlier period.
 */
function riseOf(
  counts: number[],
  totals: number[],
  latestSteps: number,
): Pick<TopicTrend, "latest" | "usual" | "isRising"> {
  const stretchesOf = (values: number[]): number[] =>
    chunk(values.toReversed(), latestSteps)
      .filter(({ length }) => length === latestSteps)
      .map(sum);
  // A gap in the archive says nothing of what is usual.
  const [now, ...earlier] = zip(stretchesOf(counts), stretchesOf(totals))
    .filter(([, total]) => total > 0)
    .slice(0, 1 + BASELINE);
  const [latest, latestTotal] = now ?? [0, 0];
  const before = earlier.map(([count]) => count);
  const usual = sum(before) / (before.length || 1);
  const growth = latestTotal / sum(earlier.map(([, total]) => total));
  const expected = sum(before) * growth;
  const deviations = (latest - expected) / Math.sqrt(expected * (1 + growth) + 1);
  const isHigh = latest >= Math.max(RISING.count, RISING.factor * usual) && latest > Math.max(...before);
  return { latest, usual, isRising: isHigh && deviations >= RISING.deviations };
}

/**
 * Counts the conversations that open in each of some equal steps, by topic. The steps are measured back from the end,
 * so that the latest is complete. Undefined if no message has a time.
 */
export async function trendsIn(archive: ArchiveReader, within: MessageFilter): Promise<Trends | undefined> {
  const filter: MessageFilter = { ...within, onlyLeads: true };
  const span = archive.span(filter);
  if (!span) {
    return undefined;
  }
  const [since, before] = [span.first, span.last + 1];
  const days = (before - since) / DAY_MS;
  const stepDays = days <= MOST_DAILY_STEPS ? 1 : 7 * Math.ceil(days / 7 / MOST_STEPS);
  const steps: Map<string | null, number>[] = [];
  for (let end = before; end > since; end -= stepDays * DAY_MS) {
    steps.unshift(
      archive.countsByTopic({ ...filter, since: Math.max(since, end - stepDays * DAY_MS), before: end }),
    );
    await yieldToEvents();
  }

  const totals = steps.map((step) => sum([...step.values()]));
  const latestSteps = stepDays === 1 && days >= 14 ? 7 : 1;
  const names = new Set(steps.flatMap((step) => [...step.keys()].flatMap((topic) => topic ?? [])));
  const topics = [...names].sort().map((topic) => {
    const counts = steps.map((step) => step.get(topic) ?? 0);
    return { topic, total: sum(counts), counts, ...riseOf(counts, totals, latestSteps) };
  });
  return {
    since,
    before,
    stepDays,
    latestDays: latestSteps * stepDays,
    total: sum(totals),
    topics: topics.sort((a, b) => b.total - a.total),
  };
}
