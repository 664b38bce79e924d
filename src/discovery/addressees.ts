import { countTerms } from "./terms.ts";

// Messages to one person look alike to the encoder, whatever they are about. Clusters must not be of people.

const OPENING = /^\s*([\p{L}\d_.-]+)\s*[:,]\s+/u;
/** A mention, and up to three words that may be more of the name. `@types/node` is none. */
const MENTION = /(?<![^\s(])@([\p{L}\d_.-]+)(?![\p{L}\d_./-])((?: [\p{L}\d_.'-]+){0,3})/gu;
const WORD = /[\p{L}\d_]+/gu;

/** Such as `ana_r` or `bo42`, which no dictionary has. So is `python3`. */
const isHandle = (name: string): boolean => /^\p{Ll}{2,}[\d_]/u.test(name);

/** The handles that are used to address someone more than once, and at least as often as in any other way. */
function addresseesIn(texts: string[]): string[] {
  const openings = countTerms(texts.map((text) => [text.match(OPENING)?.[1] ?? ""].filter(isHandle)));
  const uses = countTerms(texts.map((text) => text.match(WORD)?.filter((word) => openings.has(word)) ?? []));
  return [...openings].flatMap(([name, count]) =>
    count > 1 && 2 * count >= (uses.get(name) ?? 0) ? name : [],
  );
}

/** Gives a function that takes people's names out of a text. It knows them as authors, or by how they are used. */
export function nameRemover(texts: string[], authors: string[]): (text: string) => string {
  const names = new Set([...authors, ...addresseesIn(texts)].map((name) => name.toLowerCase()));
  const isName = (name: string): boolean => names.has(name.toLowerCase());
  const afterName = (_: string, first: string, more: string): string => {
    const words = more.split(" ");
    const last = words.findLastIndex((_, index) =>
      isName((first + words.slice(0, index + 1).join(" ")).replace(/\.+$/, "")),
    );
    return ["", ...words.slice(Math.max(0, last) + 1)].join(" ");
  };
  return (text) =>
    text
      .replace(MENTION, afterName)
      .replace(OPENING, (opening, name: string) => (isName(name) ? "" : opening))
      .replace(WORD, (word) => (isHandle(word) && isName(word) ? "" : word))
      .replace(/^[\s:,]+/, "")
      .trim();
}
