import { REPLY, REPLY_EXAMPLES } from "../../prompts/agent.ts";
import { Lazy } from "../base/lazy.ts";
import { type Encoded, type Encoder, encodeOne } from "../encoder/encoder.ts";
import { dot, topIndices } from "../math/vector.ts";
import type { Exchange } from "../model/prompt.ts";
import { WordingIndex } from "../text/wording-index.ts";
import type { Offer } from "./offer.ts";

const NEAREST = 4;
/** At this cosine with a tool's description, a request is plainly about what the tool does. */
const DESCRIBED = 0.4;

/** Chooses the worked examples for a request. A small model follows those closest to the end of its prompt. */
export class ExamplePicker {
  readonly #standing: Exchange[];
  readonly #all: Exchange[];
  readonly #encoder: Encoder;
  readonly #wording: WordingIndex;
  readonly #encoded: Lazy<[examples: Encoded[], descriptions: Encoded[]]>;

  constructor(offers: Offer[], encoder: Encoder) {
    const byTool = [REPLY_EXAMPLES, ...offers.map(({ examples }) => examples)];
    const requests = byTool.flat().map(({ input }) => input);
    const descriptions = offers.map(({ tool }) => tool.description);
    this.#standing = byTool.flatMap((examples) => examples.slice(0, 1));
    this.#all = byTool.flat();
    this.#encoder = encoder;
    this.#wording = new WordingIndex(requests, []);
    this.#encoded = new Lazy(() => Promise.all([encoder.encode(requests), encoder.encode(descriptions)]));
  }

  /** How much a line reads as a request for some tool, as a cosine. */
  async likenessOf(line: string): Promise<number> {
    const { vector } = await encodeOne(this.#encoder, line);
    const [examples, descriptions] = await this.#encoded.get();
    const asking = examples.filter((_, index) => this.#all[index]?.call.name !== REPLY.name);
    return Math.max(...[...asking, ...descriptions].map((known) => dot(known.vector, vector)));
  }

  /**
   * Each tool's first example, which stays in the model's prompt cache, and then the examples most like the
   * request.
   */
  async pick(request: string): Promise<Exchange[]> {
    const { vector } = await encodeOne(this.#encoder, request);
    const [examples, descriptions] = await this.#encoded.get();
    const wording = this.#wording.likeness(request);
    const likeness = examples.map((example, index) => dot(example.vector, vector) + (wording[index] ?? 0));
    // A tool with few examples would lose to refusals that merely start alike, as "what is the" does.
    const isDescribed = descriptions.some((description) => dot(description.vector, vector) >= DESCRIBED);
    const nearest = topIndices(likeness, NEAREST)
      .flatMap((index) => this.#all[index] ?? [])
      .filter(({ call }) => !isDescribed || call.name !== REPLY.name);
    return [...this.#standing, ...nearest.reverse()];
  }
}
