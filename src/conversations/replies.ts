import { weightedCentroid } from "../math/vector.ts";
import type { Closeness } from "./closeness.ts";
import type { Turn } from "./roles.ts";
import { flags, mentions, scaled, sharedStems, type Utterance } from "./utterance.ts";

/** A message that might answer the question, with the answer picker's inputs. */
export interface Reply {
  turn: Turn;
  numbers: number[];
}

/** The meaning of a few messages together. A long one counts for more than a short one. */
export const jointVector = (messages: Utterance[]): Float32Array =>
  weightedCentroid(messages.map(({ vector, words }) => [vector, words.length + 1]));

export const jointStems = (messages: Utterance[]): Set<string> =>
  new Set(messages.flatMap(({ stems }) => [...stems]));

/** Whether the message is meant for the other one's author. */
export const isMeantFor = (message: Utterance, other: Utterance): boolean =>
  message.replyTo === other.id || (other.name !== "" && mentions(message, other));

const highest = (turns: Turn[], role: keyof Turn["roles"]): number =>
  Math.max(0, ...turns.map(({ roles }) => roles[role]));

/** How the asker took the reply. `later` are the messages after it. */
function reception(reply: Turn, later: Turn[]): number[] {
  const byAsker = later.filter(({ isByAsker }) => isByAsker);
  const toAuthor = byAsker.filter((turn) => isMeantFor(turn, reply));
  const [next] = byAsker;
  const between = next ? later.slice(0, later.indexOf(next)) : later;
  return [
    ...flags(next, next?.hasQuestionMark, toAuthor.length > 0),
    next?.roles.accepts ?? 0,
    next?.roles.rejects ?? 0,
    highest(byAsker, "accepts"),
    highest(byAsker, "rejects"),
    highest(toAuthor, "accepts"),
    highest(toAuthor, "rejects"),
    highest(between, "answers"),
    scaled(byAsker.length),
  ];
}

/** How the reply stands among the others. */
function standing(reply: Turn, earlier: Turn[], later: Turn[]): number[] {
  const isOwn = (turn: Turn | undefined): boolean =>
    reply.speaker !== null && turn?.speaker === reply.speaker;
  const [before, after] = [earlier.at(-1), later[0]];
  const bystanders = earlier.filter((turn) => !turn.isByAsker && !isOwn(turn));
  return [
    ...flags(isOwn(before), isOwn(after), earlier.some(isOwn)),
    ...flags(bystanders.some((turn) => isMeantFor(reply, turn))),
    isOwn(before) ? (before?.roles.answers ?? 0) : 0,
    isOwn(after) ? (after?.roles.answers ?? 0) : 0,
    highest(earlier, "answers"),
    highest(later, "answers"),
    highest(later.filter(isOwn), "answers"),
    highest(earlier, "accepts"),
    highest(earlier, "rejects"),
    scaled(earlier.length),
    scaled(bystanders.length),
    scaled(later.length),
  ];
}

/** Every message after the start of the question that is no part of it. */
export function repliesTo(question: Turn[], turns: Turn[], closeness: Closeness): Reply[] {
  const start = turns.findIndex((turn) => question.includes(turn));
  const replies = turns.slice(start).filter((turn) => !question.includes(turn));
  const [vector, stems] = [jointVector(question), jointStems(question)];
  const nearness = replies.map((turn) => closeness(turn.vector, vector));
  const nearest = Math.max(...nearness.filter((_, index) => !replies[index]?.isByAsker), 0);
  return replies.map((turn, index) => {
    const [earlier, later] = [replies.slice(0, index), replies.slice(index + 1)];
    const [near = 0, { answers, accepts }] = [nearness[index], turn.roles];
    const numbers = [
      ...flags(turn.isByAsker, turn.hasQuestionMark, turn.tokens.includes("<link>")),
      answers,
      Math.log((answers + 1e-3) / (1.001 - answers)) / 4,
      accepts,
      2 * near,
      2 * (near - nearest),
      scaled(sharedStems(turn.stems, stems)),
      scaled(turn.words.length),
      scaled(turn.stems.size),
      Math.min(...question.map(({ roles }) => roles.isVague)),
      ...reception(turn, later),
      ...standing(turn, earlier, later),
    ];
    return { turn, numbers };
  });
}
