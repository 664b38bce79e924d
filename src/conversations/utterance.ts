import type { Message } from "../archive/message.ts";
import type { Encoded } from "../encoder/encoder.ts";
import { stopWordTestFor } from "../text/stop-words.ts";
import { stem, words } from "../text/words.ts";

/** What the conversation models are told of a message. */
export type Said = Pick<Message, "id" | "author" | "member" | "ts" | "replyTo"> & Encoded;

/** A message, with what the conversation models read from it. */
export interface Utterance {
  id: string;
  replyTo: string | null;
  ts: number | null;
  vector: Float32Array;
  /** Equal for messages of one person. Null where the author is not known. */
  speaker: string | null;
  /** The author's name, in the form that `calls` uses. */
  name: string;
  /** What would be a name if the message addressed somebody: its first and last words, and those after an @. */
  calls: string[];
  words: string[];
  /** The stems of the words that say what it is about. */
  stems: Set<string>;
  /** Its words in order, with a token for each link, mention, piece of code, emoji and telling sign. */
  tokens: string[];
  hasQuestionMark: boolean;
}

/** A long message shows what it is at its start and its end. What lies between is mostly pasted. */
const READ = { start: 500, end: 200 };
const NAME_WORDS = 3;
const MOST_MENTIONS = 3;

const SIGNS = [
  ["```[^`]*(?:```)?|`[^`\\n]+`", "<code>"],
  ["(?:https?://|www\\.)\\S+", "<link>"],
  ["(?<!\\S)@[\\p{L}\\p{N}_.-]+|^[\\p{L}\\p{N}_.-]{1,30}: ", "<name>"],
  ["[?¿？؟]+", "?"],
  ["[!！]+", "!"],
  ["\\p{Extended_Pictographic}|:[a-z_+\\d-]{2,30}:|(?<!\\S)[:;]-?[()dp](?!\\S)", "<emoji>"],
  ["(?<!\\S)(?:--?|~?/)[a-z]\\S*", "<option>"],
  ["\\+1", "+1"],
  ["\\n+", "<line>"],
] as const;
const SIGN = new RegExp(SIGNS.map(([pattern]) => `(${pattern})`).join("|"), "gu");

function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  let at = 0;
  for (const match of text.matchAll(SIGN)) {
    const [, token = ""] = SIGNS.find((_, index) => match[index + 1] !== undefined) ?? [];
    tokens.push(...words(text.slice(at, match.index)), token);
    at = match.index + match[0].length;
  }
  return [...tokens, ...words(text.slice(at))];
}

const beginnings = (some: string[]): string[] =>
  some.slice(0, NAME_WORDS).map((_, index) => some.slice(0, index + 1).join(" "));

export function utteranceOf({ id, replyTo = null, ts, vector, author, member, text }: Said): Utterance {
  const isLong = text.length > READ.start + READ.end;
  const read = (isLong ? `${text.slice(0, READ.start)} ${text.slice(-READ.end)}` : text).toLowerCase();
  const all = words(read);
  const isStopWord = stopWordTestFor(all);
  const mentions = read.split("@").slice(1, 1 + MOST_MENTIONS);
  const tokens = tokensOf(read);
  return {
    id,
    replyTo,
    ts,
    vector,
    speaker: member ?? author,
    name: beginnings(words(author ?? "")).at(-1) ?? "",
    calls: [...mentions.flatMap((rest) => beginnings(words(rest))), ...beginnings(all), ...all.slice(-1)],
    words: all,
    stems: new Set(all.filter((word) => word.length > 1 && !isStopWord(word)).map(stem)),
    tokens,
    hasQuestionMark: tokens.includes("?"),
  };
}

/** Its tokens, and each pair of them. */
export function termsOf({ tokens }: Utterance): string[] {
  const pairs = ["^", ...tokens].map((token, index) => `${token} ${tokens[index] ?? "$"}`);
  return [...new Set([...tokens, ...pairs])];
}

/** Whether the message names the other's author anywhere, if only by their first name. */
export function mentions({ words, calls }: Utterance, { name }: Utterance): boolean {
  const end = name.indexOf(" ");
  return calls.includes(name) || words.includes(end < 0 ? name : name.slice(0, end));
}

/** How many stems two messages share. */
export function sharedStems(a: Set<string>, b: Set<string>): number {
  let count = 0;
  for (const each of a) {
    count += Number(b.has(each));
  }
  return count;
}

/** A count as a network takes it: on a logarithmic scale, and mostly between 0 and 1. */
export const scaled = (count: number): number => Math.log1p(count) / 4;

/** The time between two messages as a network takes it. Without a time, it counts as two minutes. */
export const gap = (earlier: Pick<Utterance, "ts">, later: Pick<Utterance, "ts">): number =>
  earlier.ts === null || later.ts === null
    ? scaled(2)
    : scaled(Math.min(Math.max(0, later.ts - earlier.ts) / 60_000, 20_000));

export const flags = (...values: unknown[]): number[] => values.map((value) => (value ? 1 : 0));

/** A vector as a network takes it. Its components are small, so they are scaled up to match the other inputs. */
export function vectorInputs(vector: Float32Array): number[] {
  const inputs: number[] = [];
  // Array.from is several times slower.
  for (let index = 0; index < vector.length; index++) {
    inputs.push(3 * (vector[index] ?? 0));
  }
  return inputs;
}
