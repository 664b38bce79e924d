import { type Encoder, encodeOne } from "../encoder/encoder.ts";
import { Lazy } from "../lazy.ts";
import { dot, topIndices } from "../math/vector.ts";
import type { Exchange } from "../model/prompt.ts";
import { WordingIndex } from "../text/wording-index.ts";

const NEAREST = 4;

/** Chooses the worked examples for a request. A small model follows those closest to the end of its prompt. */
export class ExamplePicker {
  readonly #standing: Exchange[];
  readonly #all: Exchange[];
  readonly #encoder: Encoder;
  readonly #wording: WordingIndex;
  readonly #encoded = new Lazy(() => this.#encoder.encode(this.#all.map(({ input }) => input)));

  constructor(examplesByTool: Exchange[][], encoder: Encoder) {
    this.#standing = examplesByTool.flatMap((examples) => examples.slice(0, 1));
    this.#all = examplesByTool.flat();
    this.#encoder = encoder;
    this.#wording = new WordingIndex(
      this.#all.map(({ input }) => input),
      [],
    );
  }

  /** Each tool's first example, which the model keeps evaluated, and then those most like the request. */
  async pick(request: string): Promise<Exchange[]> {
    const { vector } = await encodeOne(this.#encoder, request);
    const wording = this.#wording.likeness(request);
    const likeness = (await this.#encoded.get()).map(
      (example, index) => dot(example.vector, vector) + (wording[index] ?? 0),
    );
    const nearest = topIndices(likeness, NEAREST).flatMap((index) => this.#all[index] ?? []);
    return [...this.#standing, ...nearest.reverse()];
  }
}
