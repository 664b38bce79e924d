import { setImmediate as yieldToEvents } from "node:timers/promises";
import { chunk } from "es-toolkit/array";
import { COMMON_WORDS_SAMPLE, commonWordsIn } from "../encoder/common-words.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { jointGist } from "../encoder/gists.ts";
import { gistOf } from "../text/gist.ts";
import type { IsName } from "../text/names.ts";
import { withoutWords } from "../text/words.ts";
import type { Corpus, Item } from "./corpus.ts";

/** Reading this many takes some tens of milliseconds. */
const READ_AT_ONCE = 500;

/** An item's gist, without the corpus's common words. `lead` is the gist of its lead message alone. */
export type ReadItem = Encoded & { item: Item; lead: Encoded };

/** Reads the items of one corpus. */
export class ItemReader {
  readonly commonWords: string[];
  readonly #isName: IsName;
  readonly #encoder: Encoder;

  private constructor(isName: IsName, commonWords: string[], encoder: Encoder) {
    this.#isName = isName;
    this.commonWords = commonWords;
    this.#encoder = encoder;
  }

  static async of({ sample, isName }: Corpus, encoder: Encoder): Promise<ItemReader> {
    const leads = sample
      .slice(0, COMMON_WORDS_SAMPLE)
      .map((item) => ({ ...item, messages: item.messages.slice(0, 1) }));
    const gists = await new ItemReader(isName, [], encoder).read(leads);
    return new ItemReader(isName, await commonWordsIn(gists, encoder), encoder);
  }

  /** A stored vector serves, unless a common word was taken out of its text. */
  async read(items: Item[], onEncoded?: (share: number) => void): Promise<ReadItem[]> {
    const read: { item: Item; messages: Item["messages"] }[] = [];
    for (const some of chunk(items, READ_AT_ONCE)) {
      read.push(...some.map((item) => ({ item, messages: item.messages.map((each) => this.#gist(each)) })));
      await yieldToEvents();
    }
    const lacking = read.flatMap(({ messages }) =>
      messages.flatMap(({ text, vector }) => (vector ? [] : text)),
    );
    const encoded = await this.#encoder.encode(lacking, (count) => onEncoded?.(count / lacking.length));
    const fresh = new Map(encoded.map(({ text, vector }) => [text, vector]));
    const joined: ReadItem[] = [];
    for (const some of chunk(read, READ_AT_ONCE)) {
      for (const { item, messages } of some) {
        const gists = messages.map(({ text, vector = fresh.get(text) ?? new Float32Array() }) => ({
          text,
          vector,
        }));
        const whole = jointGist(gists);
        joined.push({ ...whole, item, lead: gists[0] ?? whole });
      }
      await yieldToEvents();
    }
    return joined;
  }

  #gist({ text, vector }: Item["messages"][number]): Item["messages"][number] {
    const gist = gistOf(text, this.#isName);
    const bare = withoutWords(gist, this.commonWords);
    return { text: bare, vector: bare === gist ? vector : undefined };
  }
}
