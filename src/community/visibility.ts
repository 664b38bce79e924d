import type { Archive } from "../archive/archive.ts";
import type { Channel } from "../archive/channel-store.ts";
import { ArchiveReader } from "../archive/reader.ts";
import type { Community } from "./community.ts";

/** Asks the platform which of the channels some audience could open. */
export type ChannelFilter = (channels: Channel[]) => Promise<Channel[]>;

/**
 * Each stored channel, with the live channel whose permissions apply to it. For an imported channel that is the
 * one that a moderator opened it to. An imported channel that nobody has opened is left out.
 */
function withLiveChannels({ channels }: Archive): { id: string; live: Channel }[] {
  const readersOf = new Map(channels.imported().map(({ id, readers }) => [id, readers]));
  const stored = new Map([...channels.watches(), ...channels.withMessages()].map((each) => [each.id, each]));
  return [...stored.values()].flatMap(({ id, name, parent }) => {
    const readers = readersOf.get(id);
    if (readers === null) {
      return [];
    }
    const isOwn = readers === undefined || readers === id;
    return { id, live: isOwn ? { id, name, parent } : { id: readers, name, parent: null } };
  });
}

/** The archive as an audience in chat may see it. `exceptId` is a message to leave out of searches. */
export async function readerFor(
  { storage }: Community,
  readable: ChannelFilter,
  exceptId?: string,
): Promise<ArchiveReader> {
  const isBusy = storage.needsEncoding;
  const upkeep = storage.runUpkeep();
  // Encoding a whole archive takes minutes, so nobody in chat waits for it.
  await (isBusy ? void upkeep.catch(() => {}) : upkeep);

  const archive = storage.existing;
  const stored = archive ? withLiveChannels(archive) : [];
  const live = [...new Map(stored.map((each) => [each.live.id, each.live])).values()];
  const open = new Set((live.length > 0 ? await readable(live) : []).map(({ id }) => id));
  const channels = stored.filter((each) => open.has(each.live.id)).map(({ id }) => id);
  return new ArchiveReader(archive, { channels, exceptId, withoutRequests: true }, { isBusy });
}

/** The whole archive, for the operator. */
export async function operatorReader({ storage }: Community): Promise<ArchiveReader> {
  await storage.runUpkeep();
  return new ArchiveReader(storage.existing);
}
