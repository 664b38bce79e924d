import { z } from "zod";
import { WinnowError } from "../base/errors.ts";
import { sha256 } from "../base/sha256.ts";
import { describeIssues } from "../schema/zod-schema.ts";

/** A message as it is handed to Winnow. */
export interface MessageInput {
  text: string;
  /** Unique within its channel. Without one, a message is known by all of its other fields. */
  id?: string | number | null;
  channel?: string | null;
  author?: string | null;
  /** What `winnow forget --member` knows the author by. */
  author_id?: string | number | null;
  /** An ISO 8601 time (UTC unless it says otherwise), or seconds or milliseconds since 1970. */
  ts?: string | number | Date | null;
  thread?: string | number | null;
  /** The id of the message that it replies to, in the same channel. */
  reply_to?: string | number | null;
}

export interface Reaction {
  /** As the platform spells it. */
  emoji: string;
  members: string[];
}

export interface Message {
  id: string;
  text: string;
  channel: string | null;
  author: string | null;
  /** Milliseconds since 1970. */
  ts: number | null;
  thread: string | null;
  /** The author's id on a chat platform. */
  member?: string | null;
  /** The id of the message that it replies to. */
  replyTo?: string | null;
  /** The reactions that it has, where the source tells who made them. */
  reactions?: Reaction[];
  /** When the message was last edited. Of two versions, the one with the later time is kept. */
  edited?: number;
  /** The message was addressed to Winnow. */
  isRequest?: boolean;
  /** The message comes from a file, and the chat platform may never have had it. */
  isImported?: boolean;
  /** The export left out the message's id on its platform, so tombstones match it by its time instead. */
  hasMadeUpId?: boolean;
}

/**
 * A smaller timestamp is in seconds. This one would be the year 5138 in seconds, and 1973 in milliseconds.
 */
const SECONDS_BELOW = 1e11;
/** Numbers to reject as timestamps: a date such as 20250304, which would be read as 1970, or microseconds. */
const DAY_OR_MICROSECONDS = /^(\d{8}|\d{15,})$/;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;

function toMilliseconds(ts: string | number | Date): number {
  if (ts instanceof Date) {
    return ts.getTime();
  }
  if (typeof ts === "number" || /^\d{9,}(\.\d+)?$/.test(ts)) {
    const isOtherwise = DAY_OR_MICROSECONDS.test(String(ts));
    return isOtherwise
      ? Number.NaN
      : new Date(Number(ts) * (Number(ts) < SECONDS_BELOW ? 1000 : 1)).getTime();
  }
  const [, day, time = "00:00", zone = "Z"] = ts.match(ISO_TIME) ?? [];
  if (!z.iso.date().safeParse(day).success) {
    return Number.NaN;
  }
  return Date.parse(`${day}T${time}${zone.replace(/UTC/i, "Z").replace(/^[+-]\d\d$/, "$&:00")}`);
}

/**
 * Orders the messages that have one and the same time, as in a log that is exact to the minute. It goes by the
 * number that ends their ids, so that the order in which they are stored does not matter.
 */
export function turnOf({ id, ts }: Pick<Message, "id" | "ts">): number {
  const isHash = /^[\da-f-]{16,}$/i.test(id) && /[a-f]/i.test(id);
  return ts === null || isHash ? 0 : Number(id.slice(-15).match(/(?<!\d)\d+$/)?.[0] ?? 0);
}

/** SQLite ends a string at a NUL, and cannot store half of a surrogate pair. */
export const storable = (text: string): string => text.replace(/\0|\p{Surrogate}/gu, "\uFFFD");

/** What the archive keeps of a chat message: its author's words, then its forwards, cards and pasted tables. */
export const archivedText = ({ text, quotes }: { text: string; quotes: string[] }): string =>
  storable([text, ...quotes].filter(Boolean).join("\n").trim());

const blankAsNull = (value: unknown): unknown =>
  typeof value === "string" ? value.trim() || null : (value ?? null);

const label = z.preprocess(
  blankAsNull,
  z
    .union([z.string(), z.number()], "must be text")
    .refine(
      (value) => typeof value === "string" || Math.abs(value) < 2 ** 53,
      "is too long for a number; quote it",
    )
    .transform((value) => storable(String(value)))
    .nullable(),
);

const time = z.preprocess(
  blankAsNull,
  z
    .union([z.string(), z.number(), z.date()])
    .transform(toMilliseconds)
    .pipe(z.number("must be a time such as 2025-03-04T09:15:00Z, or seconds since 1970"))
    .nullable(),
);

export const isTime = (value: unknown): boolean => time.safeParse(value).success;

const messageSchema = z.object({
  text: z.string("must be text").regex(/\S/, "is empty").transform(storable),
  id: label,
  channel: label.transform((channel) => channel?.replace(/^#/, "") || null),
  author: label,
  author_id: label,
  ts: time,
  thread: label,
  reply_to: label,
});

/** Validates and normalises a message. `where` is put at the start of any error message. */
export function checkMessage(given: unknown, where = ""): Message {
  const result = messageSchema.safeParse(given);
  if (!result.success) {
    throw new WinnowError("invalid_input", `${where}${describeIssues(result.error.issues)}.`);
  }
  const { author_id: member, reply_to: replyTo, ...message } = result.data;
  const { id, text, channel, author, ts, thread } = message;
  const content = JSON.stringify([text, channel, author, ts, thread]);
  return {
    ...message,
    ...(member && { member }),
    ...(replyTo && { replyTo }),
    id: id ?? sha256(content).slice(0, 16),
    isImported: true,
  };
}
