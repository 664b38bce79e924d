import { DAY_MS } from "../../base/durations.ts";
import { WinnowError } from "../../base/errors.ts";
import type { State } from "../../state/state.ts";
import { tagsOf } from "../../state/tags.ts";
import type { Member, Place } from "../events.ts";
import type { Services } from "../services.ts";

const REMEMBERED_MS = 30 * DAY_MS;

const keyOf = ({ id }: Member): string => `last-community/${id}`;

export async function lastCommunityOf(state: State, member: Member): Promise<string | undefined> {
  return (await state.read(keyOf(member)).catch(() => []))[0];
}

/** A direct message is about the community where the member last used Winnow, or the only one that they share. */
export async function communityOf(
  { platform, runtime, community }: Services,
  member: Member,
  place: Place,
  { anyWillDo = false } = {},
): Promise<string> {
  if (place.community) {
    const tags = tagsOf(community(place.community).id, [{ member: member.id }]);
    await runtime.state
      .append(keyOf(member), place.community, { most: 1, ttlMs: REMEMBERED_MS, tags })
      .catch(() => {});
    return place.community;
  }
  const last = await lastCommunityOf(runtime.state, member);
  const [only, another] = await platform.access.communitiesOf(member.id, last);
  // A shard sees only its own communities, so with several shards it trusts only the one that was last used.
  if (only && (anyWillDo || (!another && (only === last || platform.shard.count === 1)))) {
    return only;
  }
  throw new WinnowError(
    "invalid_input",
    "I cannot tell which server you mean. Use /winnow help there, then write to me again.",
  );
}
