import type { MessageFilter } from "../../src/archive/message-store.ts";
import type { CoreContext } from "../../src/bot/tool.ts";
import { UnknownValue, WinnowError } from "../../src/errors.ts";
import { listSome } from "../../src/text/excerpt.ts";
import { nameKey } from "../../src/text/words.ts";
import { requireTopic } from "../../src/topics/topic.ts";
import { type Period, readPeriod } from "./period.ts";

interface FilterWords {
  channel?: string;
  topic?: string;
  period?: string;
  since?: string;
  until?: string;
}

function requireChannel(channels: string[], name: string): string {
  const found =
    channels.find((channel) => channel === name) ??
    channels.find((channel) => nameKey(channel) === nameKey(name));
  if (found) return found;
  const remedy =
    channels.length > 0 ? `Choose one of: ${listSome(channels)}.` : "Its messages have no channels.";
  throw new UnknownValue(name, `The archive has no channel "${name}". ${remedy}`);
}

async function resolvePeriod({ period, since, until }: FilterWords, locale: string): Promise<Period> {
  const periods = [
    period && (await readPeriod(period, locale)),
    since && (await readPeriod(since, locale, "since")),
    until && (await readPeriod(until, locale, "until")),
  ];
  const resolved: Period = Object.assign({}, ...periods.filter(Boolean));
  if ((resolved.since ?? -Infinity) < (resolved.before ?? Infinity)) return resolved;
  throw new WinnowError("invalid_input", "The period ends before it starts. Swap the two dates.");
}

/** Turns the filters as a member worded them into what the archive knows them by. */
export async function resolveFilter(
  given: FilterWords,
  { community, locale }: CoreContext,
): Promise<MessageFilter> {
  const channel = given.channel && requireChannel(community.archive.messages.channels(), given.channel);
  const topic = given.topic && requireTopic(community.topics, given.topic).topic;
  const period = await resolvePeriod(given, locale);
  if (topic) await community.refreshLabels();
  return { channel: channel || undefined, topic: topic || undefined, ...period };
}
