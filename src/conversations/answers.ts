import { z } from "zod";
import type { View } from "../view.ts";
import type { FoundPassage } from "./documents/cover.ts";
import type { EarlierQuestion } from "./find-answers.ts";
import { quoteOf, quoteSchema } from "./summary.ts";
import { exchangeItems, passageItem } from "./wording.ts";

/** An earlier answer, or a passage of a document. */
export const answerSchema = z.object({
  /** Null for a passage. */
  question: quoteSchema.nullable(),
  answer: quoteSchema,
  confidence: z.number(),
  /** A person said that it solved the earlier question. */
  confirmed: z.boolean(),
  /** A passage's headings, from its document's title down. */
  heading: z.string().nullable(),
});

export type Answer = z.infer<typeof answerSchema>;

const rounded = (chance: number): number => Math.round(chance * 1000) / 1000;

/** Empty for a question that has no answer. */
export function earlierAnswer({ exchange, same }: EarlierQuestion, community: string): Answer[] {
  const { lead, question, best, answer, conversation } = exchange;
  const known = { confidence: rounded(same), confirmed: conversation.status === "solved", heading: null };
  return best
    ? [{ question: quoteOf(lead, question, community), answer: quoteOf(best, answer, community), ...known }]
    : [];
}

export function passageAnswer({ passage: { seq, heading, text, url }, covers }: FoundPassage): Answer {
  const nowhere = { author: null, author_id: null, channel: null, channel_id: null, thread: null, ts: null };
  const answer = { id: `passage-${seq}`, text, ...nowhere, link: url };
  return { question: null, answer, confidence: rounded(covers), confirmed: false, heading };
}

export const answerItems = ({ question, answer, confirmed, heading }: Answer): NonNullable<View["items"]> =>
  question
    ? exchangeItems(question, answer, confirmed)
    : [passageItem(heading ?? "", answer.text, answer.link)];
