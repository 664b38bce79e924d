import { uniqBy } from "es-toolkit/array";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { type Encoder, encodeOne } from "../encoder/encoder.ts";
import { readingGists } from "../encoder/gists.ts";
import { type Exchange, exchangesOf, sourceOf } from "./exchange.ts";
import type { JudgeModels } from "./judge.ts";
import { type Asked, crowdingOf, type Match, type MatchModels, match } from "./match.ts";
import { jointVector } from "./replies.ts";
import { turnsOf } from "./roles.ts";
import { utteranceOf } from "./utterance.ts";

/** The chances at which a match counts, chosen on the training and development logs. */
export const SURE = {
  /** For `answer`: that an earlier question is the same, and that a passage answers it. */
  same: 0.65,
  covers: 0.5,
  /** For a suggestion, which nobody asked for: that the earlier answer helps, and that a passage does. */
  helps: 0.8,
  coversUnasked: 0.85,
  /** Short of sure, for a conversation that is offered as related. */
  related: 0.15,
  /** That a question does not say what is wanted. */
  vague: 0.5,
};
/** Questions that the search gives, and of those with and without an answer, how many are compared closely. */
const CANDIDATES = { found: 40, answered: 10, open: 3 };

export const isVague = ({ vagueness }: Pick<Asked, "vagueness">): boolean => vagueness >= SURE.vague;

export interface EarlierQuestion extends Match {
  exchange: Exchange;
}

/** A question that is in no archive, as one that is typed into a command. */
export async function askedIn(text: string, models: JudgeModels & { encoder: Encoder }): Promise<Asked> {
  const { vector } = await encodeOne(readingGists(models.encoder), text);
  const parts = [utteranceOf({ id: "", author: null, ts: null, text, vector })];
  return { parts, vagueness: turnsOf(parts, models.roles, models.usesVectors)[0]?.roles.isVague ?? 0 };
}

/** The earlier questions that are most like this one, the likeliest first. */
export async function earlierQuestions(
  asked: Asked,
  archive: ArchiveReader,
  models: MatchModels,
  {
    filter = {},
    most = CANDIDATES.answered,
    leastCrowding = models.encoder.thresholds.answer.leastCrowding,
  }: { filter?: MessageFilter; most?: number; leastCrowding?: number } = {},
): Promise<EarlierQuestion[]> {
  const vector = jointVector(asked.parts);
  const answered = Math.max(most, CANDIDATES.answered);
  const limit = Math.max(CANDIDATES.found, 4 * most);
  const hits = await archive.nearest(vector, limit, { ...filter, onlyQuestions: true });
  const conversations = uniqBy(
    hits.flatMap(({ channel, id }) => archive.conversationOf({ channel: channel ?? "", id }) ?? []),
    ({ lead }) => lead,
  );
  const exchanges = exchangesOf(
    [
      ...conversations.filter(({ best }) => best !== null).slice(0, answered),
      ...conversations.filter(({ best }) => best === null).slice(0, CANDIDATES.open),
    ],
    archive,
  );
  const crowding = crowdingOf(
    hits.map((hit) => models.closeness(hit.vector, vector)),
    leastCrowding,
  );
  // Two members who both say "I need help" have not asked the same.
  return exchanges
    .filter(({ conversation }) => !(isVague(asked) && isVague(conversation)))
    .map((exchange) => ({ exchange, ...match(asked, crowding, sourceOf(exchange), models) }))
    .sort((a, b) => b.same + b.helps - (a.same + a.helps));
}
