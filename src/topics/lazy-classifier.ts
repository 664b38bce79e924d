import { LRUCache } from "lru-cache";
import { batched } from "../base/batched.ts";
import { Lazy } from "../base/lazy.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { Classifier, type FitOptions } from "./classifier.ts";
import { type Classification, classify } from "./classify.ts";
import type { Topic } from "./topic.ts";

const MOST_KEPT = 16;

/** Sorts texts into one list of topics. The classifier is fitted when it is first needed. */
export class LazyClassifier {
  readonly topics: Topic[];
  readonly #classifier: Lazy<Classifier>;

  constructor(topics: Topic[], encoder: Encoder, options: FitOptions = {}) {
    this.topics = topics;
    this.#classifier = new Lazy(() => Classifier.fit(topics, encoder, options));
  }

  fitted(): Promise<Classifier> {
    return this.#classifier.get();
  }

  /** Calls made at the same moment are encoded together, which is faster than one by one. */
  readonly classify = batched(async (texts: string[]): Promise<Classification[]> => {
    const classifier = await this.fitted();
    return classify(await classifier.encoder.encode(texts), classifier);
  });
}

/** Keeps the classifiers that were last used for lists other than a community's topics, such as sentiments. */
export class ClassifierCache {
  readonly #encoder: Encoder;
  readonly #kept = new LRUCache<string, LazyClassifier>({ max: MOST_KEPT });
  readonly #keys = new WeakMap<Topic[], string>();

  constructor(encoder: Encoder) {
    this.#encoder = encoder;
  }

  for(
    topics: Topic[],
    options: Pick<FitOptions, "isComplete" | "isShipped" | "isVerbatim" | "bias"> = {},
  ): LazyClassifier {
    const key = this.#keys.get(topics) ?? JSON.stringify([topics, options]);
    const classifier = this.#kept.get(key) ?? new LazyClassifier(topics, this.#encoder, options);
    this.#keys.set(topics, key);
    this.#kept.set(key, classifier);
    return classifier;
  }
}
