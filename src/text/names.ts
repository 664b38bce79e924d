import { countTerms } from "./terms.ts";

// Messages to one person look alike to the encoder, whatever their subject.

/** Whether a word or a few words, in any case, are the name of somebody in the community. */
export type IsName = (name: string) => boolean;

/** Up to three words that open a line, before a colon or a comma. */
const OPENING = /^ {0,3}([\p{L}\d_.'-]{1,40}(?: [\p{L}\d_.'-]{1,40}){0,2}) ?[:,] +/gmu;
const CLOSING = /, ([\p{L}\d_-]{1,40})(?=[.!?]{0,3}$)/gmu;
/** A mention, and up to three words that may be the rest of the name. `@types/node` does not match. */
const MENTION = /(?<![^\s(])@([\p{L}\d_.-]+)(?![\p{L}\d_./-])((?: [\p{L}\d_.'-]+){0,3})/gu;
const WORD = /[\p{L}\d_]+/gu;

/** Whether the name looks like a handle, such as `ana_r` or `bo42`. Terms such as `python3` look like one too. */
const isHandle = (name: string): boolean => /^\p{Ll}{2,}[\d_]/u.test(name);
/** Few terms end in so long a number. */
const isSurelyHandle = (name: string): boolean => /^\p{Ll}{2,}\d{3,}$/u.test(name);

/** This many names that differ only in a number, such as `guest17` and `guest204`, are all taken for people. */
const FAMILY = 10;

const familyOf = (name: string): string => name.replace(/(?<!\d)\d+$/, "#");

/** What an author is called by, in lower case: their whole name, and their first name. */
export const namesOf = (author: string): string[] => [
  ...new Set([author, author.split(" ")[0] ?? author].map((name) => name.toLowerCase())),
];

/** The handles that open messages, unless they are more often used in other ways. */
function addressedIn(texts: string[]): string[] {
  const openings = countTerms(
    texts.map((text) => Array.from(text.matchAll(OPENING), ([, name = ""]) => name).filter(isHandle)),
  );
  const uses = countTerms(texts.map((text) => text.match(WORD)?.filter((word) => openings.has(word)) ?? []));
  return [...openings].flatMap(([name, count]) => (2 * count >= (uses.get(name) ?? 0) ? name : []));
}

/** Knows people as authors, or by how the texts address them. */
export function namesIn(texts: string[], authors: string[] = []): IsName {
  const names = new Set([...authors, ...addressedIn(texts)].flatMap(namesOf));
  const families = countTerms([[...names].map(familyOf)]);
  return (name) =>
    names.has(name.toLowerCase()) || (families.get(familyOf(name.toLowerCase())) ?? 0) >= FAMILY;
}

/** The text without the name by which it opens. */
export const withoutAddressee = (text: string, isName: IsName): string =>
  text.replace(/^(@?)([\p{L}\p{N}_.-]{1,40})[,:] +(?=\S)/u, (address, sign: string, name: string) =>
    sign || isSurelyHandle(name) || isName(name) ? "" : address,
  );

/** Takes out mentions, handles, and any name where it addresses somebody. Elsewhere a name may be a common word. */
export function withoutNames(text: string, isName: IsName): string {
  const afterName = (_: string, first: string, more: string): string => {
    const words = more.split(" ");
    const last = words.findLastIndex((_, index) =>
      isName((first + words.slice(0, index + 1).join(" ")).replace(/(?<!\.)\.+$/, "")),
    );
    return ["", ...words.slice(Math.max(0, last) + 1)].join(" ");
  };
  const unlessName = (address: string, name: string): string =>
    isName(name) || isSurelyHandle(name) ? "" : address;
  return text
    .replace(MENTION, afterName)
    .replace(OPENING, unlessName)
    .replace(CLOSING, unlessName)
    .replace(WORD, (word) => (isHandle(word) && isName(word) ? "" : word))
    .replace(/^[\s:,]+(?:- )?/, "")
    .trim();
}
