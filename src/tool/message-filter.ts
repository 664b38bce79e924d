import { z } from "zod";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { UnknownValue, WinnowError } from "../base/errors.ts";
import { DEFAULT_LOCALE } from "../settings.ts";
import { listSome } from "../text/excerpt.ts";
import { type Period, readPeriod } from "../text/period.ts";
import { titleKey } from "../text/words.ts";
import { requireTopic } from "../topics/topic.ts";
import type { CoreContext } from "./context.ts";

const MOST_CHARACTERS = 200;
/** A refinement, since a `maxLength` would become part of the model's prompt and grammar. */
const shortText = z
  .string()
  .refine((text) => text.length <= MOST_CHARACTERS, `is over ${MOST_CHARACTERS} characters`)
  .optional();

/** The filters for what is about subjects, and never about a person. */
export const subjectFilterInputs = {
  period: shortText
    .describe('Only from this time, such as "last week" or "March 2025"')
    .meta({ quoted: true, filter: true }),
  channel: shortText.describe("Only in this channel").meta({ quoted: true, names: "channel", filter: true }),
  topic: shortText
    .describe("Only messages sorted into this topic")
    .meta({ quoted: true, names: "topic", filter: true }),
  since: shortText.describe("Only from this day on").meta({ manual: true, filter: true }),
  until: shortText.describe("Only up to and including this day").meta({ manual: true, filter: true }),
};

/** Input fields for a part of the archive, which `resolveFilter` reads. */
export const filterInputs = {
  ...subjectFilterInputs,
  author: shortText.describe("Only from this member").meta({ quoted: true, isRecent: true, filter: true }),
};

export interface FilterWords {
  channel?: string;
  topic?: string;
  author?: string;
  period?: string;
  since?: string;
  until?: string;
}

/**
 * The filters as a title shows them. A channel goes by `shownChannel`, its name in a result, since what was typed
 * may be an id.
 */
export function filterWording(given: FilterWords, shownChannel: string | null | undefined): string[] {
  const { channel, topic, author, period, since, until } = given;
  return [
    channel && (shownChannel ? `in #${shownChannel}` : "in that channel"),
    topic && `in ${topic}`,
    author && `by ${author.replace(/^@/, "")}`,
    period,
    since && `since ${since}`,
    until && `until ${until}`,
  ].flatMap((words) => words || []);
}

/** The ids of the channels with this name or id, and of the private threads in them. */
function channelsCalled(wanted: string, archive: ArchiveReader): string[] {
  const channels = archive.channels();
  const exact = channels.filter(({ id, name }) => id === wanted || name === wanted);
  const found = exact.length > 0 ? exact : channels.filter(({ name }) => titleKey(name) === titleKey(wanted));
  const ids = found.map(({ id }) => id);
  const threads = channels.filter(({ parent }) => parent === wanted || ids.includes(parent ?? ""));
  if (found.length + threads.length > 0) {
    return [...ids, ...threads.map(({ id }) => id)];
  }
  const names = channels.map(({ name }) => name).sort();
  const remedy = names.length > 0 ? `Choose one of: ${listSome(names)}.` : "The messages have no channels.";
  // Others may read the answer, and may not know the name of a private channel.
  const problem = archive.isLimited
    ? "I cannot search that channel from here."
    : `There is no channel "${wanted}" to search.`;
  throw new UnknownValue(wanted, `${problem} ${remedy}`);
}

async function resolvePeriod({ period, since, until }: FilterWords, locale: string): Promise<Period> {
  const periods = [
    period && (await readPeriod(period, locale)),
    since && (await readPeriod(since, locale, "since")),
    until && (await readPeriod(until, locale, "until")),
  ];
  const resolved: Period = Object.assign({}, ...periods.filter(Boolean));
  if ((resolved.since ?? -Infinity) < (resolved.before ?? Infinity)) {
    return resolved;
  }
  throw new WinnowError("usage", "The period ends before it starts. Swap the two dates.");
}

/** Converts the filters from a member's words to ids and times. */
export async function resolveFilter(
  given: FilterWords,
  { community, locale = DEFAULT_LOCALE, readArchive }: CoreContext,
): Promise<MessageFilter> {
  const channels = given.channel ? channelsCalled(given.channel, await readArchive()) : undefined;
  const topic = given.topic && requireTopic(community.topics, given.topic).topic;
  const author = given.author?.trim().replace(/^<@!?(\w+)(?:\|.*)?>$|^@/, "$1") || undefined;
  const period = await resolvePeriod(given, locale);
  if (topic) {
    await community.refreshLabels();
  }
  return { channels, topic: topic || undefined, author, ...period };
}
