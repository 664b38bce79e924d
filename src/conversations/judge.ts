import { maxBy } from "es-toolkit/array";
import { sigmoid } from "../math/logistic.ts";
import type { Network } from "../math/network.ts";
import type { Closeness } from "./closeness.ts";
import { isMeantFor, repliesTo } from "./replies.ts";
import { type Turn, turnsOf } from "./roles.ts";
import type { Utterance } from "./utterance.ts";

/** The chances at which the models are believed, chosen on the development logs. */
export const BELIEVED = {
  question: 0.42,
  answer: 0.4,
  /** When a person has said that the question is solved, a far weaker reply is taken as what solved it. */
  confirmedAnswer: 0.2,
  /** For a message next to the answer, by the same author. */
  restOfAnswer: 0.35,
  thanks: 0.5,
  /** For thanks that no answer comes before. They may be mere politeness, or "never mind, it works now". */
  loneThanks: 0.7,
};
/** A question may follow a greeting or two, but the opener's later messages no longer open the conversation. */
export const OPENING_MESSAGES = 4;
const MOST_ANSWER_MESSAGES = 4;

/** What people have said about a conversation, other than in its messages. */
export interface Overrule {
  /** The id of a message that was marked as the answer. */
  answer?: string;
  isSolved?: boolean;
  /** It counts as a question whatever the model thinks. */
  isQuestion?: boolean;
}

/** What a question's conversation came to. The lists hold messages' ids, in order. */
export interface Verdict {
  question: string[];
  /** The chance that a stranger could not tell what is being asked. */
  vagueness: number;
  /** The reply that settles it best, if any does, and all the messages over which that answer runs. */
  best: string | undefined;
  answer: string[];
  /** The first reply that is an answer at all. */
  first: string | undefined;
  /** The asker's thanks, or their word that it works. */
  thanks: string | undefined;
  /** The chance that the answer is one. */
  confidence: number;
  isSolved: boolean;
}

interface Rated {
  turn: Turn;
  /** The chances that it is an answer, and that it is the best one. */
  isGood: number;
  isBest: number;
}

export interface JudgeModels {
  roles: Network;
  picker: Network;
  closeness: Closeness;
  /** Whether the vectors are of the encoder that `roles` was trained with. */
  usesVectors: boolean;
}

/** The opener's messages that state a question. Empty if the conversation is no question. */
export function questionIn(turns: Turn[]): Turn[] {
  const opening = turns.filter(({ isByAsker }) => isByAsker).slice(0, OPENING_MESSAGES);
  return opening.filter(({ roles }) => roles.asks >= BELIEVED.question);
}

/** The asker's thanks, unless they later said that it did not work. */
function thanksIn(replies: Turn[]): Turn | undefined {
  const last = replies.findLast(({ roles }) => Math.max(roles.accepts, roles.rejects) >= BELIEVED.thanks);
  return last && last.roles.accepts > last.roles.rejects ? last : undefined;
}

/** The replies that the thanks may be for: those up to it, and of those the ones by the person whom it names. */
function thankedFor(thanks: Turn, rated: Rated[]): Rated[] {
  const earlier = rated.slice(0, rated.findIndex(({ turn }) => turn === thanks) + 1);
  const named = earlier.filter(({ turn }) => !turn.isByAsker && isMeantFor(thanks, turn));
  const theirs = earlier.filter(({ turn }) => named.some((each) => each.turn.speaker === turn.speaker));
  return theirs.length > 0 ? theirs : earlier;
}

/** The reply, with the messages right before and after it in which its author goes on answering. */
function withItsRest(best: Rated, rated: Rated[]): string[] {
  const belongs = (each: Rated | undefined): boolean =>
    each !== undefined &&
    each.turn.speaker !== null &&
    each.turn.speaker === best.turn.speaker &&
    each.isGood >= BELIEVED.restOfAnswer;
  let [from, to] = [rated.indexOf(best), rated.indexOf(best) + 1];
  while (to - from < MOST_ANSWER_MESSAGES && belongs(rated[to])) {
    to++;
  }
  while (to - from < MOST_ANSWER_MESSAGES && belongs(rated[from - 1])) {
    from--;
  }
  return rated.slice(from, to).map(({ turn }) => turn.id);
}

/** Decides whether the messages, oldest first, open with a question, and which reply answers it. */
export function judge(
  messages: Utterance[],
  models: JudgeModels,
  people: Overrule = {},
): Verdict | undefined {
  const turns = turnsOf(messages, models.roles, models.usesVectors);
  const stated = questionIn(turns);
  // A mark on the question itself says only that it is solved.
  const firstReply = turns.findIndex(({ isByAsker }) => !isByAsker);
  const isOpening = (turn: Turn): boolean => turn === stated[0] || turns.indexOf(turn) < firstReply;
  const found = stated.filter((turn) => turn.id !== people.answer || isOpening(turn));
  const question = found.length === 0 && people.isQuestion ? turns.slice(0, 1) : found;
  if (question.length === 0) {
    return undefined;
  }
  const rated = repliesTo(question, turns, models.closeness).map(({ turn, numbers }): Rated => {
    const [isGood = 0, isBest = 0] = models.picker.logits(numbers).map(sigmoid);
    return { turn, isGood, isBest };
  });
  const thanks = thanksIn(rated.map(({ turn }) => turn));
  const isMarked = Boolean(people.isSolved || people.answer);
  const least = isMarked || thanks ? BELIEVED.confirmedAnswer : BELIEVED.answer;
  const eligible = (thanks ? thankedFor(thanks, rated) : rated).filter(({ isGood }) => isGood >= least);
  const marked = rated.find(({ turn }) => turn.id === people.answer);
  const best = marked ?? maxBy(eligible, ({ isGood, isBest }) => isGood + isBest);
  return {
    question: question.map(({ id }) => id),
    vagueness: Math.min(...question.map(({ roles }) => roles.isVague)),
    best: best?.turn.id,
    first: best && rated.find((each) => each === best || each.isGood >= BELIEVED.answer)?.turn.id,
    thanks: thanks?.id,
    answer: best ? withItsRest(best, rated) : [],
    confidence: marked ? 1 : (best?.isGood ?? 0),
    isSolved: isMarked || (thanks?.roles.accepts ?? 0) >= (best ? BELIEVED.thanks : BELIEVED.loneThanks),
  };
}
