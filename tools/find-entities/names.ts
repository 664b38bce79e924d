import type { Encoder } from "../../src/encoder/encoder.ts";
import { overlaps, type Span } from "../../src/text/locate.ts";
import { contentWords, isStopWord, words } from "../../src/text/words.ts";
import type { Field } from "../extract-fields/field.ts";
import { fitOf } from "../extract-fields/fit.ts";
import type { Mention } from "../extract-fields/mentions.ts";

// In small talk, a small model finds something for every type: a link for a place, or any phrase for a product.

const LINK = /\S+:\/\/\S+/g;
/** Words with a capital, with what joins them in a name and a model's number after them. */
const CAPITALISED =
  /(?<![\p{L}\d])\p{Ll}?\p{Lu}[\p{L}\d+#]*(?:(?:[-'’&.]|\.? (?:(?:of|the|and|for|in|an?|de[lr]?|van|von|da|la|&) )*)(?:\p{Lu}[\p{L}\d+#]*|\d[\w.]*\w|\d)|[-.]\p{Ll}+)*/gu;
/** A name in lower case counts only if it is at least this like its type, as "ibuprofen" is like a medicine. */
const LEAST_FIT = 0.27;
const MOST_LOWER_CASE_WORDS = 2;

const asksForName = ({ description }: Field): boolean => /^(the |an? )?(name|title) of/i.test(description);

/** The longest run of capitalised words in the mention. The capital that opens a longer phrase is no sign. */
function nameWithin({ start, end }: Span, text: string): Span | undefined {
  const value = text.slice(start, end);
  const opensPhrase =
    /(^|[.!?:]\s+)$/.test(text.slice(Math.max(0, start - 3), start)) && words(value).length > 2;
  const [run] = [...value.matchAll(CAPITALISED)]
    .filter(([name]) => contentWords(name).length > 0 || /^\p{Lu}{2,}$/u.test(name))
    .filter(({ 0: name, index }) => !(opensPhrase && index === 0 && /^\p{Lu}\p{Ll}+$/u.test(name)))
    .sort((a, b) => b[0].length - a[0].length);
  return run && { start: start + run.index, end: start + run.index + run[0].length };
}

/** Where a type asks for a name, only what looks like one, and cut down to it. */
export async function likelyNames(mentions: Mention[], text: string, encoder: Encoder): Promise<Mention[]> {
  const links = Array.from(text.matchAll(LINK), ({ 0: link, index }) => ({
    start: index,
    end: index + link.length,
  }));
  const written = ({ start, end }: Span): string => text.slice(start, end);
  const fit = await fitOf(mentions.map(written), [...new Set(mentions.map(({ field }) => field))], encoder);
  return mentions.flatMap((mention) => {
    const { field } = mention;
    const value = written(mention);
    // A script without capitals does not show its names.
    if (!asksForName(field) || /\p{Lo}/u.test(value)) {
      return mention;
    }
    if (links.some((link) => overlaps(link, mention))) {
      return [];
    }
    const name = nameWithin(mention, text);
    const isShort = words(value).length <= MOST_LOWER_CASE_WORDS && !words(value).some(isStopWord);
    return name ? { ...name, field } : isShort && fit(value, field) >= LEAST_FIT ? mention : [];
  });
}
