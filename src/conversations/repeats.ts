import { setImmediate as yieldToEvents } from "node:timers/promises";
import { chunk, maxBy } from "es-toolkit/array";
import type { StoredConversation } from "../archive/conversation-store.ts";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { zip } from "../base/zip.ts";
import { Matrix } from "../math/matrix.ts";
import { nearestNeighbours } from "../math/neighbours.ts";
import { type CoverModels, coveringPassages } from "./documents/cover.ts";
import { type Exchange, exchangesOf, sourceOf } from "./exchange.ts";
import { earlierQuestions, isVague, SURE } from "./find-answers.ts";
import { crowdingOf, type MatchModels, match } from "./match.ts";
import { jointVector } from "./replies.ts";

/** How many of the latest questions are read, how many others each is compared with, and how many groups are tried. */
const MOST = { questions: 3000, neighbours: 30, groups: 60 };

/** A question that several people have asked. */
export interface Repeat {
  /** The wording that is nearest to the others. */
  typical: Exchange;
  askers: number;
  /** The best answer that the archive has, from any time. */
  answered: Exchange | undefined;
  /** Whether a document answers it. Undefined where there are no documents. */
  isDocumented: boolean | undefined;
}

const askerOf = ({ lead }: Exchange): string | number => lead.member ?? lead.author ?? lead.seq;

/** Reads a few at a time, so as not to hold the event loop. */
async function exchangesInTurns(stored: StoredConversation[], archive: ArchiveReader): Promise<Exchange[]> {
  const exchanges: Exchange[] = [];
  for (const some of chunk(stored, 200)) {
    exchanges.push(...exchangesOf(some, archive));
    await yieldToEvents();
  }
  return exchanges;
}

/** Each question with the most neighbours takes those that the matcher finds the same. It comes first in its group. */
async function groupsIn(questions: Exchange[], models: MatchModels): Promise<Exchange[][]> {
  const { repeat, leastCrowding } = models.encoder.thresholds.answer;
  const sources = questions.map(sourceOf);
  const vectors = sources.map(({ parts }) => jointVector(parts));
  const neighbours =
    questions.length > 1 ? await nearestNeighbours(Matrix.fromRows(vectors), MOST.neighbours) : [];
  const all = zip(questions, zip(sources, vectors)).map(([exchange, [source, vector]]) => ({
    exchange,
    source,
    vector,
  }));
  const hubs = zip(neighbours, all.slice(0, neighbours.length))
    .map(([nearest, hub]) => {
      const others = nearest.flatMap(({ index }) => all[index] ?? []);
      const closeness = others.map(({ vector }) => models.closeness(vector, hub.vector));
      return {
        hub,
        near: others.filter((_, index) => (closeness[index] ?? 0) >= repeat),
        crowding: crowdingOf(closeness, leastCrowding),
      };
    })
    .sort((a, b) => b.near.length - a.near.length);

  const taken = new Set<Exchange>();
  const groups: Exchange[][] = [];
  for (const { hub, near, crowding } of hubs) {
    const free = near.filter(({ exchange }) => !taken.has(exchange));
    if (groups.length < MOST.groups && free.length > 0 && !taken.has(hub.exchange)) {
      const same = free.filter(({ source }) => match(hub.source, crowding, source, models).same >= SURE.same);
      const group = [hub.exchange, ...same.map(({ exchange }) => exchange)];
      groups.push(group);
      for (const exchange of group) {
        taken.add(exchange);
      }
    }
  }
  return groups;
}

async function bestAnswer(
  typical: Exchange,
  group: Exchange[],
  archive: ArchiveReader,
  models: MatchModels,
): Promise<Exchange | undefined> {
  const found = await earlierQuestions(sourceOf(typical), archive, models);
  const sure = found.find(({ exchange, same }) => exchange.best && same >= SURE.same);
  return (
    sure?.exchange ??
    maxBy(
      group.filter(({ best }) => best),
      ({ conversation }) => conversation.confidence,
    )
  );
}

/** The questions that the most people asked, the most repeated first. */
export async function repeatedQuestions(
  filter: MessageFilter,
  archive: ArchiveReader,
  models: MatchModels & CoverModels,
): Promise<Repeat[]> {
  const stored = archive
    .conversations({ ...filter, statuses: ["unanswered", "answered", "solved"] }, "newest", MOST.questions)
    .filter((conversation) => !isVague(conversation));
  const passages = archive.passages();
  const repeats: Repeat[] = [];
  for (const group of await groupsIn(await exchangesInTurns(stored, archive), models)) {
    const [typical, askers] = [group[0], new Set(group.map(askerOf)).size];
    if (typical && askers > 1) {
      const [found] = await coveringPassages(sourceOf(typical), passages, models);
      const answered = await bestAnswer(typical, group, archive, models);
      repeats.push({ typical, askers, answered, isDocumented: found && found.covers >= SURE.covers });
    }
  }
  return repeats.sort((a, b) => b.askers - a.askers);
}
