import Mustache from "mustache";
import { distinctiveTerms } from "../archive/distinctive-terms.ts";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchivedMessage } from "../archive/message-store.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { WinnowError } from "../base/errors.ts";
import { packageFile } from "../base/package-file.ts";
import { showcase } from "../discovery/representatives.ts";
import { readTextFile } from "../files/text-file.ts";
import { spread } from "../math/random.ts";
import { centroid } from "../math/vector.ts";
import { counted, excerpt, share } from "../text/excerpt.ts";
import { gistOf } from "../text/gist.ts";
import { backgroundOf, newTerms } from "../text/keywords.ts";
import type { CoreContext } from "../tool/context.ts";
import { readConversations } from "../tool/conversations.ts";
import { FillerDetector } from "../topics/filler.ts";
import { printable } from "../view.ts";
import { drawMap, type Mapped } from "./map-drawing.ts";
import { questionFigures, type RepeatShown } from "./questions.ts";
import { type Trends, trendsIn } from "./trends.ts";
import { dayOf, lengthOf, periodOf, riseText } from "./wording.ts";

/** Sample sizes, in conversations: those read, those on the map, and those for a topic's keywords and examples. */
const SAMPLE = { all: 8000, map: 2500, topic: 300 };
const SHOWN = { keywords: 8, examples: 4, repeats: 12, characters: 220 };
const BAR_HEIGHT = 40;
/** Stepping by this angle keeps the largest number of hues distinct. */
const GOLDEN_ANGLE = 137.5;

/** Conversations of no topic may be most of a chat, but take at most a fifth of the map. */
function mapped(messages: Mapped[]): Mapped[] {
  const sorted = spread(
    messages.filter(({ topic }) => topic !== null),
    0.8 * SAMPLE.map,
  );
  return [
    ...sorted,
    ...spread(
      messages.filter(({ topic }) => topic === null),
      0.2 * SAMPLE.map,
    ),
  ];
}

function barsOf(topic: string, trends: Trends | undefined): object | undefined {
  const trend = trends?.topics.find((each) => each.topic === topic);
  if (!trends || !trend) {
    return undefined;
  }
  const highest = Math.max(...trend.counts);
  return {
    steps: trend.counts.length,
    bars: trend.counts.map((count, x) => ({ x, count, tall: ((BAR_HEIGHT * count) / highest).toFixed(1) })),
    first: dayOf(trends.since),
    last: dayOf(trends.before - 1),
    peak: `at most ${highest.toLocaleString("en")} ${trends.stepDays > 7 ? "in" : "a"} ${lengthOf(trends.stepDays)}`,
    rise: trend.isRising && riseText(trend, trends),
  };
}

async function questionsPart(
  filter: MessageFilter,
  archive: ArchiveReader,
  { conversations }: CoreContext,
): Promise<object | undefined> {
  const figures = await questionFigures(filter, archive, await conversations.models());
  const list = (heading: string, repeats: RepeatShown[]): object[] =>
    repeats.length > 0 ? [{ heading, repeats: repeats.slice(0, SHOWN.repeats) }] : [];
  return (
    figures && {
      figures: figures.summary,
      lists: [
        ...list("The most repeated", figures.answered),
        ...list("Repeated, and never answered", figures.unanswered),
      ],
    }
  );
}

/**
 * One HTML page that needs nothing else. It runs no script and loads nothing, and the template escapes every
 * value. It is about topics, so it has no authors, and names are taken out of what it quotes.
 */
export async function writeReport(within: MessageFilter, context: CoreContext): Promise<string> {
  const filter: MessageFilter = { ...within, onlyLeads: true };
  const { community, encoder, signal } = context;
  const { archive } = await readConversations(context);
  archive.requireMessages("report on");
  await community.refreshLabels();
  const total = archive.count(filter);
  if (total === 0) {
    throw new WinnowError(
      "invalid_input",
      "There are no messages there. Try a longer period, or another channel.",
    );
  }
  const counts = archive.countsByTopic(filter);
  const countOf = (topic: string | null): number => counts.get(topic) ?? 0;
  const topics = community.topics
    .filter(({ topic }) => countOf(topic) > 0)
    .sort((a, b) => countOf(b.topic) - countOf(a.topic));

  const sample = await archive.sample(filter, SAMPLE.all);
  const { isName, commonWords } = archive;
  const nameless = (messages: ArchivedMessage[]): Mapped[] =>
    messages.map(({ text, vector, topic }) => ({ text: printable(gistOf(text, isName)), vector, topic }));
  const chat = await (await FillerDetector.load(encoder)).without(nameless(sample));
  const background = backgroundOf(chat.map(({ text }) => text));
  const trends = await trendsIn(archive, filter);

  const cards = [];
  for (const [group, { topic, description }] of topics.entries()) {
    signal?.throwIfAborted();
    const messages = nameless(await archive.sample({ ...filter, topic }, SAMPLE.topic));
    const centre = centroid(messages.map(({ vector }) => vector));
    const terms = await distinctiveTerms(
      messages.map(({ text }) => text),
      centre,
      { encoder, archive: background },
    );
    cards.push({
      group: String(group),
      hue: Math.round((30 + group * GOLDEN_ANGLE) % 360),
      lightness: [58, 70, 48][group % 3],
      topic,
      description: description ?? "",
      size: `${counted(countOf(topic), "conversation")}, ${share(countOf(topic) / total)}`,
      trend: barsOf(topic, trends) ?? false,
      keywords: newTerms(
        terms.map(({ term }) => term),
        commonWords.join(" "),
      ).slice(0, SHOWN.keywords),
      examples: showcase(messages, centre, SHOWN.examples).map(({ text }) => excerpt(text, SHOWN.characters)),
    });
  }

  const rising = trends?.topics.filter(({ isRising }) => isRising) ?? [];
  return Mustache.render(readTextFile(packageFile("data/report.html.mustache")), {
    summary: [counted(total, "conversation"), trends && periodOf(trends)].filter(Boolean).join(", "),
    topicCount: counted(topics.length, "topic"),
    unsorted: share(countOf(null) / total),
    hasOnlyStarterTopics: community.hasOnlyStarterTopics,
    questions: await questionsPart(within, archive, context),
    hasRising: rising.length > 0,
    map: await drawMap(
      mapped(chat),
      topics.map(({ topic }) => topic),
    ),
    cards,
  });
}
