import { type JudgeModels, judge, OPENING_MESSAGES } from "../../src/conversations/judge.ts";
import { repliesTo } from "../../src/conversations/replies.ts";
import { isByOpener, roleNumbers, turnsOf } from "../../src/conversations/roles.ts";
import { termsOf, type Utterance } from "../../src/conversations/utterance.ts";
import { mean } from "../../src/math/mean.ts";
import type { Network } from "../../src/math/network.ts";
import { dot } from "../../src/math/vector.ts";
import type { Dice } from "../dataset/dice.ts";
import { fit, type Row } from "./fit.ts";
import type { Labelled } from "./labels.ts";
import { vocabularyOf } from "./learner.ts";

const ROLES_PLAN = { widths: [32], passes: 7, rate: 0.004, weightDecay: 0.1, emphasis: [1, 3, 1, 3, 2] };
const PICKER_PLAN = { widths: [24], passes: 10, rate: 0.004, weightDecay: 0.1 };
const LEAST_COUNT = 8;
const HIDDEN = { term: 0.2, names: 0.6 };
const FOLDS = 3;

/**
 * How often a network is trained without a message's vector, and without knowing any of its words. The first lets the
 * English encoder's models serve any other encoder. The second lets the multilingual encoder's read any language.
 */
export const HIDING = { english: { vector: 0.25, words: 0 }, multilingual: { vector: 0, words: 0.5 } };
export type Hiding = (typeof HIDING)["english"];

/** The message as it would look in a language that the networks have not seen. Its signs and its vector stay. */
const disguised = (message: Utterance): Utterance => ({
  ...message,
  tokens: message.tokens.map((token) => (/^\p{L}/u.test(token) ? `~${token}` : token)),
});

export const inOtherWords = (conversation: Labelled): Labelled => ({
  ...conversation,
  messages: conversation.messages.map((each) => ({
    ...each,
    named: disguised(each.named),
    nameless: disguised(each.nameless),
  })),
});

const shown = ({ messages }: Labelled, isNameless: boolean): Utterance[] =>
  messages.map((message) => (isNameless ? message.nameless : message.named));

export function roleRow(
  message: Utterance,
  all: Utterance[],
  targets: Row["targets"],
  hiding: Hiding,
  dice: Dice,
): Row {
  const isDisguised = hiding.words > 0 && dice.chance(hiding.words);
  return {
    numbers: roleNumbers(message, all, !dice.chance(hiding.vector)),
    terms: termsOf(isDisguised ? disguised(message) : message).filter(() => !dice.chance(HIDDEN.term)),
    targets,
  };
}

function roleRows(conversation: Labelled, hiding: Hiding, dice: Dice): Row[] {
  const { question, best, good, accepts, rejects, isVague } = conversation;
  const all = shown(conversation, dice.chance(HIDDEN.names));
  const opening = all.filter((message) => isByOpener(message, all)).slice(0, OPENING_MESSAGES);
  const rows = all.flatMap((message) => {
    const { id } = message;
    const isReply = question.length > 0 && !question.includes(id);
    const isReaction = isReply && isByOpener(message, all);
    const targets = [
      opening.includes(message) ? question.includes(id) : undefined,
      question.length === 1 && question.includes(id) ? isVague : undefined,
      isReply ? best.includes(id) || good.includes(id) : undefined,
      isReaction ? accepts.includes(id) : undefined,
      isReaction ? rejects.includes(id) : undefined,
    ];
    return targets.some((target) => target !== undefined) ? roleRow(message, all, targets, hiding, dice) : [];
  });
  // When an opening is erased, or a reply is not linked to it, the reply must not pass for a question.
  const stray = all.find((message) => !isByOpener(message, all));
  const isStrayShown = stray && question.length > 0 && dice.chance(0.3);
  const none = [false, undefined, undefined, undefined, undefined];
  return isStrayShown ? [...rows, roleRow(stray, [stray], none, hiding, dice)] : rows;
}

