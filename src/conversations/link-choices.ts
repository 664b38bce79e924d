import { mean } from "../math/mean.ts";
import type { Closeness } from "./closeness.ts";
import {
  flags,
  gap,
  mentions,
  scaled,
  sharedStems,
  termsOf,
  type Utterance,
  vectorInputs,
} from "./utterance.ts";

/** How far back a message may continue a conversation. In the training logs, 99% of replies stay within this. */
export const WINDOW = 60;
/** This many of the latest messages are always candidates. Older ones need a reason. */
const RECENT = 4;
/** Up to this far back, each conversation's last message is a candidate. */
const NEAR = 32;

/** How many of the network's inputs differ from one choice to the next. They come first. */
export const CHOICE_INPUTS = 42;

/** A message of a channel's timeline, which is all that the channel shows outside its threads. */
export interface Posted extends Utterance {
  conversation: string;
  hasThread: boolean;
}

/** One thing that a message may do: follow `earlier`, or open a conversation. */
export interface LinkChoice<P extends Posted = Posted> {
  earlier: P | undefined;
  numbers: number[];
}

/** A message of the window, as seen from the new one. */
interface Seen<P> {
  message: P;
  distance: number;
  /** The name of the person in the window whom it addresses. */
  addressee: string | undefined;
  /** How many later messages its author has written. */
  laterByAuthor: number;
  /** Its conversation's messages in the window, newest first. */
  peers: Seen<P>[];
  closeness: number;
  shared: number;
}

/** Newest first. */
function survey<P extends Posted>(window: P[], addresseeOf: (message: P) => string | undefined): Seen<P>[] {
  const counts = new Map<string | null, number>();
  const conversations = new Map<string, Seen<P>[]>();
  return window.toReversed().map((message, distance) => {
    const laterByAuthor = counts.get(message.speaker) ?? 0;
    const peers = conversations.get(message.conversation) ?? [];
    const addressee = addresseeOf(message);
    const seen = { message, distance, addressee, laterByAuthor, peers, closeness: 0, shared: 0 };
    counts.set(message.speaker, laterByAuthor + 1);
    conversations.set(message.conversation, peers);
    peers.push(seen);
    return seen;
  });
}

/** The new message and the channel, as they stand when it arrives. */
class Situation<P extends Posted> {
  readonly candidates: Seen<P>[];
  readonly #message: P;
  readonly #seen: Seen<P>[];
  readonly #addressee: string | undefined;
  readonly #ownLast: Seen<P> | undefined;
  /** The usual gap between the latest messages, and the longest. */
  readonly #pace: number;
  readonly #longPause: number;

  constructor(message: P, window: P[], closeness: Closeness) {
    const names = new Set(window.map(({ name }) => name));
    const addresseeOf = ({ calls, name }: P): string | undefined =>
      calls.find((call) => call !== name && names.has(call));
    this.#message = message;
    this.#seen = survey(window, addresseeOf);
    this.#addressee = addresseeOf(message);
    this.#ownLast = this.#seen.find((seen) => seen.message.speaker === message.speaker);
    const latest = window.slice(-12);
    const gaps = latest.map((each, index) => gap(each, latest[index + 1] ?? message));
    this.#pace = mean(gaps) || 0;
    this.#longPause = Math.max(0, ...gaps);
    this.candidates = this.#seen.filter((seen) => this.#isCandidate(seen));
    for (const seen of this.candidates) {
      seen.closeness = closeness(message.vector, seen.message.vector);
      seen.shared = sharedStems(message.stems, seen.message.stems);
    }
  }

