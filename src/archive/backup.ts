import { existsSync, mkdirSync, renameSync, statSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import { dirname } from "node:path";
import { codeOf, WinnowError } from "../base/errors.ts";
import { type Keys, openSqlite, removeSqlite, versionOf } from "../sqlite/open-sqlite.ts";
import { closedFilesReleased } from "../sqlite/release.ts";
import { Archive } from "./archive.ts";
import type { ErasureRequests, Erasures } from "./eraser.ts";

/** Writes a snapshot of the archive to `target` atomically. Other processes may go on writing meanwhile. */
export function backUp(archive: Archive, target: string): void {
  const draft = `${target}.part`;
  removeSqlite(draft);
  try {
    archive.copyTo(draft);
    renameSync(draft, target);
  } finally {
    removeSqlite(draft);
  }
}

/** Whether the file is empty or was never set up. It would open as a new archive, and hide that one was lost. */
function isBlank(path: string, keys: Keys): boolean {
  const sqlite = openSqlite(path, Infinity, keys);
  try {
    return versionOf(sqlite) === 0;
  } finally {
    sqlite.close();
  }
}

/** The erasures recorded in the archive at `path`. Undefined if that archive cannot be read. */
function erasuresIn(path: string, keys: Keys): Erasures | undefined {
  try {
    if (isBlank(path, keys)) {
      return undefined;
    }
    const archive = new Archive(path, keys);
    try {
      return archive.erase.record();
    } finally {
      archive.close();
    }
  } catch {
    return undefined;
  }
}

/** Checks the copy of a backup, erases from it what has been erased since, and returns its number of messages. */
async function bringUpToDate(draft: string, erasures: Erasures, keys: Keys): Promise<number> {
  if (isBlank(draft, keys)) {
    throw new WinnowError(
      "storage_failed",
      `${draft} holds no archive. Copy it again, or use another backup.`,
    );
  }
  const archive = new Archive(draft, keys);
  try {
    archive.check();
    if (erasures.everythingAt > archive.erase.requests().everythingAt) {
      const day = new Date(erasures.everythingAt).toISOString().slice(0, 10);
      throw new WinnowError(
        "storage_failed",
        `This community was erased on ${day}, and ${draft} is from before that. Delete the backup. If the erasure was a mistake, restore it into an empty WINNOW_DATA_DIR.`,
      );
    }
    await archive.erase.repeat(erasures);
    archive.flush();
    return archive.messages.count();
  } finally {
    archive.close();
  }
}

export interface Restored {
  messages: number;
  /** Whether the former archive could be read, so that what was deleted after the backup stays deleted. */
  isUpToDate: boolean;
}

/**
 * Puts a checked copy of the backup in the archive's place. The backup itself is only read. `logged` is what the
 * erasure log holds for the community.
 */
export async function restore(
  backup: string,
  target: string,
  logged: ErasureRequests,
  keys: Keys,
): Promise<Restored> {
  const draft = `${target}.restoring`;
  const hasBytes = Boolean(statSync(target, { throwIfNoEntry: false })?.size);
  const own = hasBytes ? erasuresIn(target, keys) : undefined;
  const erasures = {
    tombstones: own?.tombstones ?? [],
    places: own?.places ?? [],
    forgotten: [...(own?.forgotten ?? []), ...logged.forgotten],
    everythingAt: Math.max(own?.everythingAt ?? 0, logged.everythingAt),
  };
  try {
    mkdirSync(dirname(target), { recursive: true, mode: 0o700 });
    removeSqlite(draft);
    await copyFile(backup, draft);
    const messages = await bringUpToDate(draft, erasures, keys);
    await closedFilesReleased();
    // An archive that cannot be read is kept, since its key may yet be found.
    const setAside = hasBytes && !own ? `${target}.unreadable-${Date.now()}` : undefined;
    for (const suffix of setAside ? ["", "-wal"].filter((each) => existsSync(target + each)) : []) {
      renameSync(target + suffix, setAside + suffix);
    }
    removeSqlite(target);
    renameSync(draft, target);
    return { messages, isUpToDate: own !== undefined };
  } catch (error) {
    const problem =
      error instanceof WinnowError
        ? error.message.replaceAll(draft, backup)
        : `Cannot restore ${backup} (${codeOf(error)}). Check that it can be read, and the free disk space.`;
    throw new WinnowError("storage_failed", problem);
  } finally {
    await closedFilesReleased();
    removeSqlite(draft);
  }
}
