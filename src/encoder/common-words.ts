import { spread } from "../math/random.ts";
import { addTo, dot } from "../math/vector.ts";
import { countTerms } from "../text/terms.ts";
import { contentWords, withoutWords } from "../text/words.ts";
import type { Encoded, Encoder } from "./encoder.ts";

/** A word is a candidate if it is in this many texts, and this share of them. */
const FREQUENT = { count: 20, share: 0.1, most: 6 };
export const COMMON_WORDS_SAMPLE = 1500;
const SAMPLE = { withWord: 80, characters: 400 };
/**
 * Once the word is taken out, the texts that had it must have this cosine with the others, or a lower one if the word
 * is very frequent. And they must be little more like each other than the others are.
 */
const SAME_SUBJECTS = { cosine: 0.9, veryFrequent: { share: 0.15, cosine: 0.8 }, moreAlike: 0.06 };
/** Beyond this share, too few others are left to compare with, and the word sets nothing apart. */
const EVERYWHERE = 0.9;

/** The mean cosine between the texts of one list and the other's. No text is compared with itself. */
function likeness(some: Encoded[], others: Encoded[]): number {
  const sumOf = (texts: Encoded[]): Float32Array => {
    const sum = new Float32Array(texts[0]?.vector.length ?? 0);
    for (const { vector } of texts) {
      addTo(sum, vector);
    }
    return sum;
  };
  const selves = some === others ? some.length : 0;
  return (dot(sumOf(some), sumOf(others)) - selves) / (some.length * others.length - selves);
}

function areOfSameSubjects(having: Encoded[], others: Encoded[], share: number): boolean {
  const { cosine, veryFrequent, moreAlike } = SAME_SUBJECTS;
  const [own, theirs] = [likeness(having, having), likeness(others, others)];
  const least = share >= veryFrequent.share ? veryFrequent.cosine : cosine;
  return own - theirs <= moreAlike && likeness(having, others) >= least * Math.sqrt(own * theirs);
}

/**
 * The words that tell no topic from another, such as the community's own name. They are frequent, and the texts
 * that have them are otherwise about the same things as the rest. That is not so of a frequent subject.
 */
export async function commonWordsIn(gists: Encoded[], encoder: Encoder): Promise<string[]> {
  const sample = spread(gists, COMMON_WORDS_SAMPLE).map((gist) => {
    const text = gist.text.slice(0, SAMPLE.characters);
    return { ...gist, text, words: [...new Set(contentWords(text))] };
  });
  const candidates = [...countTerms(sample.map(({ words }) => words))]
    .filter(([, count]) => count >= Math.max(FREQUENT.count, FREQUENT.share * sample.length))
    .sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1))
    .slice(0, FREQUENT.most);
  const common: string[] = [];
  for (const [word, count] of candidates) {
    const having = spread(
      sample.filter(({ words }) => words.includes(word)),
      SAMPLE.withWord,
    );
    const bare = await encoder.encode(having.map(({ text }) => withoutWords(text, [word])));
    const [others, share] = [sample.filter(({ words }) => !words.includes(word)), count / sample.length];
    if (share >= EVERYWHERE || areOfSameSubjects(bare, others, share)) {
      common.push(word);
    }
  }
  return common;
}
