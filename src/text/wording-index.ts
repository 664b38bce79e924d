import { words } from "./words.ts";

const GRAM_LENGTH = 4;

/** A text's words, its pairs of words, and the pieces of its words, which survive a typo. */
function termsOf(text: string): Set<string> {
  const terms = new Set<string>();
  let previous: string | undefined;
  for (const word of words(text)) {
    terms.add(`=${word}`);
    if (previous) {
      terms.add(`${previous} ${word}`);
    }
    previous = word;
    const marked = `<${word}>`;
    const lastStart = Math.max(0, marked.length - GRAM_LENGTH);
    for (let start = 0; start <= lastStart; start++) {
      terms.add(marked.slice(start, start + GRAM_LENGTH));
    }
  }
  return terms;
}

/** Measures how alike texts are in wording (TF-IDF cosine). It knows the jargon that the encoder does not. */
export class WordingIndex {
  readonly #terms = new Map<string, { squaredWeight: number; rows: Int32Array }>();
  readonly #unseenSquaredWeight: number;
  readonly #inverseLengths: Float32Array;

  /** `background` only helps to tell common terms from rare ones. */
  constructor(texts: string[], background: string[]) {
    const postings = new Map<string, number[]>();
    for (const [row, text] of [...texts, ...background].entries()) {
      for (const term of termsOf(text)) {
        const rows = postings.get(term);
        if (rows) {
          rows.push(row);
        } else {
          postings.set(term, [row]);
        }
      }
    }
    const squaredWeightAt = (count: number): number =>
      (Math.log((1 + texts.length + background.length) / (1 + count)) + 1) ** 2;
    const squaredLengths = new Float32Array(texts.length);
    for (const [term, all] of postings) {
      const entry = {
        squaredWeight: squaredWeightAt(all.length),
        rows: Int32Array.from(all.filter((row) => row < texts.length)),
      };
      this.#terms.set(term, entry);
      for (const row of entry.rows) {
        squaredLengths[row] = (squaredLengths[row] ?? 0) + entry.squaredWeight;
      }
    }
    this.#unseenSquaredWeight = squaredWeightAt(0);
    this.#inverseLengths = squaredLengths.map((squared) => 1 / Math.sqrt(squared || 1));
  }

  /** The text's likeness, from 0 to 1, to each of the indexed texts. */
  likeness(text: string): Float32Array {
    const sums = new Float32Array(this.#inverseLengths.length);
    let squaredLength = 0;
    for (const term of termsOf(text)) {
      const entry = this.#terms.get(term);
      squaredLength += entry?.squaredWeight ?? this.#unseenSquaredWeight;
      if (!entry) {
        continue;
      }
      const { rows, squaredWeight } = entry;
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i] ?? 0;
        sums[row] = (sums[row] ?? 0) + squaredWeight;
      }
    }
    const scale = 1 / Math.sqrt(squaredLength || 1);
    for (let row = 0; row < sums.length; row++) {
      sums[row] = (sums[row] ?? 0) * scale * (this.#inverseLengths[row] ?? 0);
    }
    return sums;
  }
}
