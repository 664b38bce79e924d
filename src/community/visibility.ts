import type { Channel } from "../archive/channel-store.ts";
import { ArchiveReader } from "../archive/reader.ts";
import { WinnowError } from "../base/errors.ts";
import type { Community } from "./community.ts";

/**
 * The archive as some people may see it. `readable` asks the platform which of its channels they could open.
 * An imported channel goes by the live one that it was opened to, and is hidden if there is none.
 */
export async function readerFor(
  community: Community,
  readable: (channels: Channel[]) => Promise<Channel[]>,
  exceptId?: string,
): Promise<ArchiveReader> {
  if (community.needsEncoding) {
    community.tidy().catch(() => {});
    throw new WinnowError("busy", "I am reading this community's archive anew. Try again in a few minutes.");
  }
  await community.tidy();
  const archive = community.existingArchive;
  const readersOf = new Map(archive?.channels.imported().map(({ id, readers }) => [id, readers]));
  const pairs = (archive?.channels.withMessages() ?? []).flatMap((channel) => {
    const readers = readersOf.get(channel.id);
    const isOwn = readers === undefined || readers === channel.id;
    return readers === null
      ? []
      : { id: channel.id, live: isOwn ? channel : { ...channel, id: readers, parent: null } };
  });
  const live = [...new Map(pairs.map((pair) => [pair.live.id, pair.live])).values()];
  const open = new Set((live.length > 0 ? await readable(live) : []).map(({ id }) => id));
  const channels = pairs.filter((pair) => open.has(pair.live.id)).map(({ id }) => id);
  return new ArchiveReader(archive, { channels, exceptId, withoutRequests: true });
}
