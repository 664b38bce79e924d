import { inAnyLanguage } from "./languages.ts";
import { type IsName, withoutNames } from "./names.ts";
import { partsOf, tellingLine } from "./pasted.ts";
import { contentWords } from "./words.ts";

/** A reply with fewer words of substance, such as "same here", is about what it quotes. */
const OWN_WORDS = 2;

const INLINE_CODE = /(`[^`\n]+`)/;
const QUOTED_LINE = /^>(?: .*|$)\n?/gm;
const LINK = /\b(?:https?:\/\/|(?=www\.))(?:www\.)?([^\s/?#<>()]+)[^\s<>]*/g;
const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]\u200D?|\uFE0F\u200D?/gu;
const EMOJI_CODES = /(?<![\w:/]):(?:(?:[a-z][\w+-]{0,60}|[+-]1|100)::?){1,12}(?![\w/])/gi;
const EMOTICON = /(?<!\S)(?:[:;=]-?[()DPpO/|\\]{1,3}|[xX]D|\^_?\^|<3)(?!\S)/g;

const PAUSE = "\\s,.!:;，。！、،";
const GREETING = new RegExp(
  `^¡?(?:${inAnyLanguage("hello")})(?:,? (?:${inAnyLanguage("audience")})){0,2}(?![^${PAUSE}])[${PAUSE}-]*`,
  "i",
);
const SIGN_OFF = new RegExp(`(?<=[.!?,)\\n。！？，؟]) ?¡?(?:${inAnyLanguage("thanks")})[ .!。！]{0,5}$`, "i");

const nobody: IsName = () => false;

/** A quote that opens a message is what it replies to. One further down is the author's own, such as an error. */
function withoutQuotedReply(text: string): string {
  const own = text.startsWith("> ") ? text.replace(QUOTED_LINE, "") : text;
  return own === text || contentWords(own).length >= OWN_WORDS ? own : text.replace(/^> /gm, "");
}

const siteOf = (_: string, host: string): string =>
  host.replace(/\.[a-z]+(?::\d+)?\W?$/i, "").replaceAll(".", " ");

const withoutOrnament = (prose: string): string =>
  prose
    .split(INLINE_CODE)
    .map((part, index) =>
      index % 2
        ? part
        : part.replace(LINK, siteOf).replace(EMOJI, " ").replace(EMOJI_CODES, " ").replace(EMOTICON, ""),
    )
    .join("");

/**
 * What a message is about, as a person reads it: without emoji, mentions, names, greetings, the message that it
 * quotes and the tails of links, and with one line for each block of code. A message that is nothing but these is
 * left as it is.
 */
export function gistOf(text: string, isName = nobody): string {
  const lines = partsOf(withoutQuotedReply(text.trim())).map((part) =>
    part.isPasted
      ? withoutOrnament(tellingLine(part.text))
      : withoutNames(withoutOrnament(part.text), isName),
  );
  const whole = lines
    .filter(Boolean)
    .join("\n")
    .replace(/[^\S\n]+/g, " ")
    .trim();
  const greeted = whole.replace(GREETING, "");
  const gist = (greeted === whole ? whole : withoutNames(greeted, isName)).replace(SIGN_OFF, "").trim();
  return [gist, whole].find((each) => /[\p{L}\p{N}]/u.test(each)) ?? text;
}
