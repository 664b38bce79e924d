import type { Community } from "../community/community.ts";
import type { State } from "../state/state.ts";
import { cacheTag, tagFor } from "../state/tags.ts";
import type { Services } from "./services.ts";

/**
 * Erases a member's messages, and all agent history and cached results that may quote them. Returns the
 * number of messages.
 */
export async function forgetMember(
  community: Community,
  state: State,
  member: string,
  forGood: boolean,
): Promise<number> {
  const count = await community.forget(member, { forGood });
  await state.erase([tagFor(community.id, "member", member), cacheTag(community.id)]);
  return count;
}

const presentIn = ({ platform, community }: Services): Community[] =>
  platform.presence().communities.map(community);

/**
 * Erases the member's agent history in every community of this process, since a direct message may be stored
 * under any.
 */
export function forgetHistory(services: Services, member: string): Promise<void> {
  return services.runtime.state.erase(presentIn(services).map(({ id }) => tagFor(id, "member", member)));
}

/** Forgets the member in every archive that this process serves. Returns how many messages there were. */
async function forgetEverywhere(services: Services, member: string, forGood: boolean): Promise<number> {
  const { state } = services.runtime;
  let count = 0;
  for (const community of presentIn(services).filter(({ existingArchive }) => existingArchive)) {
    count += await forgetMember(community, state, member, forGood);
  }
  await forgetHistory(services, member);
  return count;
}

/**
 * Like `forgetEverywhere`, but also records the request in the member's communities that have no archive yet,
 * since those may be backfilled later. It asks the platform about each of them, so run it in the background.
 */
export async function forgetAhead(services: Services, member: string, forGood: boolean): Promise<void> {
  const { platform, runtime, community } = services;
  const unarchived = platform.presence().communities.filter((id) => !community(id).existingArchive);
  await forgetEverywhere(services, member, forGood);
  for (const id of unarchived) {
    if (await platform.access.isMember(id, member)) {
      await forgetMember(community(id), runtime.state, member, forGood);
    }
  }
}

/** What `/winnow forget` does. Returns how many messages there were. */
export async function forgetAsker(
  services: Services,
  community: Community,
  { member, isDirect, forGood }: { member: string; isDirect: boolean; forGood: boolean },
): Promise<number> {
  const here = await forgetMember(community, services.runtime.state, member, forGood);
  // A direct message belongs to no one community, and may have been filed under any of them.
  const elsewhere = isDirect ? await forgetEverywhere(services, member, forGood) : 0;
  await forgetHistory(services, member);
  if (isDirect || services.platform.shard.count > 1) {
    services.follow({ kind: "forgetting", member, forGood, onlyConversations: !isDirect });
  }
  return here + elsewhere;
}

export async function forgetCommunity(community: Community, state: State): Promise<void> {
  await community.erase();
  await state.erase([community.id]);
}
