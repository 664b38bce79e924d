import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Encoded } from "../encoder/encoder.ts";
import { fitKernelRidge } from "../math/kernel-ridge.ts";
import { Matrix } from "../math/matrix.ts";
import { multiply } from "../math/multiply.ts";
import { WordingIndex } from "../text/wording-index.ts";
import { offTopic } from "./off-topic.ts";

// Chosen on training sets; docs/classification.md gives the method.
const STEEPNESS = 2;
const RIDGE = 0.15;

const BLOCK_ROWS = 128;

export interface LabelledRow extends Encoded {
  /** Absent for an off-topic row, whose target is 0 for every topic. */
  topicIndex?: number;
  /** How much it counts, where that is less than 1. */
  weight?: number;
}

/** Gives a text a score for each topic: near 1 among its examples, and near 0 far from them all. */
export class Scorer {
  readonly #vectors: Matrix;
  readonly #wording: WordingIndex;
  readonly #wordingShare: number;
  #weights = new Matrix(0, 0);

  private constructor(rows: Encoded[], wordingShare: number) {
    this.#wordingShare = wordingShare;
    this.#vectors = Matrix.fromRows(rows.map(({ vector }) => vector));
    this.#wording = new WordingIndex(
      rows.map(({ text }) => text),
      offTopic().strays,
    );
  }

  /** `leftOut` holds the scores that each row would get if it were new. */
  static async fit(
    rows: LabelledRow[],
    topicCount: number,
    wordingShare: number,
    onProgress?: (share: number) => void,
  ): Promise<{ scorer: Scorer; leftOut: Matrix }> {
    const scorer = new Scorer(rows, wordingShare);
    const targets = new Matrix(rows.length, topicCount);
    for (const [row, { topicIndex }] of rows.entries()) {
      if (topicIndex !== undefined) {
        targets.set(row, topicIndex, 1);
      }
    }
    const kernel = (start: number, end: number): Promise<Matrix> =>
      scorer.#kernel(rows.slice(start, end), end);
    const { weights, leftOut } = await fitKernelRidge({
      kernel,
      targets,
      ridges: rows.map(({ weight = 1 }) => RIDGE / weight),
      onProgress,
    });
    scorer.#weights = weights;
    return { scorer, leftOut };
  }

  async score(texts: Encoded[]): Promise<Float32Array[]> {
    const scores: Float32Array[] = [];
    for (let start = 0; start < texts.length; start += BLOCK_ROWS) {
      const kernel = await this.#kernel(texts.slice(start, start + BLOCK_ROWS), this.#vectors.rows);
      const block = await multiply(kernel, this.#weights);
      for (let row = 0; row < block.rows; row++) {
        scores.push(block.row(row));
      }
      await yieldToEvents();
    }
    return scores;
  }

  /** The text's likeness to each row. */
  async likeness(text: Encoded): Promise<Float32Array> {
    return (await this.#kernel([text], this.#vectors.rows)).row(0);
  }

  /** Likeness in meaning and in wording to the first `count` rows, on a curve that favours close matches. */
  async #kernel(texts: Encoded[], count: number): Promise<Matrix> {
    const vectors = Matrix.fromRows(texts.map(({ vector }) => vector));
    const kernel = await multiply(vectors, this.#vectors.slice(0, count), "right");
    const [scale, share] = [1 / Math.expm1(STEEPNESS), this.#wordingShare];
    for (const [index, { text }] of texts.entries()) {
      const [row, wording] = [kernel.row(index), this.#wording.likeness(text)];
      for (let i = 0; i < count; i++) {
        const likeness = (1 - share) * (row[i] ?? 0) + share * (wording[i] ?? 0);
        row[i] = (Math.exp(STEEPNESS * likeness) - 1) * scale;
      }
    }
    return kernel;
  }
}
