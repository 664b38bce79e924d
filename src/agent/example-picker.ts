import { REPLY, REPLY_EXAMPLES } from "../../prompts/agent.ts";
import { Lazy } from "../base/lazy.ts";
import { type Encoded, type Encoder, encodeOne } from "../encoder/encoder.ts";
import { dot, topIndices } from "../math/vector.ts";
import type { Exchange } from "../model/prompt.ts";
import { WordingIndex } from "../text/wording-index.ts";
import { words } from "../text/words.ts";
import { commandOf } from "../tool/tool.ts";
import type { Offer } from "./offer.ts";
import { labelsIn } from "./quotes.ts";

const NEAREST = 4;
/** At this cosine with a tool's description, a request is plainly about what the tool does. */
const DESCRIBED = 0.4;
const TWIN = 1.05;

/** Chooses the worked examples for a request. A small model follows those closest to the end of its prompt. */
export class ExamplePicker {
  readonly #standing: Exchange[];
  readonly #all: Exchange[];
  readonly #commands: string[];
  readonly #encoder: Encoder;
  readonly #wording: WordingIndex;
  readonly #encoded: Lazy<[examples: Encoded[], descriptions: Encoded[]]>;

  constructor(offers: Offer[], encoder: Encoder) {
    const byTool = [REPLY_EXAMPLES, ...offers.map(({ examples }) => examples)];
    const requests = byTool.flat().map(({ input }) => input);
    const descriptions = offers.map(({ tool }) => tool.description);
    this.#standing = byTool.flatMap((examples) => examples.slice(0, 1));
    this.#all = byTool.flat();
    this.#commands = offers.map(({ tool }) => commandOf(tool));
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

  /** The example that is most like the request, if it is so like it that both must want the same tool. */
  async twinOf(request: string): Promise<Exchange | undefined> {
    const likeness = await this.#likenessToEach(await encodeOne(this.#encoder, request));
    const [nearest = 0] = topIndices(likeness, 1);
    return (likeness[nearest] ?? 0) >= TWIN && labelsIn(request).length === 0
      ? this.#all[nearest]
      : undefined;
  }

  /** Whether this word is a command, or opens some example, as "find" and "what" do. */
  opensRequests(word: string): boolean {
    return this.#all.some(({ input }) => words(input)[0] === word) || this.#commands.includes(word);
  }

  /**
   * Each tool's first example, which stays in the model's prompt cache, and then the examples most like the
   * request.
   */
  async pick(request: string): Promise<Exchange[]> {
    const encoded = await encodeOne(this.#encoder, request);
    const [likeness, [, descriptions]] = await Promise.all([
      this.#likenessToEach(encoded),
      this.#encoded.get(),
    ]);
    // A tool with few examples would lose to refusals that merely start alike, as "what is the" does.
    const isDescribed = descriptions.some(
      (description) => dot(description.vector, encoded.vector) >= DESCRIBED,
    );
    const nearest = topIndices(likeness, NEAREST)
      .flatMap((index) => this.#all[index] ?? [])
      .filter(({ call }) => !isDescribed || call.name !== REPLY.name);
    return [...this.#standing, ...nearest.reverse()];
  }

  /** The cosine in meaning plus the cosine in wording, so up to 2. */
  async #likenessToEach({ text, vector }: Encoded): Promise<number[]> {
    const [[examples], wording] = [await this.#encoded.get(), this.#wording.likeness(text)];
    return examples.map((example, index) => dot(example.vector, vector) + (wording[index] ?? 0));
  }
}
