import type { Attachment, ChatMessage, Place } from "../../src/bot/events.ts";
import { isPreview, quotesOf } from "../../src/exports/slack-content.ts";
import { plainText } from "../../src/text/slack-markup.ts";
import type { Identity } from "./api.ts";
import { type RawFile, type RawMessage, timeOf } from "./payloads.ts";

/** The other subtypes are notices. */
const WRITTEN = [undefined, "file_share", "thread_broadcast", "me_message", "bot_message"];

const isFromApp = ({ user, bot_id }: RawMessage): boolean => !user || user === "USLACKBOT" || Boolean(bot_id);

/** Whether a person or another app wrote it. */
export const isFromOthers = (
  { user, bot_id, subtype }: RawMessage,
  { botId, postingId }: Identity,
): boolean => user !== botId && bot_id !== postingId && WRITTEN.includes(subtype);

export const isFromPerson = (raw: RawMessage, identity: Identity): boolean =>
  isFromOthers(raw, identity) && !isFromApp(raw);

export function placeOf({ team }: Identity, channel: string, thread: string | undefined): Place {
  return {
    community: team,
    channel,
    parent: null,
    thread: thread ?? null,
    isDirect: channel.startsWith("D"),
  };
}

const readFile = (file: RawFile): Attachment => ({
  name: file.name ?? "The file",
  bytes: file.size ?? 0,
  handle: JSON.stringify(file),
});

/** Events name members and channels by id alone. `SlackMessages.complete` looks the names up. */
export function readMessage(raw: RawMessage, channel: string, identity: Identity): ChatMessage {
  const { ts, thread_ts, user, bot_id, username, bot_profile, text, edited, attachments } = raw;
  const place = placeOf(identity, channel, thread_ts === ts ? undefined : thread_ts);
  const own = text.replace(new RegExp(`<@${identity.botId}(\\|[^<>]*)?>[,:]? ?`, "g"), "");
  const enclosed = attachments.filter((attachment) => !isPreview(attachment));
  return {
    id: ts,
    place,
    channelName: "",
    member: { id: user ?? bot_id ?? "", name: username ?? bot_profile?.name ?? "" },
    text: plainText(own),
    ts: timeOf(ts),
    edited: edited ? timeOf(edited.ts) : 0,
    isRequest: (place.isDirect || own !== text) && !isFromApp(raw),
    isFromApp: isFromApp(raw),
    files: [raw, ...enclosed].flatMap(({ files }) => files.map(readFile)),
    quotes: quotesOf(raw, plainText),
    repliesTo: null,
  };
}
