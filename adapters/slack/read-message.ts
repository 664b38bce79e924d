import { stringify } from "csv-stringify/sync";
import type { Attachment, ChatMessage, Place } from "../../src/bot/events.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { plainText } from "../../src/text/slack-markup.ts";
import type { Identity } from "./api.ts";
import { type RawFile, type RawMessage, timeOf } from "./payloads.ts";

/** The other subtypes are notices, or apps' posts. */
const WRITTEN_BY_PEOPLE = [undefined, "file_share", "thread_broadcast", "me_message"];

export const isFromPerson = ({ user, bot_id, subtype }: RawMessage, { botId }: Identity): boolean =>
  Boolean(user) && user !== botId && user !== "USLACKBOT" && !bot_id && WRITTEN_BY_PEOPLE.includes(subtype);

export function placeOf({ team }: Identity, channel: string, thread: string | undefined): Place {
  return {
    community: team,
    channel,
    parent: null,
    thread: thread ?? null,
    isDirect: channel.startsWith("D"),
  };
}

/** All the text in a table's cell, which may be rich text several levels deep. */
function textIn(element: unknown): string {
  if (!isRecord(element)) {
    return "";
  }
  return Array.isArray(element.elements)
    ? element.elements.map(textIn).join("")
    : String(element.text ?? element.value ?? element.url ?? "");
}

/** Each pasted table, as CSV. */
function tablesIn(blocks: RawMessage["blocks"]): string[] {
  const cells = (row: unknown): string[] => [row].flat().map(textIn);
  return blocks.flatMap(({ type, rows }) =>
    type === "table" && Array.isArray(rows) ? stringify(rows.map(cells), { eof: false }) : [],
  );
}

const readFile = (file: RawFile): Attachment => ({
  name: file.name ?? "The file",
  bytes: file.size ?? 0,
  handle: JSON.stringify(file),
});

/** Events name members and channels by id alone. `SlackMessages.complete` looks the names up. */
export function readMessage(raw: RawMessage, channel: string, identity: Identity): ChatMessage {
  const { ts, thread_ts, user = "", text, edited, attachments } = raw;
  const place = placeOf(identity, channel, thread_ts === ts ? undefined : thread_ts);
  const own = text.replace(new RegExp(`<@${identity.botId}(\\|[^>]*)?>[,:]? ?`, "g"), "");
  const enclosed = attachments.filter(({ is_share, from_url }) => is_share || !from_url);
  return {
    id: ts,
    place,
    channelName: "",
    member: { id: user, name: "" },
    text: plainText(own),
    ts: timeOf(ts),
    edited: edited ? timeOf(edited.ts) : 0,
    isRequest: place.isDirect || own !== text,
    files: [raw, ...enclosed].flatMap(({ files }) => files.map(readFile)),
    quotes: [
      ...enclosed.flatMap((each) => (each.text ? plainText(each.text) : [])),
      ...[raw, ...enclosed].flatMap(({ blocks }) => tablesIn(blocks)),
    ],
    repliesTo: null,
  };
}
