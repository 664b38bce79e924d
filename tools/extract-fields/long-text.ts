import type { CoreContext } from "../../src/bot/tool.ts";
import { dot, topIndices } from "../../src/math/vector.ts";
import { overlaps, type Span } from "../../src/text/locate.ts";
import { spaceOut } from "../../src/text/words.ts";
import { zip } from "../../src/zip.ts";
import type { Field } from "./field.ts";
import { findMentions, type Mention } from "./mentions.ts";
import { passagesOf, sentencesOf } from "./passages.ts";

const FINALISTS = 2;
const MOST_FINAL_SENTENCES = 10;

/** For each field, its mentions with the sentence around each, those closest to the field in meaning first. */
async function finalists(
  text: string,
  mentions: Mention[],
  fields: Field[],
  { encoder }: CoreContext,
): Promise<[Mention, Span][][]> {
  const sentences = sentencesOf(text);
  const wanted = await encoder.encode(
    fields.map(({ name, description }) => `${spaceOut(name)} ${description}`),
  );
  return Promise.all(
    zip(fields, wanted).map(async ([field, { vector }]) => {
      const own = mentions.filter((mention) => mention.field === field);
      const around = own.map((mention) => {
        const touched = sentences.filter((sentence) => overlaps(sentence, mention));
        return { start: touched[0]?.start ?? mention.start, end: touched.at(-1)?.end ?? mention.end };
      });
      const encoded = await encoder.encode(around.map(({ start, end }) => text.slice(start, end)));
      const pairs = zip(own, around);
      return topIndices(
        encoded.map((sentence) => dot(sentence.vector, vector)),
        FINALISTS,
      ).flatMap((index) => pairs.slice(index, index + 1));
    }),
  );
}

/**
 * Reads a text of any length, a passage at a time. Passages that lack a value still yield guesses, so the
 * likeliest sentences for each field are then read once more, side by side. The best mentions come first.
 */
export async function readMentions(text: string, fields: Field[], context: CoreContext): Promise<Mention[]> {
  const passages = passagesOf(text);
  const mentions: Mention[] = [];
  for (const [index, passage] of passages.entries()) {
    mentions.push(...(await findMentions(text, [passage], fields, context)));
    context.onProgress?.({
      task: "Reading the text",
      done: index + 1,
      total: passages.length,
      unit: "items",
    });
  }
  if (passages.length <= 1 || mentions.length === 0) return mentions;

  const ranked = await finalists(
    text,
    mentions,
    fields.filter(({ isList }) => !isList),
    context,
  );
  const byPlace = Array.from({ length: FINALISTS }, (_, place) =>
    ranked.flatMap((pairs) => pairs.slice(place, place + 1)),
  ).flat();
  const sentences = [...new Map(byPlace.map(([, sentence]) => [sentence.start, sentence])).values()];
  const digest = sentences.slice(0, MOST_FINAL_SENTENCES).sort((a, b) => a.start - b.start);
  const confirmed = digest.length > 0 ? await findMentions(text, digest, fields, context) : [];
  const isSingle = ({ field }: Mention): boolean => !field.isList;
  return [
    ...confirmed.filter(isSingle),
    ...byPlace.map(([mention]) => mention),
    ...mentions.filter((mention) => !isSingle(mention)),
  ];
}
