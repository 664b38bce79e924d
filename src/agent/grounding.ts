import { distance } from "fastest-levenshtein";
import { locate } from "../text/locate.ts";
import { findNumbers } from "../text/numbers.ts";
import { contentWords, nameKey, spaceOut, stem, words } from "../text/words.ts";
import { isQuoted, type Parameter } from "../tool/parameters.ts";
import { isPointer } from "./pointers.ts";
import { LABEL } from "./quotes.ts";

export type Arguments = Record<string, unknown>;

export interface Grounds {
  request: string;
  /** The label of the text that "this" or "that" stands for, if there is such a text. */
  referent: string | undefined;
  /** The labels that stand for something. */
  labels: string[];
  /** The arguments of the thread's last call, if it was to the same tool. */
  earlier: Arguments | undefined;
}

/** A copy this long has probably stopped short of where the member's text does. */
const LONG_COPY = 100;

const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === "string" && typeof b === "string" && contentWords(a).join("") === contentWords(b).join("");

/** Whether one word is a form or a misspelling of the other, as "summarize" is of "summary" and "sumarise". */
const isRespelt = (a: string, b: string): boolean =>
  !/\d/.test(a) && a[0] === b[0] && distance(a, b) <= (a.length >= 9 ? 3 : a.length >= 6 ? 1 : 0);

/** The value as the member wrote it, or undefined if they did not. */
function asWritten(value: unknown, { request, labels }: Grounds): unknown {
  if (typeof value === "number") {
    return findNumbers(request, "en").find((found) => found.value === value)?.value;
  }
  if (typeof value !== "string" || isPointer(value) || words(value).length === 0) {
    return undefined;
  }
  if (labels.includes(value)) {
    return value;
  }
  const [span] = locate(value.slice(0, LONG_COPY).replace(/(?<=.{80}) \S*$/, ""), request);
  if (span) {
    return value.length > 80 ? request.slice(span.start) : request.slice(span.start, span.end);
  }
  // The model may drop or respell words, as with "email" for "e-mail", but may not add any.
  const written = nameKey(request);
  const isWritten = (word: string): boolean =>
    written.includes(stem(word)) || words(request).some((other) => isRespelt(word, other));
  return contentWords(spaceOut(value)).every(isWritten) ? value : undefined;
}

function ground({ key, type }: Parameter, value: unknown, grounds: Grounds): unknown {
  const earlier = grounds.earlier?.[key];
  if (type !== "array") {
    return asWritten(value, grounds) ?? (value === earlier ? earlier : undefined);
  }
  const kept = [value ?? []]
    .flat()
    .flatMap((item) => asWritten(item, grounds) ?? ([earlier].flat().includes(item) ? item : []));
  return kept.length > 0 ? [...new Set(kept)] : undefined;
}

/** The subject as the member wrote it, or else the one that they point to or carry on with. */
function groundSubject(parameter: Parameter, given: unknown, filters: Arguments, grounds: Grounds): unknown {
  const { key, type } = parameter;
  const referent = grounds.referent && (type === "array" ? [grounds.referent] : grounds.referent);
  if (isPointer(given) && referent && ["string", "array"].includes(type)) {
    return referent;
  }
  if (!isQuoted(parameter)) {
    return given;
  }

  const written = ground(parameter, given, grounds);
  const unusedQuote = grounds.request
    .match(LABEL)
    ?.some((label) => !Object.values(filters).flat().includes(label));
  // A small model may use the same words for two arguments. In "only last week" the period is not a new
  // subject, and in "the e-mail from that" the field is not the text.
  const repeats = (filter: unknown): boolean =>
    Array.isArray(filter)
      ? Boolean(referent) && filter.some((item) => isSame(item, written))
      : Boolean(grounds.earlier) && isSame(filter, written);
  if (written !== undefined && !Object.values(filters).some(repeats)) {
    return written;
  }
  return unusedQuote
    ? referent
    : (grounds.earlier?.[key] ?? (parameter.schema.orArchive ? undefined : referent));
}

/**
 * A small model fills arguments with words from its examples, and with the same words twice. This keeps only
 * what the member wrote. If the model says that it goes on with the last call, what it leaves unsaid is carried over.
 */
export function groundArguments(parameters: Parameter[], given: Arguments, grounds: Grounds): Arguments {
  // A tool that only selects a part of the archive has no subject.
  const subject = parameters[0]?.schema.filter ? undefined : parameters[0];
  const others = parameters.filter((parameter) => parameter !== subject);
  const rest: Arguments = {};
  for (const parameter of others) {
    const value = isQuoted(parameter)
      ? ground(parameter, given[parameter.key], grounds)
      : given[parameter.key];
    const isRepeat = isQuoted(parameter) && Object.values(rest).some((other) => isSame(other, value));
    if (value !== undefined && !isRepeat) {
      rest[parameter.key] = value;
    }
  }
  const kept = given._same === true ? grounds.earlier : {};
  if (!subject) {
    return { ...kept, ...rest };
  }
  const value = groundSubject(subject, given[subject.key], rest, grounds);
  if (value === undefined) {
    // The archive is the subject then, as it was before.
    return subject.schema.orArchive ? { ...kept, ...rest } : rest;
  }
  const distinct = others.filter(
    (other) => other.key in rest && (other.isRequired || !isSame(rest[other.key], value)),
  );
  // Without a subject of its own, it can only be going on.
  const isCarried = value === grounds.earlier?.[subject.key] && given[subject.key] !== value;
  const carried = isQuoted(subject) ? (isCarried ? grounds.earlier : kept) : {};
  return {
    ...carried,
    [subject.key]: value,
    ...Object.fromEntries(distinct.map(({ key }) => [key, rest[key]])),
  };
}

/** Replaces labels with the texts that they stand for. In a list, each line of a text becomes an item. */
export function fillIn(given: Arguments, quoted: Map<string, string>): Arguments {
  const fill = (value: unknown): unknown => {
    if (typeof value === "string") {
      return value.replace(LABEL, (label) => quoted.get(label) ?? label);
    }
    if (!Array.isArray(value)) {
      return value;
    }
    return value.flatMap((item) => {
      const text = quoted.get(item);
      return text === undefined
        ? [fill(item)]
        : text.split(text.includes("\n") ? /\n\s*/ : /[;|]\s*|(?<=[.!?])\s+/).filter(Boolean);
    });
  };
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, fill(value)]));
}
