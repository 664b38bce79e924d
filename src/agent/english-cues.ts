import { contentWords, stem, words } from "../text/words.ts";
import type { Parameter } from "../tool/parameters.ts";
import type { ExamplePicker } from "./example-picker.ts";
import type { Arguments } from "./grounding.ts";
import { THAT, THREAD } from "./pointers.ts";
import { labelsIn } from "./quotes.ts";
import type { RequestBelow } from "./request-below.ts";

// Winnow's own model says what a request points at. A stock model, or an adapter from Winnow 0.1, has not learnt to.
// For those, it is read from the request's English wording.

/** Words that only point at a text, as in "the last message". */
const POINTERS = new Set(
  `above attached attachment below channel conversation discussion document entire file first following image last message
  one pdf photo picture previous result screenshot text thread whole`
    .split(/\s+/)
    .map(stem),
);
const POINTS_AT_THREAD = /\b(this|the|our)( whole| entire)? (thread|conversation|discussion)\b/i;
/** Asks for the last call again, on another subject. */
const LIKEWISE = /^(?:\w+,? ){0,4}(?:same|likewise|ditto)\b/i;
/** Matches a line that introduces a text. Such a text must never be taken for the request. */
const LEADS_IN = /\b(?:this|these|following|below)\b/i;
/** Where one request may end and another begin. */
const JOINT = /(?:(?<=[.?;]) |,? and |, (?=then|also))(?:(?:then|also|please|can you|could you),? ){0,3}/gi;
/** Thresholds of likeness to a request, chosen on the training requests. */
const LIKENESS = { mostOfText: 0.3, leastLead: 0.1, leastOfPart: 0.25 };

const onlyPoints = (value: unknown): boolean =>
  [value]
    .flat()
    .every(
      (item) => typeof item === "string" && contentWords(item).every((word) => POINTERS.has(stem(word))),
    );

/** The model's arguments, as a model that has learnt to point would have written them. */
export function withPointers(
  given: Arguments,
  [subject]: Parameter[],
  request: string,
  earlier?: Arguments,
): Arguments {
  const kept = Object.fromEntries(Object.entries(given).filter(([, value]) => !onlyPoints(value)));
  if (!subject || subject.schema.filter) {
    return { ...kept, _same: true };
  }
  const { key, type, schema } = subject;
  const isThread = !(key in kept) && !schema.orArchive && POINTS_AT_THREAD.test(request);
  const points = (isThread || (key in given && !(key in kept))) && ["string", "array"].includes(type);
  const isLikewise = LIKEWISE.test(request.replace(String(kept[key]), ""));
  return {
    ...kept,
    ...(points && { [key]: isThread ? THREAD : THAT }),
    _same:
      isLikewise ||
      (!points && (kept[key] ?? earlier?.[key]) === earlier?.[key] && !labelsIn(kept[key]).length),
  };
}

/** Whether the last line is the request, and all above it the text. It mistakes one request in fifty for a text. */
export async function isRequestBelow(
  { first, last }: RequestBelow,
  examples: ExamplePicker,
): Promise<boolean> {
  const [ofFirst, ofLast] = await Promise.all([examples.likenessOf(first), examples.likenessOf(last)]);
  return !LEADS_IN.test(first) && ofFirst < LIKENESS.mostOfText && ofLast >= ofFirst + LIKENESS.leastLead;
}

/** A request that asks for two things, taken apart. Undefined for any other. */
export async function twoRequestsIn(
  request: string,
  examples: ExamplePicker,
): Promise<[first: string, second: string] | undefined> {
  for (const { 0: joint, index } of request.matchAll(JOINT)) {
    const [first, second] = [request.slice(0, index), request.slice(index + joint.length)];
    const [opening = "", ...rest] = words(second);
    if (rest.length > 0 && words(first).length > 1 && examples.opensRequests(opening)) {
      const likeness = await Promise.all([first, second].map((part) => examples.likenessOf(part)));
      if (Math.min(...likeness) >= LIKENESS.leastOfPart) {
        return [first, second];
      }
    }
  }
  return undefined;
}
