import { WinnowError } from "../../errors.ts";
import { tagsOf } from "../../state/tags.ts";
import type { Member, Place } from "../events.ts";
import type { Services } from "../services.ts";

const REMEMBERED_MS = 30 * 24 * 60 * 60 * 1000;

/** A direct message is about the community where the member last used Winnow, or the only one that they share. */
export async function communityOf(
  { platform, runtime, community }: Services,
  member: Member,
  place: Place,
): Promise<string> {
  const key = `last-community/${member.id}`;
  if (place.community) {
    const tags = tagsOf(community(place.community).id, [{ member: member.id }]);
    await runtime.state.append(key, place.community, { most: 1, ttlMs: REMEMBERED_MS, tags }).catch(() => {});
    return place.community;
  }
  const [last] = await runtime.state.read(key).catch(() => []);
  const [only, another] = await platform.access.communitiesOf(member.id, last);
  if (only && !another) {
    return only;
  }
  throw new WinnowError(
    "invalid_input",
    "I cannot tell which server you mean. Use /winnow help there, then write to me again.",
  );
}
