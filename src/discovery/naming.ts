import { clusterNamePrompt } from "../../prompts/cluster-name.ts";
import { distinctiveTerms } from "../archive/distinctive-terms.ts";
import { type Encoded, type Encoder, encodeOne } from "../encoder/encoder.ts";
import { centroid, dot } from "../math/vector.ts";
import type { Model, Prompt } from "../model/prompt.ts";
import { excerpt } from "../text/excerpt.ts";
import { type Background, newTerms } from "../text/keywords.ts";
import { contentWords, stem, words } from "../text/words.ts";
import { firstSentence, isFraming, properNamesIn, spelledAsIn, tidyName } from "./name-wording.ts";
import { representatives } from "./representatives.ts";

const KEYWORDS = 6;
/** The model's time grows with the prompt, and names were no better with eight or twenty messages. */
export const MOST_SHOWN = 4;
/** The start of a message shows its subject. Keywords are drawn from the whole of every message. */
const EXCERPT_CHARACTERS = 200;
/** A name further than this from the messages is about something else, such as the prompt's examples. */
const LEAST_FIT = 0.2;

/** What some messages have in common. */
export interface Subject {
  centre: Float32Array;
  keywords: string[];
  /** The messages that stand for the rest, the most typical first. */
  typical: Encoded[];
  /** The stem of every word in the messages. */
  stems: Set<string>;
}

export interface Naming {
  topic_name: string;
  topic_description: string;
}

/** The messages are given by their gists. No keyword is one of the `commonWords`. */
export async function subjectOf(
  messages: Encoded[],
  encoder: Encoder,
  archive: Background,
  commonWords: string[] = [],
): Promise<Subject> {
  const centre = centroid(messages.map(({ vector }) => vector));
  const texts = messages.map(({ text }) => text);
  const terms = await distinctiveTerms(texts, centre, { encoder, archive });
  return {
    centre,
    keywords: newTerms(
      terms.map(({ term }) => term),
      commonWords.join(" "),
    ).slice(0, KEYWORDS),
    stems: new Set(texts.flatMap((text) => words(text).map(stem))),
    typical: representatives(messages, centre, MOST_SHOWN),
  };
}

export function nameFromKeywords(keywords: string[]): Naming {
  const subject = keywords.slice(0, 3);
  return {
    topic_name: tidyName([...new Set(subject.slice(0, 2).join(" ").split(" "))].join(" ")) ?? "Short Remarks",
    topic_description:
      subject.length > 0 ? `Messages about ${subject.join(", ")}.` : "Messages that name no subject.",
  };
}

/** Shows as many of the typical messages as the model has room for. */
export function namingPrompt({ keywords, typical }: Subject, model: Model): Prompt<Naming> {
  const shown = typical.map(({ text }) => excerpt(text, EXCERPT_CHARACTERS));
  while (shown.length > 1 && model.spareTokens(clusterNamePrompt(shown, keywords)) < 0) {
    shown.pop();
  }
  return clusterNamePrompt(shown, keywords);
}

/** Whether the messages have every thing that the text names: in its words, or for a common noun, in others. */
async function isGrounded(
  text: string,
  names: string[],
  subject: Subject,
  encoder: Encoder,
): Promise<boolean> {
  const lacking = contentWords(text).filter((word) => !subject.stems.has(stem(word)) && !isFraming(word));
  const encoded = await encoder.encode(lacking);
  return encoded.every(
    ({ text: word, vector }) => !names.includes(word) && dot(vector, subject.centre) >= LEAST_FIT,
  );
}

export async function nameSubject(
  subject: Subject,
  { encoder, model, signal }: { encoder: Encoder; model: Model; signal?: AbortSignal },
): Promise<Naming> {
  const { centre, keywords, typical } = subject;
  const proposal = await model.call(namingPrompt(subject, model), { signal });
  const messages = typical.map(({ text }) => text);
  const [name = "", description] = [
    tidyName(proposal.topic_name, messages),
    firstSentence(proposal.topic_description),
  ];
  const names = properNamesIn(description);
  const [{ vector }, isNameTrue, isDescriptionTrue] = await Promise.all([
    encodeOne(encoder, name),
    isGrounded(
      words(name)
        .filter((word) => names.includes(word))
        .join(" "),
      names,
      subject,
      encoder,
    ),
    isGrounded(description, names, subject, encoder),
  ]);
  const plain = nameFromKeywords(keywords);
  if (!name || !isNameTrue || dot(vector, centre) < LEAST_FIT) {
    return plain;
  }
  return {
    topic_name: spelledAsIn(messages, name),
    topic_description: isDescriptionTrue ? description : plain.topic_description,
  };
}
