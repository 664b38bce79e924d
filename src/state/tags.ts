/** Where a message is, and who wrote it. */
export interface MessageRef {
  id: string;
  channel: string;
  thread: string | null;
  member: string | null;
}

/**
 * The tag for state that must be erased together with a message, member or channel. A thread counts as a
 * channel.
 */
export function tagFor(community: string, kind: "member" | "message" | "channel", id: string): string {
  return `${community}/${kind}/${id}`;
}

/** The tags for anything that holds text of these messages. */
export function tagsOf(community: string, sources: Partial<MessageRef>[]): string[] {
  const tags = sources.flatMap(({ id, channel, thread, member }) => [
    id && tagFor(community, "message", id),
    channel && tagFor(community, "channel", channel),
    thread && tagFor(community, "channel", thread),
    member && tagFor(community, "member", member),
  ]);
  return [...new Set([community, ...tags.flatMap((tag) => tag || [])])];
}

/**
 * The tag of a community's cached results. It is not known what they quote, so any erasure removes them all.
 */
export const cacheTag = (community: string): string => `${community}/cache`;
