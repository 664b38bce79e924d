import { isStopWord, stopWordTestFor } from "../text/stop-words.ts";
import { contentWords, nameKey, stem, words } from "../text/words.ts";

/** These spoil a name even beside a specific word. */
const CATCH_ALLS = new Set([
  "general",
  "other",
  "others",
  "misc",
  "miscellaneous",
  "various",
  "random",
  "uncategorized",
]);
/** These would fit any cluster, so a name needs something else as well. */
const VAGUE = new Set(
  "chat conversation discussion help issue message problem question request subject support topic user"
    .split(" ")
    .map(stem),
);
/** With these, a description says how members talk of a subject, and not what the subject is. */
const FRAMING = new Set(
  `advice ask asking change choose common concern detail difficulty error experience fail failure find fix get give include
  information looking make member need new people possible regarding related remark report setting share specific talk tell
  tip trouble troubleshoot try use using various want way work`
    .split(/\s+/)
    .map(stem),
);
const MOST_WORDS = 4;
const WORD = /[\p{L}\p{N}]+/gu;
const DANGLING = /^(a|an|and|for|in|of|on|or|the|to|with|[&/-])$/i;

const JOINING = /^(about|and|are|at|by|for|from|in|is|my|of|on|or|to|with|[&/-])$/i;
const NEGATION = /^(no|not|never|cannot|\w+n['’]t)$/i;

const capitalize = (word: string, index: number): string =>
  index > 0 && isStopWord(word) ? word : word.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase());

/**
 * Shortens a name by dropping articles, then conjunctions and prepositions, then its end. If it has a
 * negation, its start is dropped instead.
 */
function shortened(parts: string[]): string[] {
  const article = parts.findIndex((part) => /^(an?|the)$/i.test(part));
  const spare = article >= 0 ? article : parts.findIndex((part) => JOINING.test(part));
  if (parts.length > MOST_WORDS && spare >= 0) {
    return shortened(parts.toSpliced(spare, 1));
  }
  const endsInNegation = parts.slice(MOST_WORDS - 1).some((part) => NEGATION.test(part));
  return endsInNegation ? parts.slice(-MOST_WORDS) : parts.slice(0, MOST_WORDS);
}

/** The proposal as a name of two to four words, or undefined if it says nothing specific. The messages show its language. */
export function tidyName(proposal: string, messages: string[] = []): string | undefined {
  const isStopWordThere = stopWordTestFor(messages.flatMap(words));
  const isForeignStopWord = (part = ""): boolean =>
    isStopWordThere(part.toLowerCase()) && !isStopWord(part.toLowerCase());
  const said = proposal
    .split(/[\s_]+/)
    .map((part) => part.replace(/^["'`*(]+|["'`*).,:;!?]{1,20}$/g, ""))
    .filter((part) => part !== "" && !CATCH_ALLS.has(part.toLowerCase()))
    .filter(
      (part, index, all) =>
        isStopWord(part) || !all.slice(index + 1).some((later) => nameKey(later) === nameKey(part)),
    );
  const parts = shortened(said);
  while (/^(and|or|[&/-])$/i.test(parts[0] ?? "") || isForeignStopWord(parts[0])) {
    parts.shift();
  }
  while (DANGLING.test(parts.at(-1) ?? "") || isForeignStopWord(parts.at(-1))) {
    parts.pop();
  }
  const isSpecific = contentWords(parts.join(" ")).some((word) => !VAGUE.has(stem(word)));
  // A name of one word gets a second, which would be English.
  const isForeign = messages.flatMap(words).some(isForeignStopWord);
  if (!isSpecific || (parts.length === 1 && isForeign)) {
    return undefined;
  }
  return (parts.length === 1 ? [...parts, "Messages"] : parts)
    .map((part, index) => (isForeignStopWord(part) ? part.toLowerCase() : capitalize(part, index)))
    .join(" ");
}

/** A word that members mostly write with capitals inside, such as "PETG" or "macOS", is written their way. */
export function spelledAsIn(messages: string[], name: string): string {
  const unshouted = messages.filter((text) => /\p{Ll}/u.test(text)).flatMap((text) => text.match(WORD) ?? []);
  return name.replace(WORD, (word) => {
    const uses = unshouted.filter((each) => each.toLowerCase() === word.toLowerCase());
    const isUsual = (spelling: string): boolean =>
      2 * uses.filter((each) => each === spelling).length > uses.length;
    const special = uses.find((each) => /.\p{Lu}/u.test(each) && isUsual(each));
    return special && !isStopWord(word.toLowerCase()) ? special : word;
  });
}

export const isFraming = (word: string): boolean => VAGUE.has(stem(word)) || FRAMING.has(stem(word));

/** The words of a sentence that name a particular thing, as a capital or a digit shows. They are in lower case. */
export const properNamesIn = (sentence: string): string[] =>
  [...sentence.matchAll(WORD)]
    .filter(({ 0: word, index }) => /[\p{Lu}\d]/u.test(index === 0 ? word.slice(1) : word))
    .map(([word]) => word.toLowerCase());

export function firstSentence(text: string): string {
  const [sentence = ""] = text.trim().split(/(?<=[.!?])\s+(?=\p{Lu})|\n/u);
  return /[.!?。]$/.test(sentence) ? sentence : `${sentence.replace(/(?<![,;: ])[,;: ]+$/, "")}.`;
}
