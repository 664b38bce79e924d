import type { StoredConversation } from "../archive/conversation-store.ts";
import type { ArchivedMessage } from "../archive/message-store.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { excerpt } from "../text/excerpt.ts";
import { type IsName, withoutAddressee } from "../text/names.ts";
import { contentWords } from "../text/words.ts";
import type { Source } from "./match.ts";
import { utteranceOf } from "./utterance.ts";

const HEADLINE_CHARACTERS = 200;
/** A short opening clause, such as "Hi all," or "Morning everyone!". */
const OPENING_CLAUSE = /^[^\n,.!:?]{1,30}[\n,.!]+\s+/;

/** A conversation with the messages that tell what it came to. */
export interface Exchange {
  conversation: StoredConversation;
  lead: ArchivedMessage;
  question: ArchivedMessage[];
  best: ArchivedMessage | undefined;
  answer: ArchivedMessage[];
}

/** Undefined if the reader cannot see the conversation's lead message. */
export function exchangeOf(conversation: StoredConversation, archive: ArchiveReader): Exchange | undefined {
  const messages = archive.get([
    ...new Set([conversation.lead, ...conversation.question, ...conversation.answer]),
  ]);
  const among = (seqs: number[]): ArchivedMessage[] =>
    seqs.flatMap((wanted) => messages.find(({ seq }) => seq === wanted) ?? []);
  const [lead] = among([conversation.lead]);
  // The parts of a question are stored as a set.
  const rest = among(conversation.question).filter((message) => message !== lead);
  const question =
    lead && conversation.question.length > 0 ? [lead, ...rest.sort((a, b) => (a.ts ?? 0) - (b.ts ?? 0))] : [];
  const best = messages.find(({ seq }) => seq === conversation.best);
  return lead && { conversation, lead, question, best, answer: among(conversation.answer) };
}

export const exchangesOf = (conversations: StoredConversation[], archive: ArchiveReader): Exchange[] =>
  conversations.flatMap((conversation) => exchangeOf(conversation, archive) ?? []);

/** Members post a question again when nobody replies, often with a few words more. Only the fullest version is kept. */
export function joinedText(messages: ArchivedMessage[]): string {
  const texts = [...new Set(messages.map(({ text }) => text))];
  const isRepeated = (text: string): boolean =>
    texts.some((other) => other.startsWith(text) && /^[^\p{L}\p{N}]/u.test(other.slice(text.length)));
  return texts.filter((text) => !isRepeated(text)).join("\n");
}

/** What the conversation is about, in its opener's words. A first clause that says nothing is left out. */
export function headlineOf({ lead, question }: Exchange, isName: IsName): string {
  const text = withoutAddressee(joinedText(question.length > 0 ? question : [lead]), isName);
  const [clause = ""] = text.match(OPENING_CLAUSE) ?? [];
  const isGreeting = contentWords(clause).length === 0 && clause.length < text.length;
  return excerpt(isGreeting ? text.slice(clause.length) : text, HEADLINE_CHARACTERS);
}

export const sourceOf = ({ conversation, question, answer }: Exchange): Source => ({
  parts: question.map(utteranceOf),
  answer: answer.map(utteranceOf),
  vagueness: conversation.vagueness,
  confidence: conversation.confidence,
  isSolved: conversation.status === "solved",
});
