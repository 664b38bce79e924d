import { counted } from "../text/excerpt.ts";
import type { TopicTrend, Trends } from "./trends.ts";

const dates = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium" });

export const dayOf = (time: number): string => dates.format(time);

export const periodOf = ({ since, before }: Trends): string => `${dayOf(since)} to ${dayOf(before - 1)}`;

/** Such as "week" or "3 weeks". */
export function lengthOf(days: number): string {
  return days === 1 ? "day" : days === 7 ? "week" : `${days / 7} weeks`;
}

export function riseText({ latest, usual }: TopicTrend, { latestDays }: Trends): string {
  return `${counted(latest, "conversation")} in the last ${lengthOf(latestDays)}, up from ${usual < 0.5 ? "none" : `about ${Math.round(usual)}`}`;
}
