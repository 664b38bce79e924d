import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tryLock } from "../sqlite/lock.ts";

// Where archives lie in the data folder. A backup has the same layout.

/** The lock that a restore holds for as long as it has a draft. */
export const RESTORE_LOCK = "restore";

export const archivePath = (root: string, id: string): string => join(root, "communities", `${id}.sqlite`);

function filesIn(root: string): string[] {
  const folder = join(root, "communities");
  return existsSync(folder) ? readdirSync(folder) : [];
}

const pathsLike = (pattern: RegExp, root: string): string[] =>
  filesIn(root).flatMap((file) => (pattern.test(file) ? join(root, "communities", file) : []));

export const communitiesIn = (root: string): string[] =>
  filesIn(root).flatMap((file) => file.match(/^(.+)\.sqlite$/)?.[1] ?? []);

/** The communities whose backup was begun and not finished. */
export const unfinishedIn = (root: string): string[] =>
  filesIn(root).flatMap((file) => file.match(/^(.+)\.sqlite\.part$/)?.[1] ?? []);

/** Archives that a restore could not read, and moved aside. Erasing and encrypting cannot reach into them. */
export const unreadableArchivesIn = (root: string): string[] => pathsLike(/\.sqlite\.unreadable-\d+$/, root);

/** Removes the copies of backups that an interrupted restore has left. */
export function removeDrafts(root: string): void {
  const drafts = pathsLike(/\.sqlite\.restoring/, root);
  const release = drafts.length > 0 && tryLock(root, RESTORE_LOCK);
  if (release) {
    for (const draft of drafts) {
      rmSync(draft, { force: true });
    }
    release();
  }
}
