import { countTerms } from "./terms.ts";

// Messages to one person look alike to the encoder, whatever their subject. Names are removed so that no
// cluster forms around a person.

const OPENING = /^\s*([\p{L}\d_.-]+)\s*[:,]\s+/u;
/** A mention, and up to three words that may be the rest of the name. `@types/node` does not match. */
const MENTION = /(?<![^\s(])@([\p{L}\d_.-]+)(?![\p{L}\d_./-])((?: [\p{L}\d_.'-]+){0,3})/gu;
const WORD = /[\p{L}\d_]+/gu;

/**
 * Whether the name looks like a handle, such as `ana_r` or `bo42`. Terms such as `python3` look like one too.
 */
const isHandle = (name: string): boolean => /^\p{Ll}{2,}[\d_]/u.test(name);

/** This many names that differ only in a number, such as `guest17` and `guest204`, are all taken for people. */
const FAMILY = 10;

const familyOf = (name: string): string => name.replace(/(?<!\d)\d+$/, "#");

/** Sorts the handles that open a message into people, and terms that are more often used in other ways. */
function openersIn(texts: string[]): { people: string[]; terms: Set<string> } {
  const openings = countTerms(texts.map((text) => [text.match(OPENING)?.[1] ?? ""].filter(isHandle)));
  const uses = countTerms(texts.map((text) => text.match(WORD)?.filter((word) => openings.has(word)) ?? []));
  const terms = new Set(
    [...openings].flatMap(([name, count]) => (2 * count < (uses.get(name) ?? 0) ? name : [])),
  );
  return {
    people: [...openings].flatMap(([name, count]) => (count > 1 && !terms.has(name) ? name : [])),
    terms,
  };
}

/** Gives a function that takes people's names out of a text. It knows them as authors, or by how they are used. */
export function nameRemover(texts: string[], authors: string[]): (text: string) => string {
  const { people, terms } = openersIn(texts);
  const names = new Set([...authors, ...people].map((name) => name.toLowerCase()));
  const families = countTerms([[...names].map(familyOf)]);
  const isName = (name: string): boolean =>
    names.has(name.toLowerCase()) || (families.get(familyOf(name.toLowerCase())) ?? 0) >= FAMILY;
  const afterName = (_: string, first: string, more: string): string => {
    const words = more.split(" ");
    const last = words.findLastIndex((_, index) =>
      isName((first + words.slice(0, index + 1).join(" ")).replace(/(?<!\.)\.+$/, "")),
    );
    return ["", ...words.slice(Math.max(0, last) + 1)].join(" ");
  };
  return (text) =>
    text
      .replace(MENTION, afterName)
      .replace(OPENING, (opening, name: string) =>
        isName(name) || (isHandle(name) && !terms.has(name)) ? "" : opening,
      )
      .replace(WORD, (word) => (isHandle(word) && isName(word) ? "" : word))
      .replace(/^[\s:,]+/, "")
      .trim();
}
