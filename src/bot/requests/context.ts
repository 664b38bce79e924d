import type { Channel } from "../../archive/channel-store.ts";
import { ArchiveReader } from "../../archive/reader.ts";
import { Lazy } from "../../lazy.ts";
import type { Model } from "../../model/prompt.ts";
import type { Asker, CommandContext } from "../commands/command.ts";
import type { ChatMessage } from "../events.ts";
import { channelOf } from "../platform.ts";
import { CachedModel } from "./cached-model.ts";

export type Surroundings = Pick<CommandContext, "services" | "archivist" | "backfill" | "commands">;

/** What one request works with. The platform is asked about permissions only when they matter, and afresh. */
export function contextFor(
  surroundings: Surroundings,
  asker: Asker,
  target: ChatMessage | undefined,
  signal: AbortSignal,
): CommandContext {
  const { runtime, platform } = surroundings.services;
  const { communityId, member, place, isPublic } = asker;
  const community = surroundings.services.community(communityId);

  const visible = async (channels: Channel[]): Promise<Channel[]> => {
    if (channels.length === 0) {
      return [];
    }
    const own = await platform.access.readableBy(communityId, member.id, channels);
    return isPublic ? platform.access.readableByAllIn(communityId, channelOf(place), own) : own;
  };
  const reader = new Lazy(async () => {
    const archive = community.existingArchive;
    const channels = (await visible(archive?.channels.withMessages() ?? [])).map(({ id }) => id);
    return new ArchiveReader(archive, { channels, exceptId: target?.id, withoutRequests: true });
  });
  const isModerator = new Lazy(() => platform.access.isModerator(communityId, member.id));
  const modelFor = (task: string): Model => {
    const model = runtime.models.for(task);
    return community.hasOptedOut(member.id) ? model : new CachedModel(model, runtime.state, community.id);
  };

  return {
    ...runtime.context(community, signal),
    ...surroundings,
    ...asker,
    modelFor,
    material: [],
    target,
    visible,
    readArchive: () => reader.get(),
    seesExamples: async () => !isPublic && isModerator.get(),
    isModerator: () => isModerator.get(),
  };
}