  /** What is the same for every choice. */
  overall(): number[] {
    const [message, seen, own] = [this.#message, this.#seen, this.#ownLast];
    const share = (test: (each: Seen<P>) => unknown): number => seen.filter(test).length / (seen.length + 1);
    const isCalled = seen.slice(0, own?.distance).some(({ addressee }) => addressee === message.name);
    return [
      ...flags(message.hasQuestionMark, this.#addressee, own, isCalled, own?.peers[0] === own && own),
      scaled(message.words.length),
      seen[0] ? gap(seen[0].message, message) : 0,
      own ? scaled(own.distance) : 0,
      own ? gap(own.message, message) : 0,
      this.#pace,
      this.#longPause,
      seen.length / WINDOW,
      share(({ addressee }) => addressee),
      share((each) => each.message.hasThread),
      share(({ laterByAuthor }) => laterByAuthor === 0),
      share((each) => each.message.speaker === message.speaker),
      Math.max(0, ...this.candidates.map(({ closeness }) => closeness)),
    ];
  }

  /** How the new message stands to an earlier one. */
  toMessage({ message: earlier, distance, addressee, laterByAuthor, closeness, shared }: Seen<P>): number[] {
    const [message, called] = [this.#message, this.#addressee];
    const isOwn = earlier.speaker === message.speaker;
    return [
      ...flags(true, distance === 0, isOwn, laterByAuthor === 0, earlier.hasQuestionMark, earlier.hasThread),
      ...flags(
        called === earlier.name,
        addressee === message.name,
        called && called === addressee,
        addressee,
      ),
      ...flags(!isOwn && mentions(message, earlier), !isOwn && mentions(earlier, message)),
      ...flags(earlier.id === earlier.conversation, this.#ownLast && this.#ownLast.distance < distance),
      scaled(distance),
      gap(earlier, message),
      gap(earlier, message) - this.#longPause,
      scaled(laterByAuthor),
      scaled(earlier.words.length),
      closeness,
      scaled(shared),
      shared / Math.sqrt((message.stems.size + 1) * (earlier.stems.size + 1)),
    ];
  }

  /** How the new message stands to an earlier one's conversation. */
  toConversation(seen: Seen<P>): number[] {
    const { peers } = seen;
    const [{ speaker, name }, called] = [this.#message, this.#addressee];
    const [last = seen, first = seen] = [peers[0], peers.at(-1)];
    const own = peers.filter(({ message }) => message.speaker === speaker);
    const theirs = peers.find(({ message }) => message.name === called);
    const opener = first.message.id === first.message.conversation ? first.message : undefined;
    return [
      ...flags(own[0], own[0]?.laterByAuthor === 0, theirs, theirs?.laterByAuthor === 0, last === seen),
      ...flags(
        opener?.speaker === speaker,
        opener?.speaker === seen.message.speaker,
        opener?.hasQuestionMark,
      ),
      ...flags(opener?.hasThread, last.message.speaker === speaker, last.message.hasQuestionMark),
      ...flags(peers.some(({ addressee }) => addressee === name)),
      ...flags(peers.every(({ message }) => message.speaker === first.message.speaker)),
      scaled(peers.length),
      scaled(own.length),
      scaled(last.distance),
      gap(last.message, this.#message),
      opener ? gap(opener, this.#message) : 0,
      Math.max(...peers.map(({ closeness }) => closeness)),
      scaled(Math.max(...peers.map(({ shared }) => shared))),
    ];
  }

  #isCandidate(seen: Seen<P>): boolean {
    const { message, distance, addressee, laterByAuthor, peers } = seen;
    const isInvolved = message.speaker === this.#message.speaker || message.name === this.#addressee;
    return (
      distance < RECENT ||
      (peers[0] === seen && distance < NEAR) ||
      (laterByAuthor < 2 && (isInvolved || addressee === this.#message.name)) ||
      (isInvolved && (peers[0] === seen || message.id === message.conversation))
    );
  }
}

/**
 * The choices that a message has after the messages of `window`. The first is to open a conversation. `overall` are
 * the network's other inputs, which all choices share.
 */
export function linkChoices<P extends Posted>(
  message: P,
  window: P[],
  { closeness, usesVectors }: { closeness: Closeness; usesVectors: boolean },
): { choices: LinkChoice<P>[]; overall: number[] } {
  const situation = new Situation(message, window, closeness);
  const links = situation.candidates.map((seen) => ({
    earlier: seen.message,
    numbers: situation.toMessage(seen).concat(situation.toConversation(seen)),
  }));
  const overall = situation
    .overall()
    .concat(usesVectors ? 1 : [], usesVectors ? vectorInputs(message.vector) : []);
  return { choices: [{ earlier: undefined, numbers: [] }, ...links], overall };
}

/** A message's terms for the linker. The network has one row for a term in the new message, and one in an earlier. */
export function linkTerms(message: Utterance, side: "new" | "old"): string[] {
  const { tokens } = message;
  return side === "new"
    ? termsOf(message)
    : [...new Set(tokens), `^ ${tokens[0]}`, `${tokens.at(-1)} $`].map((term) => `earlier:${term}`);
}
