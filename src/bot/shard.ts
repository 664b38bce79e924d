/** The share of a platform's communities that one process serves. Direct messages all come to the first. */
export interface Shard {
  index: number;
  count: number;
  /** Takes the platform's own id for a community. */
  indexOf(community: string): number;
}

export const WHOLE: Shard = { index: 0, count: 1, indexOf: () => 0 };

export const owns = ({ index, indexOf }: Shard, community: string | null): boolean =>
  index === (community === null ? 0 : indexOf(community));

/** Such as "discord", or "discord-2-of-4". */
export const shardName = (platform: string, { index, count }: Pick<Shard, "index" | "count">): string =>
  count === 1 ? platform : `${platform}-${index}-of-${count}`;
