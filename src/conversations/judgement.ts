import type { Archive } from "../archive/archive.ts";
import type { ConversationKey, Judgement } from "../archive/conversation-store.ts";
import type { Mark } from "../archive/mark-store.ts";
import type { TimelineMessage } from "../archive/timeline-store.ts";
import { type JudgeModels, judge, OPENING_MESSAGES, type Overrule } from "./judge.ts";
import { type Utterance, utteranceOf } from "./utterance.ts";

/** How much of a long conversation is read. */
const READ = { first: 40, last: 20 };
/** A message with fewer words of substance, such as a greeting, makes a poor headline. */
const TELLING_STEMS = 3;

const NO_ANSWER = { best: null, answer: [], answered: null, confidence: 0 };

/** What the marks say. A reaction counts if it is the asker's or a moderator's. */
function overruleBy(marks: Mark[], opening: TimelineMessage): Overrule {
  // A check mark may only mean "seen", so it makes no question of what is none.
  const isDeclared = marks.some(({ kind }) => kind === "answer" || kind === "tag");
  const reactions = marks.filter(
    ({ kind, member, isByModerator }) => kind === "reaction" && (isByModerator || member === opening.member),
  );
  const onReplies = [...reactions, ...marks.filter(({ kind }) => kind === "answer")].filter(
    ({ id }) => id !== opening.id,
  );
  return {
    answer: onReplies.at(-1)?.id,
    isSolved: isDeclared || reactions.length > 0,
    isQuestion: isDeclared,
  };
}

const firstTelling = (messages: Utterance[]): Utterance | undefined =>
  messages.slice(0, OPENING_MESSAGES).find(({ stems }) => stems.size >= TELLING_STEMS) ?? messages[0];

/** Judges a stored conversation by the models and by what people have marked. Undefined if it has no messages. */
export function judgementOf(
  conversation: ConversationKey,
  archive: Archive,
  models: JudgeModels,
): Judgement | undefined {
  const all = archive.conversations.toJudge(conversation, READ);
  // What was addressed to Winnow is hidden from other members, so nothing that they are shown may rest on it.
  const messages = all.filter(({ isRequest }) => !isRequest);
  const [opening = all[0]] = messages;
  if (!opening) {
    return undefined;
  }
  const marks = archive.marks.on(conversation);
  const utterances = messages.map(utteranceOf);
  // Those who reply under a question that was put to Winnow have not asked anything themselves.
  const isUnderRequest = all[0]?.isRequest && all[0].member !== opening.member;
  const overrule = overruleBy(marks, opening);
  const verdict = isUnderRequest ? undefined : judge(utterances, models, overrule);
  const seqsOf = (ids: (string | undefined)[]): number[] =>
    messages.filter(({ id }) => ids.includes(id)).map(({ seq }) => seq);
  if (!verdict) {
    const [lead = opening.seq] = seqsOf([firstTelling(utterances)?.id]);
    return { ...NO_ANSWER, lead, status: null, question: [], vagueness: 1 };
  }

  const { vagueness, confidence, isSolved } = verdict;
  if (!overrule.isSolved && marks.some(({ kind }) => kind === "helped")) {
    // The suggestion solved it, and no reply here.
    const question = seqsOf(verdict.question);
    return { ...NO_ANSWER, lead: question[0] ?? opening.seq, status: "solved", question, vagueness };
  }
  const [question, answer] = [seqsOf(verdict.question), seqsOf(verdict.answer)];
  const [best = null] = seqsOf([verdict.best]);
  const answered = messages.find(({ id }) => id === verdict.first)?.ts ?? null;
  const waiting = marks.some(({ kind }) => kind === "dismissed") ? null : "unanswered";
  const status = isSolved ? "solved" : answer.length > 0 ? "answered" : waiting;
  return {
    lead: question[0] ?? opening.seq,
    status,
    question,
    vagueness,
    best,
    answer,
    answered,
    confidence,
  };
}
