import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { WinnowError } from "../base/errors.ts";
import type { Settings } from "../settings.ts";
import { heldLocks, tryLock } from "../sqlite/lock.ts";
import { communityIn } from "./events.ts";
import { Inbox } from "./inbox.ts";
import { owns, type Shard, shardName } from "./shard.ts";

const INBOX = "-inbox.sqlite";

export interface Ownership {
  inbox: Inbox;
  release(): void;
}

/**
 * Makes this process the only owner of a shard's communities, or fails. If the number of shards has changed,
 * it also takes over those communities' events from the old inboxes.
 */
export function takeOwnership(platform: string, shard: Shard, settings: Settings): Ownership {
  const { dataDir } = settings;
  const name = shardName(platform, shard);
  const isOtherLayout = (other: string): boolean =>
    other.startsWith(platform) && Number(other.match(/-of-(\d+)/)?.[1] ?? 1) !== shard.count;
  const unlock = tryLock(dataDir, name);
  try {
    const [rival] = unlock ? heldLocks(dataDir, isOtherLayout) : [name];
    if (!unlock || rival) {
      const problem = `Another Winnow is serving ${rival} from ${dataDir}, and an archive can have only one owner.`;
      throw new WinnowError("invalid_settings", `${problem} Stop it first.`);
    }
    const inbox = new Inbox(join(dataDir, name + INBOX), settings);
    const files = existsSync(dataDir) ? readdirSync(dataDir) : [];
    for (const file of files.filter((each) => each.endsWith(INBOX) && isOtherLayout(each))) {
      const earlier = new Inbox(join(dataDir, file), settings);
      inbox.takeOver(earlier, (event) => owns(shard, communityIn(event)));
      earlier.close();
    }
    return {
      inbox,
      release() {
        inbox.close();
        unlock();
      },
    };
  } catch (error) {
    unlock?.();
    throw error;
  }
}

/** What has been set aside in any inbox of the data folder. */
export function allSetAside(settings: Settings): ReturnType<Inbox["setAsideList"]> {
  const files = existsSync(settings.dataDir) ? readdirSync(settings.dataDir) : [];
  return files
    .filter((file) => file.endsWith(INBOX))
    .flatMap((file) => {
      const inbox = new Inbox(join(settings.dataDir, file), settings);
      try {
        return inbox.setAsideList();
      } finally {
        inbox.close();
      }
    });
}
