import { partition, uniqBy } from "es-toolkit/array";
import { type Encoded, type Encoder, encodeOne } from "../encoder/encoder.ts";
import { gistOf } from "../text/gist.ts";
import { contentWords, UNSPACED, words } from "../text/words.ts";

/** A whole message may be the query. Its first words and identifiers will do. */
const MOST = { words: 24, literals: 6 };
/** An identifier with no more words than this beside it is what the query is about. */
const FEW_OTHER_WORDS = 1;

const QUOTED = /(?<![\p{L}\p{N}])["“„«`]([^"“”„«»`]{1,200})["”“»`](?![\p{L}\p{N}])/gu;
const SURROUNDING = /^[(["'“‘<]{1,3}|[)\]"'”’>.,:;!?]{1,4}$/g;
const IDENTIFIERS = [
  // E0382, 2025-04417, 0x80070005, 404; but not a count such as 10, a year, 2nd or 64bit
  /^(?!\d+[a-z]{1,4}$|(?:19|20)\d\d$)(?=.*\d).{3,}$/i,
  // snake_case, std::vec, xorg.conf, /etc/fstab
  /[a-z]{2}(?:_|::|->|\.)[a-z_]|^[~.]{0,2}\/\w/i,
  // useEffect, TypeError
  /^[A-Za-z][a-z]+[A-Z][a-z]/,
  // C++, C#, .NET, --force
  /^[a-z]{1,10}(?:\+\+|#)$|^\.[a-z]{2}|^--[a-z]/i,
  // ENOENT, ECONNREFUSED
  /^E[A-Z]{4,}$/,
];

export interface Literal {
  text: string;
  /** It is quoted, or the query says little else. */
  isMain: boolean;
}

export interface Query extends Encoded {
  /** The words to look up. */
  words: string[];
  /** What has to stand in a message just so, for it to come first. */
  literals: Literal[];
}

/** The quoted phrases, identifiers and error codes of a query. */
export function literalsIn(query: string): Literal[] {
  const quoted = Array.from(query.matchAll(QUOTED), ([, phrase = ""]) => phrase.trim());
  const phrases = words(query).length === 0 && quoted.length === 0 ? [query.trim()] : quoted;
  const pieces = query.replace(QUOTED, " ").split(/\s+/);
  const [identifiers, others] = partition(
    pieces.map((piece) => piece.slice(0, 200).replace(SURROUNDING, "")),
    (piece) => IDENTIFIERS.some((pattern) => pattern.test(piece)),
  );
  const isMain = contentWords(others.join(" ")).length <= FEW_OTHER_WORDS;
  const all = [
    ...phrases.map((text) => ({ text, isMain: true })),
    ...identifiers.map((text) => ({ text, isMain })),
  ];
  return uniqBy(all, ({ text }) => text)
    .filter(({ text }) => text !== "")
    .slice(0, MOST.literals);
}

const plain = (text: string): string =>
  text.normalize().toLowerCase().replace(/\s+/g, " ").replaceAll("’", "'");

/** Whether the text has the literal, in any case and spacing, and not as a part of a longer word. */
export function holds(text: string, literal: string): boolean {
  const [whole, wanted] = [plain(text), plain(literal)];
  const runsOn = (inside = "", outside = ""): boolean =>
    /^[\p{L}\p{N}]{2}$/u.test(inside + outside) && !UNSPACED.test(inside);
  for (let at = whole.indexOf(wanted); at >= 0; at = whole.indexOf(wanted, at + 1)) {
    if (!runsOn(wanted[0], whole[at - 1]) && !runsOn(wanted.at(-1), whole[at + wanted.length])) {
      return true;
    }
  }
  return false;
}

/** A query of nothing but common words, such as "the who", needs them all. */
export function queryWords(query: string, commonWords: string[] = []): string[] {
  const content = contentWords(query);
  const choices = [content.filter((word) => !commonWords.includes(word)), content, words(query)];
  return [...new Set(choices.find(({ length }) => length > 0))].slice(0, MOST.words);
}

export async function readQuery(text: string, encoder: Encoder, commonWords: string[]): Promise<Query> {
  const gist = gistOf(text);
  return {
    ...(await encodeOne(encoder, gist)),
    words: queryWords(gist, commonWords),
    literals: literalsIn(text),
  };
}
