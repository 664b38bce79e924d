import { queryWords } from "../../src/search/query.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { stem, words } from "../../src/text/words.ts";

const SNIPPET_CHARACTERS = 240;
const LEAD_IN = 60;

/** The stretch of a long message where the query's words first appear. */
export function snippet(text: string, query: string): string {
  const wanted = new Set(queryWords(query).map(stem));
  const found = words(text).find((word) => wanted.has(stem(word)));
  const first = text.toLowerCase().indexOf(found ?? "");
  if (text.length <= SNIPPET_CHARACTERS || first < SNIPPET_CHARACTERS - LEAD_IN) {
    return excerpt(text, SNIPPET_CHARACTERS);
  }
  return `…${excerpt(text.slice(first - LEAD_IN).replace(/^\S{0,20}\s/, ""), SNIPPET_CHARACTERS)}`;
}
