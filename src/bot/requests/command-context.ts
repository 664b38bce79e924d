import type { Channel } from "../../archive/channel-store.ts";
import { Lazy } from "../../base/lazy.ts";
import type { CommunityProfile } from "../../community/community-profile.ts";
import { readerFor } from "../../community/visibility.ts";
import type { ModelSet } from "../../model/prompt.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { JobOwner } from "../../work/fair-queue.ts";
import type { Asker, Command, CommandContext } from "../commands/command.ts";
import { forgetAsker } from "../erasure.ts";
import type { ChatMessage } from "../events.ts";
import { type BotParts, Moderation } from "../moderation.ts";
import { channelOf } from "../platform.ts";
import { Outcomes } from "../questions/outcomes.ts";
import { wordForMember } from "./failure-wording.ts";
import { MemberModel } from "./member-model.ts";

const PATIENCE_MS = 10_000;

export interface RequestScope {
  /** The platform's own id for the community. */
  communityId: string;
  asker: Asker;
  target?: ChatMessage;
  /** The message in which Winnow was mentioned. */
  mention?: ChatMessage;
  signal: AbortSignal;
}

/** Nothing is cached for a member who has opted out, nor for a picture. */
function memberModels(
  { models, state }: Runtime,
  community: CommunityProfile,
  owner: Required<JobOwner>,
): ModelSet {
  return {
    for: (task) =>
      new MemberModel(models.for(task), owner, community.hasOptedOut(owner.member) ? undefined : state),
    vision: models.vision && new MemberModel(models.vision, owner, undefined),
  };
}

/** What one request works with. The platform is asked about permissions only when they matter, and never from a cache. */
export function commandContext(
  parts: BotParts & { commands: Command[] },
  { communityId, asker, target, mention, signal }: RequestScope,
): CommandContext {
  const { services, commands, desk } = parts;
  const { runtime, platform } = services;
  const { member, place, isPublic } = asker;
  const community = services.community(communityId);
  const owner = { priority: "member", community: community.id, member: member.id } as const;

  const visible = async (channels: Channel[]): Promise<Channel[]> => {
    if (channels.length === 0) {
      return [];
    }
    const own = await platform.access.readableBy(communityId, member.id, channels);
    return isPublic ? platform.access.readableByAllIn(communityId, channelOf(place), own) : own;
  };
  const reader = new Lazy(() => readerFor(community, visible, target?.id));
  const isModerator = new Lazy(() => platform.access.isModerator(communityId, member.id));

  return {
    ...runtime.context(community, signal),
    // The operator's terminal is no place for the progress of a member's request.
    onProgress: undefined,
    models: memberModels(runtime, community.profile, owner),
    readArchive: () => reader.get(),
    requester: {
      isCurator: async () => !isPublic && isModerator.get(),
      explain: (error) => wordForMember(error, runtime.logger),
      patienceMs: PATIENCE_MS,
      at: {
        channel: place.channel,
        ids: [target?.id ?? mention?.repliesTo ?? [], place.thread ?? []].flat(),
      },
    },
    asker,
    target,
    documents: [],
    bot: {
      commands,
      agent: runtime.agent,
      messages: platform.messages,
      readFile: async (file) =>
        runtime.files.read(file.name, await platform.messages.download(file), { signal, owner }),
      visible,
      forgetAsker: ({ forGood }) =>
        forgetAsker(services, community, { member: member.id, isDirect: place.isDirect, forGood }).finally(
          () => desk.onErased(),
        ),
      outcomes: new Outcomes(community, runtime.organiserOf(community), {
        member: member.id,
        isModerator: () => isModerator.get(),
        readArchive: () => reader.get(),
        onRejected: () => desk.onErased(),
      }),
    },
    asModerator: async () => ((await isModerator.get()) ? new Moderation(parts, communityId) : undefined),
  };
}
