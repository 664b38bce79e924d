import type { Channel } from "../../archive/channel-store.ts";
import { Lazy } from "../../base/lazy.ts";
import { readerFor } from "../../community/visibility.ts";
import type { Model } from "../../model/prompt.ts";
import type { Asker, CommandContext } from "../commands/command.ts";
import type { ChatMessage } from "../events.ts";
import { channelOf } from "../platform.ts";
import { wordForMember } from "./failure-wording.ts";
import { MemberModel } from "./member-model.ts";

const PATIENCE_MS = 10_000;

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

  const readable = async (channels: Channel[]): Promise<Channel[]> => {
    const own = await platform.access.readableBy(communityId, member.id, channels);
    return isPublic ? platform.access.readableByAllIn(communityId, channelOf(place), own) : own;
  };
  const reader = new Lazy(() => readerFor(community, readable, target?.id));
  const isModerator = new Lazy(() => platform.access.isModerator(communityId, member.id));
  const owner = { priority: "member", community: community.id, member: member.id } as const;
  const modelFor = (task: string): Model => {
    const cache = community.hasOptedOut(member.id) ? undefined : runtime.state;
    return new MemberModel(runtime.models.for(task), owner, cache);
  };
  const { vision } = runtime.models;

  return {
    ...runtime.context(community, signal),
    ...surroundings,
    ...asker,
    modelFor,
    vision: vision && new MemberModel(vision, owner, undefined),
    owner,
    patienceMs: PATIENCE_MS,
    wordFailure: (error) => wordForMember(error, runtime.logger),
    documents: [],
    target,
    visible: async (channels) => (channels.length > 0 ? readable(channels) : []),
    readArchive: () => reader.get(),
    isCurator: async () => !isPublic && isModerator.get(),
    isModerator: () => isModerator.get(),
  };
}
