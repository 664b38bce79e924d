import { sigmoid } from "../math/logistic.ts";
import type { Network } from "../math/network.ts";
import { flags, scaled, termsOf, type Utterance, vectorInputs } from "./utterance.ts";

/** What a message may do in its conversation, in the order of the network's outputs. */
export const ROLES = [
  /** It states the opener's question, or a part of it. */
  "asks",
  /** As a question, it does not tell a stranger what is wanted: "can anyone help me?" */
  "isVague",
  "answers",
  /** The asker says thanks, or that the problem is gone. */
  "accepts",
  /** The asker says that a suggestion did not help. */
  "rejects",
] as const;

/** The chance of each role. */
export type Roles = Record<(typeof ROLES)[number], number>;

export interface Turn extends Utterance {
  isByAsker: boolean;
  roles: Roles;
}

/** Messages without an author count as different people's. */
export const isByOpener = (message: Utterance, [opening]: Utterance[]): boolean =>
  message === opening || (message.speaker !== null && message.speaker === opening?.speaker);

/** The message's place in the conversation so far, and then its vector if the network knows the encoder. */
export function roleNumbers(message: Utterance, all: Utterance[], usesVector: boolean): number[] {
  const earlier = all.slice(0, all.indexOf(message));
  const own = earlier.filter((each) => isByOpener(each, all));
  const numbers = [
    ...flags(earlier.length === 0, isByOpener(message, all), own.length < earlier.length, usesVector),
    ...flags(message.hasQuestionMark, own.at(-1) === earlier.at(-1)),
    ...flags(own.some(({ hasQuestionMark }) => hasQuestionMark)),
    scaled(own.length),
    scaled(earlier.length - own.length),
    scaled(Math.max(0, ...own.map(({ stems }) => stems.size))),
    scaled(message.words.length),
    scaled(message.stems.size),
  ];
  return usesVector ? numbers.concat(vectorInputs(message.vector)) : numbers;
}

/** Reads what each message of a conversation does. A message's roles depend only on it and those before it. */
export function turnsOf(messages: Utterance[], network: Network, usesVectors: boolean): Turn[] {
  return messages.map((message) => {
    const logits = network.logits(roleNumbers(message, messages, usesVectors), [
      network.embed(termsOf(message)),
    ]);
    const [asks = 0, isVague = 0, answers = 0, accepts = 0, rejects = 0] = logits.map(sigmoid);
    const isByAsker = isByOpener(message, messages);
    const roles = isByAsker
      ? { asks, isVague, answers, accepts, rejects }
      : { asks: 0, isVague: 0, answers, accepts: 0, rejects: 0 };
    return { ...message, isByAsker, roles };
  });
}
