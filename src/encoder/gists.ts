import { weightedCentroid } from "../math/vector.ts";
import { gistOf } from "../text/gist.ts";
import type { IsName } from "../text/names.ts";
import { contentWords } from "../text/words.ts";
import type { Encoded, Encoder } from "./encoder.ts";

/**
 * A message's weight in its conversation. It grows with its words of substance, up to a limit, and falls with its
 * place. The lead message counts double.
 */
const WEIGHT = { mostWords: 20, fall: 0.1, lead: 2 };
const JOINED_CHARACTERS = 1000;

/** An encoder that reads each text as a message. What it gives has the gist as its text. */
export function readingGists(encoder: Encoder, isName?: IsName): Encoder {
  const gistsOf = (texts: string[]): string[] => texts.map((text) => gistOf(text, isName));
  return {
    id: encoder.id,
    thresholds: encoder.thresholds,
    encode: (texts, onEncoded) => encoder.encode(gistsOf(texts), onEncoded),
    encodeShipped: (texts) => encoder.encodeShipped(gistsOf(texts)),
  };
}

/** An archived message, whose vector is that of its gist already. */
export const storedGist = ({ text, vector }: Encoded, isName: IsName): Encoded => ({
  text: gistOf(text, isName),
  vector,
});

/** What a conversation is about, from its messages' gists. Its lead message comes first. */
export function jointGist(messages: Encoded[]): Encoded {
  const weightOf = ({ text }: Encoded, place: number): number =>
    (Math.min(WEIGHT.mostWords, contentWords(text).length + 0.1) / (1 + WEIGHT.fall * place)) *
    (place === 0 ? WEIGHT.lead : 1);
  return {
    text: messages
      .map(({ text }) => text)
      .join("\n")
      .slice(0, JOINED_CHARACTERS),
    vector: weightedCentroid(messages.map((message, index) => [message.vector, weightOf(message, index)])),
  };
}
