import { printable } from "../../src/bot/view.ts";
import { nameOf, type RawUser } from "./payloads.ts";
import { canView, type Person } from "./permissions.ts";
import { type Location, roomOf } from "./places.ts";

const CODE = /(```[\s\S]*?```|`[^`\n]+`)/;

export interface Names {
  location: Location;
  users: RawUser[];
  /** Channels that this person cannot view go unnamed, as they do in Discord. */
  reader: Person;
}

function nameFor(sign: string, id: string, { location, users, reader }: Names): string {
  const { guild } = location;
  if (sign === "@&") {
    return `@${guild?.roles.cache.get(id)?.name ?? "role"}`;
  }
  if (sign === "#") {
    const room = roomOf(guild, id);
    return `#${room && canView(room, reader) ? room.name : "channel"}`;
  }
  const user = users.find((each) => each.id === id);
  return `@${user ? nameOf(user) : "someone"}`;
}

function withoutTags(text: string, names: Names): string {
  return text
    .replace(/<(@[!&]?|#)(\d+)>/g, (_, sign: string, id: string) => nameFor(sign, id, names))
    .replace(/<a?(:\w+:)\d+>|<(\/[^:<>]+):\d+>/g, "$1$2")
    .replace(/<t:(\d{1,11})(?::\w)?>/g, (_, seconds: string) => {
      const time = new Date(Number(seconds) * 1000).toISOString();
      return `${time.slice(0, 10)} ${time.slice(11, 16)} UTC`;
    })
    .replace(/<(https?:\/\/[^\s<>]+)>/g, "$1")
    .replace(/\[([^[\]\n]+)\]\((https?:\/\/[^\s()]+)\)/g, "$1 ($2)")
    .replace(/\*\*(?=\S)([^*\n]+)(?<=\S)\*\*/g, "$1");
}

/** A message as a reader sees it. Code is left as it was typed. */
export function plainText(text: string, names: Names): string {
  return text
    .split(CODE)
    .map((part, index) => (index % 2 ? part : withoutTags(part, names)))
    .join("")
    .trim();
}

/** Marks, the starts of lists, and the colons and dots that would make a link or an emoji. */
const MEANINGFUL = /[\\`*_~|<>[\]#@]|(?<=^[ \t]{0,16})[-+]|(?<=^[ \t]{0,16}\d{1,9})\.|:(?=\S)|\.(?=\p{L})/gmu;

/** discord.js's `escapeMarkdown` leaves links, mentions and quotes live. */
export const escaped = (text: string): string => printable(text).replace(MEANINGFUL, "\\$&");
