import type { Log, Message } from "./log.ts";

/** The characters of a nickname, from RFC 2812, section 2.3.1. */
const WORD = /[\w[\]\\`^{|}-]+/g;
/** Links are matched so as to be passed over whole. */
const LINK_OR_WORD = new RegExp(`(?:https?|ftp)://\\S+|${WORD.source}`, "g");

const SHORTEST_NAME = 3;
const LOGS_OF_AN_ORDINARY_WORD = 2;

/** Pseudonyms, by nickname in lower case. */
export type Pseudonyms = Map<string, string>;

export const speakersOf = (messages: Message[]): string[] => [
  ...new Set(messages.map(({ nick }) => nick.toLowerCase())),
];

export const numbered = (prefix: string, nicks: string[], digits: number): [string, string][] =>
  nicks.map((nick, index) => [nick, `${prefix}${String(index + 1).padStart(digits, "0")}`]);

/** With no dictionary at hand, a word counts as ordinary if it is used in logs in which nobody of that name speaks. */
export function ordinaryWordsOf(logs: Log[]): Set<string> {
  const counts = new Map<string, number>();
  for (const { messages } of logs) {
    const speakers = new Set(speakersOf(messages));
    for (const word of new Set(messages.flatMap(({ text }) => text.toLowerCase().match(WORD) ?? []))) {
      if (!speakers.has(word)) {
        counts.set(word, (counts.get(word) ?? 0) + 1);
      }
    }
  }
  return new Set([...counts].filter(([, count]) => count >= LOGS_OF_AN_ORDINARY_WORD).map(([word]) => word));
}

interface Naming {
  pseudonyms: Pseudonyms;
  ordinary: Set<string>;
  /** Stands for an addressee who is not among the speakers. Without it, such a name stays. */
  stranger?: string;
}

export function replaceNicknames(text: string, { pseudonyms, ordinary, stranger }: Naming): string {
  return text.replace(LINK_OR_WORD, (word: string, start: number) => {
    const nick = word.toLowerCase();
    const next = text.charAt(start + word.length);
    const isOrdinary = nick.length < SHORTEST_NAME || ordinary.has(nick);
    const pseudonym = pseudonyms.get(nick);
    if (!pseudonym) {
      return stranger && start === 0 && next === ":" && !isOrdinary ? stranger : word;
    }
    // "nick: text", "nick, text", or the channel bot's "!topic | nick".
    const isAddressed = start === 0 ? /[:,]/.test(next) : text.startsWith("!") && text.endsWith("| ", start);
    return isAddressed || !isOrdinary ? pseudonym : word;
  });
}
