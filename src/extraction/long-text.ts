import type { ListingPrompt } from "../../prompts/extraction.ts";
import { zip } from "../base/zip.ts";
import { dot, topIndices } from "../math/vector.ts";
import { overlaps, type Span } from "../text/locate.ts";
import { contentWords, spaceOut, stem } from "../text/words.ts";
import type { CoreContext } from "../tool/context.ts";
import type { Field } from "./field.ts";
import { findMentions, type Mention } from "./mentions.ts";
import { passagesOf, sentencesOf } from "./passages.ts";

const SENTENCES_PER_FIELD = 2;
/** What a sentence scores for containing the field's name, and for containing a value that the model found. */
const BONUS = { named: 0.2, mentioned: 0.15 };

/** For each field, the sentences likeliest to hold it, best first. */
async function likeliestSentences(
  text: string,
  fields: Field[],
  mentions: Mention[],
  { encoder }: CoreContext,
): Promise<Span[][]> {
  const spans = sentencesOf(text);
  const sentences = zip(spans, await encoder.encode(spans.map(({ start, end }) => text.slice(start, end))));
  const stems = sentences.map(([, sentence]) => new Set(contentWords(sentence.text).map(stem)));
  const wanted = await encoder.encode(
    fields.map(({ name, description }) => `${spaceOut(name)} ${description}`),
  );
  return zip(fields, wanted).map(([field, { vector }]) => {
    const label = contentWords(spaceOut(field.name)).map(stem);
    const own = mentions.filter((mention) => mention.field === field);
    const scores = zip(sentences, stems).map(([[span, sentence], has]) => {
      const isNamed = label.length > 0 && label.every((word) => has.has(word));
      const isMentioned = own.some((mention) => overlaps(mention, span));
      return (
        dot(sentence.vector, vector) + BONUS.named * Number(isNamed) + BONUS.mentioned * Number(isMentioned)
      );
    });
    return topIndices(scores, SENTENCES_PER_FIELD).flatMap((index) => spans[index] ?? []);
  });
}

/** Reads a text of any length, a passage at a time. */
export async function mentionsThroughout(
  text: string,
  fields: Field[],
  context: CoreContext,
  prompt?: ListingPrompt,
): Promise<Mention[]> {
  const passages = passagesOf(text);
  const mentions: Mention[] = [];
  for (const [index, passage] of passages.entries()) {
    mentions.push(...(await findMentions(text, passage, fields, context, prompt)));
    context.onProgress?.({
      task: "Reading the text",
      done: index + 1,
      total: passages.length,
      unit: "items",
    });
  }
  return mentions;
}

/**
 * The model guesses even when a passage lacks the value. So in a text of several passages, a value counts
 * only if the model finds it again in one of the likeliest sentences, read alone.
 */
export async function readMentions(
  text: string,
  fields: Field[],
  open: Field[],
  context: CoreContext,
): Promise<Mention[]> {
  const mentions = await mentionsThroughout(text, fields, context);
  if (passagesOf(text).length <= 1) {
    return mentions;
  }

  const singles = open.filter(({ isList }) => !isList);
  const readings = new Map<Span, Mention[]>();
  const confirmed: Mention[] = [];
  for (const [field, sentences] of zip(singles, await likeliestSentences(text, singles, mentions, context))) {
    for (const sentence of sentences) {
      if (confirmed.some((mention) => mention.field === field)) {
        break;
      }
      const reading = readings.get(sentence) ?? (await findMentions(text, sentence, fields, context));
      readings.set(sentence, reading);
      confirmed.push(...reading.filter((mention) => mention.field === field));
    }
  }
  // Values tend to come together, so a sentence that gave one may hold another that was not found elsewhere.
  const beside = [...readings.values()]
    .filter((reading) => reading.some((mention) => confirmed.includes(mention)))
    .flat();
  return [
    ...confirmed,
    ...beside.filter(({ field }) => !field.isList),
    ...mentions.filter(({ field }) => field.isList),
  ];
}
