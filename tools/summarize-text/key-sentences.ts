import { chunk } from "es-toolkit/array";
import { zip } from "../../src/base/zip.ts";
import { dot, normalize } from "../../src/math/vector.ts";
import { contentWords } from "../../src/text/words.ts";
import type { CoreContext } from "../../src/tool/context.ts";

/** The penalty for repeating a sentence that is already chosen. Carbonell and Goldstein (1998). */
const REPETITION = 0.45;
/** A text says what it is about at its start. */
const OPENING_BONUS = 0.08;
/** A sentence with fewer telling words than this counts for less. */
const FULL_WORDS = 6;
const ENCODED_AT_ONCE = 2000;
const MOST_CHOSEN = 60;

const SPEAKER = /^[^\s:.!?][^:.!?]{0,30}: /;
const SENTENCE =
  /\S.{0,400}?(?:(?<!\b(?:Mr|Mrs|Ms|Dr|St|vs|e\.g|i\.e|\p{Lu}))[.!?]["”)]?(?=\s)|[。！？]|$)|\S.{0,400}(?=\s)|\S.{0,400}/gu;

/** In a chat, each sentence keeps its speaker. In a page, lines that were only wrapped are joined. */
export function sentencesIn(text: string): string[] {
  const lines = text
    .replace(/(?<=[^\n]{50}[\p{Ll},]) *\n *(?=\p{Ll}[^:\n]*$)/gmu, " ")
    .split(/[\n\f]/)
    .map((line) => line.replace(/\s+/g, " ").trim());
  return lines.flatMap((line) => {
    const speaker = line.match(SPEAKER)?.[0] ?? "";
    return Array.from(line.slice(speaker.length).matchAll(SENTENCE), ([sentence]) => speaker + sentence);
  });
}

/** The positions of the sentences that say most of the whole, best first. Every sentence is read. */
export async function rankSentences(
  sentences: string[],
  { encoder, signal, onProgress }: CoreContext,
): Promise<number[]> {
  const said = sentences.map((sentence) => sentence.replace(SPEAKER, ""));
  const vectors: Float32Array[] = [];
  for (const batch of chunk(said, ENCODED_AT_ONCE)) {
    signal?.throwIfAborted();
    vectors.push(...(await encoder.encode(batch)).map(({ vector }) => vector));
    onProgress?.({ task: "Reading the text", done: vectors.length, total: said.length, unit: "items" });
  }
  const weights = said.map((sentence) => Math.min(1, contentWords(sentence).length / FULL_WORDS));
  const centre = new Float32Array(vectors[0]?.length ?? 0);
  for (const [vector, weight] of zip(vectors, weights)) {
    for (let i = 0; i < centre.length; i++) {
      centre[i] = (centre[i] ?? 0) + weight * (vector[i] ?? 0);
    }
  }
  normalize(centre);

  const open = zip(vectors, weights).map(([vector, weight], index) => ({
    index,
    vector,
    worth: dot(vector, centre) * (0.4 + 0.6 * weight) + (weight * OPENING_BONUS) / (1 + index),
    overlap: 0,
  }));
  // The penalty rises steeply for a near copy. Otherwise a log's many similar lines would crowd out the one that differs.
  const score = ({ worth, overlap }: (typeof open)[number]): number =>
    worth - REPETITION * overlap - 4 * Math.max(0, overlap - encoder.thresholds.nearCopy.sentence);
  const order: number[] = [];
  while (open.length > 0 && order.length < MOST_CHOSEN) {
    const best = open.reduce((a, b) => (score(b) > score(a) ? b : a));
    order.push(best.index);
    open.splice(open.indexOf(best), 1);
    for (const other of open) {
      other.overlap = Math.max(other.overlap, dot(other.vector, best.vector));
    }
    // Yield to the event loop, since each choice takes a while on a long text.
    await new Promise(setImmediate);
  }
  return order;
}
