import type { ParsedResult } from "chrono-node";
import { WEEK_MS } from "../../base/durations.ts";

/** How far before a weekday its sentence is read. */
const REACH = 120;
const DEADLINE = /\b(?:by|before|until|till|due|due on) $/i;
const PLAN = /\b(?:will|shall|let['’]s|can we|could we|going to)\b|['’]ll\b/i;
const PAST = /\b(?:was|were|did|had|since|last|past|\p{L}{3,20}ed)\b/iu;

/**
 * The ISO date, a week later if it is the weekday of a deadline or a plan and lies in the past. chrono takes the nearest
 * such day, which on a Monday makes "by Friday" three days ago.
 */
export function upcoming(
  iso: string,
  { index, text: written, start }: ParsedResult,
  text: string,
  now: Date,
): string {
  const day = Date.parse(iso.slice(0, 10));
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  if (!start.isCertain("weekday") || start.isCertain("day") || day >= today) {
    return iso;
  }
  const before =
    text
      .slice(Math.max(0, index - REACH), index)
      .split(/[.!?\n]/)
      .at(-1) ?? "";
  const looksAhead = (DEADLINE.test(before) || PLAN.test(before)) && !PAST.test(`${before} ${written}`);
  return looksAhead ? new Date(day + WEEK_MS).toISOString().slice(0, 10) + iso.slice(10) : iso;
}
