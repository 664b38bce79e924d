import { withoutMarkup } from "../../src/text/discord-markup.ts";
import { printable } from "../../src/view.ts";
import { nameOf, type RawUser } from "./payloads.ts";
import { canView, type Person } from "./permissions.ts";
import { type Location, roomOf } from "./places.ts";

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

export const plainText = (text: string, names: Names): string =>
  withoutMarkup(text, (sign, id) => nameFor(sign, id, names));

/** Marks, the starts of lists, and the colons and dots that would make a link or an emoji. */
const MEANINGFUL = /[\\`*_~|<>[\]#@]|(?<=^[ \t]{0,16})[-+]|(?<=^[ \t]{0,16}\d{1,9})\.|:(?=\S)|\.(?=\p{L})/gmu;

/** discord.js's `escapeMarkdown` leaves links, mentions and quotes live. */
export const escaped = (text: string): string => printable(text).replace(MEANINGFUL, "\\$&");
