import { Lazy } from "../base/lazy.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import type { Thresholds } from "../encoder/thresholds.ts";
import { Matrix } from "../math/matrix.ts";
import { multiply } from "../math/multiply.ts";
import { centroid, dot } from "../math/vector.ts";
import { contentWords } from "../text/words.ts";
import { offTopic } from "./off-topic.ts";

const substanceOf = (text: string): number => contentWords(text).filter((word) => /\p{L}/u.test(word)).length;

const detectors = new WeakMap<Encoder, Lazy<FillerDetector>>();

/** Tells what says nothing about any subject, such as "thanks" or "+1". */
export class FillerDetector {
  readonly #known: Matrix;
  readonly #centres: Record<"filler" | "vague", Float32Array>;
  readonly #thresholds: Thresholds["filler"];

  private constructor(filler: Float32Array[], vague: Float32Array[], thresholds: Thresholds["filler"]) {
    this.#thresholds = thresholds;
    this.#known = Matrix.fromRows(filler);
    this.#centres = { filler: centroid(filler), vague: centroid(vague) };
  }

  /** It is made once for each encoder. */
  static load(encoder: Encoder): Promise<FillerDetector> {
    const detector = detectors.get(encoder) ?? new Lazy(() => FillerDetector.#make(encoder));
    detectors.set(encoder, detector);
    return detector.get();
  }

  static async #make(encoder: Encoder): Promise<FillerDetector> {
    const vectorsOf = async (texts: string[]): Promise<Float32Array[]> =>
      (await encoder.encodeShipped(texts)).map(({ vector }) => vector);
    return new FillerDetector(
      await vectorsOf(offTopic().filler),
      await vectorsOf(offTopic().vague),
      encoder.thresholds.filler,
    );
  }

  /** The messages that have a word of substance, and are unlike any known filler. */
  without<M extends Encoded>(messages: M[]): Promise<M[]> {
    return this.unlike(messages.filter(({ text }) => substanceOf(text) > 0));
  }

  /** The messages that are unlike any known filler. One with a cosine under `plain` always is. */
  async unlike<M extends Encoded>(messages: M[], plain = 0): Promise<M[]> {
    if (messages.length === 0) {
      return [];
    }
    const cosines = await multiply(
      Matrix.fromRows(messages.map(({ vector }) => vector)),
      this.#known,
      "right",
    );
    return messages.filter(({ text }, index) => {
      const { bare, aWord, most } = this.#thresholds;
      const needed = Math.min(most, bare + aWord * substanceOf(text));
      return cosines.row(index).every((cosine) => cosine < Math.max(plain, needed));
    });
  }

  isChatter(centre: Float32Array): boolean {
    return (
      dot(centre, this.#centres.filler) >= this.#thresholds.chatter ||
      dot(centre, this.#centres.vague) >= this.#thresholds.vague
    );
  }
}
