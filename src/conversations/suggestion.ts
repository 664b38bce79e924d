import type { StoredConversation } from "../archive/conversation-store.ts";
import type { ArchivedMessage } from "../archive/message-store.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { type Answer, earlierAnswer, passageAnswer } from "./answers.ts";
import { coveringPassages } from "./documents/cover.ts";
import type { Exchange } from "./exchange.ts";
import { earlierQuestions, isVague, SURE } from "./find-answers.ts";
import type { ConversationModels } from "./models.ts";
import { utteranceOf } from "./utterance.ts";

export interface Suggestion {
  answer: Answer;
  /** The `seq` of all that it quotes. */
  quoted: { messages: number[]; passage?: number };
}

export interface NewQuestion {
  conversation: StoredConversation;
  /** The messages that state it. */
  own: ArchivedMessage[];
  community: string;
}

const speakerOf = ({ member, author }: ArchivedMessage): string | null => member ?? author;

/** The earlier asker only went on talking, and never said that they had solved it. */
const isMonologue = ({ lead, best, conversation }: Exchange): boolean =>
  best !== undefined && speakerOf(best) === speakerOf(lead) && conversation.status !== "solved";

/** What is sure enough to be offered unasked. A wrong suggestion costs far more than a missed one. */
export async function suggestionFor(
  { conversation, own, community }: NewQuestion,
  archive: ArchiveReader,
  models: ConversationModels,
): Promise<Suggestion | undefined> {
  const asked = { parts: own.map(utteranceOf), vagueness: conversation.vagueness };
  const asker = asked.parts[0]?.speaker;
  if (asker === undefined || isVague(asked)) {
    return undefined;
  }
  const [found] = await coveringPassages(asked, archive.passages(), models);
  if (found && found.covers >= SURE.coversUnasked) {
    return { answer: passageAnswer(found), quoted: { messages: [], passage: found.passage.seq } };
  }
  const leastCrowding = models.encoder.thresholds.answer.crowdingUnasked;
  // Somebody who asks again has seen the earlier answer, and it has not helped them.
  const earlier = (await earlierQuestions(asked, archive, models, { leastCrowding })).find(
    ({ exchange, same, helps }) =>
      same >= SURE.same &&
      helps >= SURE.helps &&
      speakerOf(exchange.lead) !== asker &&
      !isVague(exchange.conversation) &&
      !isMonologue(exchange),
  );
  const [answer] = earlier ? earlierAnswer(earlier, community) : [];
  const messages = earlier
    ? [...earlier.exchange.conversation.question, ...earlier.exchange.conversation.answer]
    : [];
  return answer && { answer, quoted: { messages } };
}
