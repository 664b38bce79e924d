import { overlaps, type Span } from "../../src/text/locate.ts";
import { findNumbers } from "../../src/text/numbers.ts";
import { contentWords, spaceOut, stem, words } from "../../src/text/words.ts";
import { asksForNumber, type Field } from "./field.ts";
import type { Mention } from "./mentions.ts";
import { findClockTimes, withoutClock } from "./parsers/clock.ts";
import type { Source } from "./source.ts";

// A small model often points at the right place with the wrong edges, or files a date under "city". Code can tell.

type Sort = "day" | "clock" | "count";

const LEAD = /^(?:(?:on|at|in|for|from|to|by|around|near|with|called|named|an?|some) )+/;
const FILLER = new Set("fine good great nice perfect sounds sure".split(" "));
const SPEAKER = /\b(i|i'?m|me|my|you|we|it)\b/i;
/** Fields whose value is a name, and never a sentence. */
const SHORT = /\b(name|title|city|location|place|time|date|type|category|rating)$/;

const nameOf = (field: Field): string => words(spaceOut(field.name)).join(" ");

/** What a field's name and description say that it takes. One that asks when takes both a day and a time. */
function sortsOf(field: Field, fields: Field[]): Sort[] {
  const name = nameOf(field);
  const isDay = (each: Field): boolean => each.type === "date" || /\b(date|day)$/.test(nameOf(each));
  if (asksForNumber(field)) {
    return ["count"];
  }
  if (isDay(field)) {
    return ["day"];
  }
  if (/\btime$/.test(name) && fields.some(isDay)) {
    return ["clock"];
  }
  return field.type === "date-time" ||
    /\btime\b/.test(name) ||
    /^(when|(the )?(date|day|time))\b/i.test(field.description)
    ? ["day", "clock"]
    : [];
}

/** Without the words that lead up to a value, and those that only say what it is: "Amos" for "on the Amos album". */
function trimmed({ field, start, end }: Mention, text: string, fields: Field[]): Mention {
  const whole = text.slice(start, end).replace(/[\s,;:!?]+$/, "");
  const written =
    field.type === "text" && whole.length < 60 ? whole.replace(/(?<=\b\p{Ll}+)\.$/u, "") : whole;
  const lead = written.match(LEAD)?.[0].length ?? 0;
  const [, kept = "", last = ""] = written.slice(lead).match(/^(.+) (\p{L}+)$/u) ?? [];
  const own = contentWords(nameOf(field)).map(stem);
  const known = fields.flatMap((each) => contentWords(`${nameOf(each)} ${each.description}`)).map(stem);
  const isKind = /\b(genre|type|kind|category|subcategory|style)\b/.test(
    `${nameOf(field)} ${field.description.toLowerCase()}`,
  );
  const isLabel =
    last === last.toLowerCase()
      ? (own.includes(stem(last)) && /\p{Lu}/u.test(kept)) || (isKind && known.includes(stem(last)))
      : isKind && own.includes(stem(last.toLowerCase()));
  const body = isLabel && contentWords(kept).length > 0 ? kept : written.slice(lead);
  const article = body.match(/^the (?=\p{Lu})/u)?.[0].length ?? 0;
  return { field, start: start + lead + article, end: start + lead + body.length };
}

/** The "yes, great" or the "can you find me" of a request, which opens its sentence. */
function isChatter({ field, start, end }: Mention, text: string): boolean {
  const written = text.slice(start, end);
  if (!/(^|[.,!?]\s*)$/.test(text.slice(Math.max(0, start - 3), start)) || field.type === "boolean") {
    return false;
  }
  const isEmpty =
    contentWords(written).every((word) => FILLER.has(word)) &&
    field.type === "text" &&
    SHORT.test(nameOf(field));
  return isEmpty || (SHORT.test(nameOf(field)) && SPEAKER.test(written) && / \p{Ll}+ \p{Ll}/u.test(written));
}

async function momentsIn({ text, parser }: Source): Promise<(Span & { sort: Sort })[]> {
  const days = (await parser.all("date")).map((date) => withoutClock(date, text));
  const clocks = findClockTimes(text);
  return [
    ...days
      .filter((day) => !clocks.some((clock) => overlaps(clock, day)))
      .map((span) => ({ ...span, sort: "day" as const })),
    ...clocks.map((span) => ({ ...span, sort: "clock" as const })),
  ].sort((a, b) => a.start - b.start);
}

/** Gives days and times to the fields that ask for them, whole, and takes them from those that do not. */
async function withMoments(mentions: Mention[], fields: Field[], source: Source): Promise<Mention[]> {
  const timed = fields.filter((field) => sortsOf(field, fields).some((sort) => sort !== "count"));
  if (timed.length === 0) {
    return mentions;
  }
  const moments = await momentsIn(source);
  const fitting = (field: Field, place: Span): Span[] =>
    moments.filter((each) => overlaps(each, place) && sortsOf(field, fields).includes(each.sort));
  const isMoment = (place: Span): boolean =>
    moments.some(
      (each) => each.start <= place.start + 4 && place.end <= each.end + 1 && overlaps(each, place),
    );

  const isWordy = ({ start, end }: Span): boolean =>
    contentWords(source.text.slice(start, end)).length === 0 ||
    words(source.text.slice(start, end)).length > 6;

  const placed = mentions.flatMap((mention): Mention[] => {
    const { field } = mention;
    const own = fitting(field, mention);
    const [first, last] = [own[0], own.at(-1)];
    if (!first || !last) {
      return isMoment(mention) ||
        (sortsOf(field, fields).length === 1 && timed.includes(field) && isWordy(mention))
        ? []
        : [mention];
    }
    const isOneSort = sortsOf(field, fields).length === 1;
    return [
      {
        field,
        start: isOneSort ? first.start : Math.min(first.start, mention.start),
        end: isOneSort ? last.end : Math.max(last.end, mention.end),
      },
    ];
  });
  const result = placed.filter(
    (each, index) =>
      !placed.slice(0, index).some((other) => other.start === each.start && other.end === each.end),
  );
  // Only where the text has one such moment, or the model pointed at it, is it plain that it is wanted.
  for (const moment of moments) {
    const isWanted =
      mentions.some((each) => overlaps(each, moment)) ||
      moments.filter(({ sort }) => sort === moment.sort).length === 1;
    const free = timed.filter(
      (field) => sortsOf(field, fields).includes(moment.sort) && !result.some((each) => each.field === field),
    );
    const [field] = free;
    const isPlain = free.length === 1 || mentions.some((each) => overlaps(each, moment));
    if (field && isWanted && isPlain && !result.some((each) => overlaps(each, moment))) {
      result.push({ field, start: moment.start, end: moment.end });
    }
  }
  return result;
}

/** A count is a number alone: "9" for "9 players". */
function asCount(mention: Mention, text: string, fields: Field[]): Mention {
  const [number, another] = findNumbers(text.slice(mention.start, mention.end), "en");
  const isCount =
    number && !another && sortsOf(mention.field, fields).includes("count") && mention.field.type === "text";
  return isCount
    ? { ...mention, start: mention.start + number.start, end: mention.start + number.end }
    : mention;
}

/** The field that the word beside a value names, as in "the album Chief" or "directed by Gavin Hood". */
function namedBeside(mention: Mention, text: string, fields: Field[]): Field {
  const before = text
    .slice(0, mention.start)
    .match(/(\p{L}+):?(?: (?:by|is|called|named|titled|of))? $/u)?.[1];
  const after = text.slice(mention.end).match(/^ (\p{Ll}+)(?=[.,!?]|$)/u)?.[1];
  const roots = (name: string): string[] =>
    contentWords(name).map((word) => stem(word).replace(/(?<=.{4})(or|er)$/, ""));
  const near = roots(`${before ?? ""} ${after ?? ""}`);
  const isNamed = (field: Field): boolean =>
    roots(nameOf(field).replace(/ name$/, "")).every((root) => near.includes(root)) &&
    roots(nameOf(field)).length > 0;
  const isOwn = roots(`${nameOf(mention.field)} ${mention.field.description}`).some((root) =>
    near.includes(root),
  );
  const [named, another] = fields.filter((field) => field.type === "text" && isNamed(field));
  return named && !another && !isOwn && /^\p{Lu}/u.test(text.slice(mention.start)) ? named : mention.field;
}

export function mended(mentions: Mention[], fields: Field[], source: Source): Promise<Mention[]> {
  const { text } = source;
  const kept = mentions
    .filter((mention) => !isChatter(mention, text))
    .map((mention) => asCount(trimmed(mention, text, fields), text, fields))
    .filter(({ start, end }) => start < end);
  const named = kept.map((mention) => ({ ...mention, field: namedBeside(mention, text, fields) }));
  // Of two values for one field the first counts, and one that the text itself labels should be that.
  const moved = named.filter(({ field }, index) => field !== kept[index]?.field);
  return withMoments([...new Set([...moved, ...named])], fields, source);
}
