import { once } from "../base/lazy.ts";
import { ENGLISH, IN_LATIN_SCRIPT, IN_OTHER_SCRIPTS } from "./languages.ts";

/** Words are taken to be in a language if this many of them are its stop words, and this share. */
const EVIDENCE = { words: 2, share: 0.15 };

const everywhere = new Set(
  [ENGLISH, ...Object.values(IN_OTHER_SCRIPTS)].flatMap(({ stopWords }) => stopWords),
);
const lists = once(() => Object.values(IN_LATIN_SCRIPT).map(({ stopWords }) => new Set(stopWords)));
const foreign = once(() => new Set(lists().flatMap((list) => [...list])));

/** Whether a word in lower case is a stop word, whatever the language around it. */
export const isStopWord = (word: string): boolean => everywhere.has(word);

/** The test for stop words among these words, which also knows those of the language that they are in. */
export function stopWordTestFor(words: string[]): (word: string) => boolean {
  const telling = words.filter((word) => word.length > 1 && foreign().has(word) && !everywhere.has(word));
  if (new Set(telling).size < EVIDENCE.words) {
    return isStopWord;
  }
  const english = words.filter(isStopWord);
  const leads = lists().map((list) => {
    const own = telling.filter((word) => list.has(word));
    const isLikely = new Set(own).size >= EVIDENCE.words && own.length >= EVIDENCE.share * words.length;
    return isLikely ? own.length - english.filter((word) => !list.has(word)).length : 0;
  });
  const best = Math.max(1, ...leads);
  const likeliest = lists().filter((_, index) => leads[index] === best);
  return (word) => isStopWord(word) || likeliest.some((list) => list.has(word));
}
