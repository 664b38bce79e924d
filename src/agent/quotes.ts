import type { InputDocument } from "../tool/input-documents.ts";

/** A member's message, taken apart into what they ask and the text that they ask it about. */
export interface SplitMessage {
  whole: string;
  /** The message with each quoted text replaced by its label. */
  request: string;
  quoted: Map<string, string>;
  /** The files and forwards behind a label. */
  attached: Map<string, InputDocument[]>;
}

export const labelFor = (number: number): string => `TEXT${number}`;
export const LABEL = /\bTEXT\d+\b/g;

/** The labels in an argument, or in all of a call's. */
export const labelsIn = (value: unknown): string[] => JSON.stringify(value ?? null).match(LABEL) ?? [];

/** A turn keeps only the labels that it used, so their numbers may have gaps. */
export function freeLabel(quoted: Map<string, string>): string {
  let number = quoted.size + 1;
  while (quoted.has(labelFor(number))) {
    number++;
  }
  return labelFor(number);
}

const ENCLOSED = [
  /```(?:\w*\n)?(.+?)(?:```|$)/s,
  /((?:^>.*(?:\n|$))+)/m,
  // A quote ends at its next mark only if the marks after that pair off. Otherwise it has quotes inside it.
  /["“„«]([^"“”„«»]+)["”“»](?=(?:[^"“”„«»]*\s["“„«][^"“”„«»]+["”“»])*[^"“”„«»]*$)(?![\p{L}\p{N}])/su,
  /(?<![\d„«])["“„«](.+)["”“»]/s,
  /(?<!\S)['‘`](\S.*)['’`](?![\p{L}\p{N}])/su,
];
const TRAILING = /(?::(?=\s)|(?<!\n)\n)\s*(\S.*)/s;
const MOST_PIECES = 8;

/** After "hi" or "winnow:", what follows is still the request. */
export const GREETING =
  /^(?:(?:hi|hello|hey|winnow|btw|quick (?:one|q)|(?:quick )?question)\b[ ,!]*)+[:\n]\s*/i;
/** A line of its own under a request of several words, and so no text to work on. */
const SIGN_OFF =
  /^((?:[^\s:]+ +){3,}[^\s:]+)[^\S\n]*\n\s*(?:(?:many )?thanks|thank you|thx|cheers|please)[ .!x]*$/i;

/** The first quoted text. What follows a colon counts as one, unless it is a single quote or block. */
function firstPiece(text: string): RegExpExecArray | undefined {
  const [enclosed] = ENCLOSED.map((pattern) => pattern.exec(text))
    .filter((match) => match !== null)
    .sort((a, b) => a.index - b.index);
  const trailing = TRAILING.exec(text) ?? undefined;
  const isOnlyEnclosed = enclosed?.[0].trim() === trailing?.[1]?.trim();
  return trailing && !isOnlyEnclosed && trailing.index < (enclosed?.index ?? Infinity) ? trailing : enclosed;
}

/**
 * Sets aside whatever is quoted, fenced, or follows a colon or a new line. The model that chooses the tool sees
 * only a label in its place, so nothing written there can steer it, and a long text need not be copied out.
 */
export function splitMessage(message: string, attached: InputDocument[] = []): SplitMessage {
  const quoted = new Map<string, string>();
  let [request, rest] = ["", message.trim().replace(GREETING, "").replace(SIGN_OFF, "$1")];
  for (let piece = firstPiece(rest); piece; piece = firstPiece(rest)) {
    const label = labelFor(quoted.size + 1);
    const [whole, inner = ""] = quoted.size < MOST_PIECES ? piece : [rest, rest.slice(piece.index)];
    quoted.set(label, (whole.startsWith(">") ? inner.replace(/^> ?/gm, "") : inner).trim());
    const opens = request === "" && piece.index === 0;
    request += `${rest.slice(0, piece.index)}${whole.startsWith(":") ? ":" : ""} ${label} `;
    rest = rest.slice(piece.index + whole.length);
    // If the message opens with a quote, the request follows it.
    rest = opens ? rest.trimStart() : rest;
  }
  // One label stands for all that is attached, so that a request is about every file of its message.
  const label = attached.length > 0 ? labelFor(quoted.size + 1) : undefined;
  const texts = attached.map(({ text }) => text);
  if (label) {
    quoted.set(label, texts.join("\n"));
    rest += ` ${label}`;
  }
  return {
    whole: [message, ...texts].join("\n").trim(),
    request: (request + rest)
      .replace(/\s+/g, " ")
      .replace(/ ([?.,!])/g, "$1")
      .trim(),
    quoted,
    attached: new Map(label ? [[label, attached]] : []),
  };
}