function trainRoles(conversations: Labelled[], hiding: Hiding): Network {
  const bags = conversations.flatMap((conversation) => shown(conversation, true).map(termsOf));
  const terms = vocabularyOf(bags, LEAST_COUNT);
  // The logs are of one community. The model-written conversations, which have no times, are of many.
  const weighted = [
    ...conversations,
    ...conversations.filter(({ messages }) => messages[0]?.named.ts === null),
  ];
  return fit((dice) => weighted.flatMap((each) => roleRows(each, hiding, dice)), { ...ROLES_PLAN, terms });
}

function pickerRows(
  conversation: Labelled,
  roles: Network,
  isNameless: boolean,
  usesVectors: boolean,
): Row[] {
  const { question, best, good } = conversation;
  const turns = turnsOf(shown(conversation, isNameless), roles, usesVectors);
  const asked = turns.filter(({ id }) => question.includes(id));
  return (asked.length > 0 ? repliesTo(asked, turns, dot) : []).map(({ turn: { id }, numbers }) => ({
    numbers,
    targets: [best.includes(id) || good.includes(id), best.includes(id)],
  }));
}

export interface TrainedJudge extends JudgeModels {
  /** Models that have not seen the conversations of this group. */
  without(group: string): JudgeModels;
}

/** The picker learns from roles that were read by a network which had not seen the conversation, as in real use. */
export function trainJudge(conversations: Labelled[], hiding: Hiding): TrainedJudge {
  const groups = [...new Set(conversations.map(({ group }) => group))];
  const foldOf = (group: string): number => groups.indexOf(group) % FOLDS;
  const roles = trainRoles(conversations, hiding);
  const folds = Array.from({ length: FOLDS }, (_, fold) =>
    trainRoles(
      conversations.filter(({ group }) => foldOf(group) !== fold),
      hiding,
    ),
  );
  const rolesWithout = (group: string): Network => folds[foldOf(group)] ?? roles;
  const rows = conversations.flatMap((each, index) => [
    ...pickerRows(each, rolesWithout(each.group), false, true),
    ...pickerRows(
      hiding.words > 0 ? inOtherWords(each) : each,
      rolesWithout(each.group),
      true,
      hiding.vector === 0 || index % 3 > 0,
    ),
  ]);
  const models = { roles, picker: fit(() => rows, PICKER_PLAN), closeness: dot, usesVectors: true };
  return { ...models, without: (group) => ({ ...models, roles: rolesWithout(group) }) };
}

function f1(pairs: [truth: boolean, found: boolean][]): number {
  const count = (test: (pair: boolean[]) => unknown): number => pairs.filter(test).length;
  return (2 * count(([a, b]) => a && b)) / (count(([truth]) => truth) + count(([, found]) => found));
}

export function scoreJudge(
  conversations: Labelled[],
  modelsFor: (group: string) => JudgeModels,
): Record<string, number> {
  const all = conversations.map((truth) => ({
    truth,
    found: judge(shown(truth, false), modelsFor(truth.group)),
  }));
  const answered = all.filter(({ truth }) => truth.best.length > 0);
  const picked = all.filter(({ found }) => found?.answer.length);
  const isRight = ({ truth, found }: (typeof all)[number]): boolean =>
    [...truth.best, ...truth.good].some((id) => found?.answer.includes(id));
  return {
    "question F1": f1(all.map(({ truth, found }) => [truth.question.length > 0, found !== undefined])),
    "vague F1": f1(all.map(({ truth, found }) => [truth.isVague, (found?.vagueness ?? 0) > 0.5])),
    "solved F1": f1(all.map(({ truth, found }) => [truth.accepts.length > 0, Boolean(found?.isSolved)])),
    "picks that are right": mean(picked.map(isRight)),
    "answers that are found": mean(answered.map(isRight)),
  };
}
