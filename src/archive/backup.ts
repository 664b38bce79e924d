import { copyFileSync, existsSync, mkdirSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { codeOf, WinnowError } from "../base/errors.ts";
import { type Keys, openSqlite, removeSqlite, versionOf } from "../sqlite/open-sqlite.ts";
import { Archive } from "./archive.ts";
import type { Erasures } from "./eraser.ts";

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

/** The erasures recorded in the archive at `path`. Undefined if that archive cannot be read. */
function erasuresIn(path: string, keys: Keys): Erasures | undefined {
  try {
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

/** A failed copy can leave an empty file, which would open as a new archive. */
function requireArchive(path: string, keys: Keys): void {
  const sqlite = openSqlite(path, Infinity, keys);
  const version = versionOf(sqlite);
  sqlite.close();
  if (version === 0) {
    throw new WinnowError(
      "storage_failed",
      `${path} holds no archive. Copy it again, or use another backup.`,
    );
  }
}

export interface Restored {
  messages: number;
  /** Whether what was erased after the backup was made could be erased from it too. */
  isUpToDate: boolean;
  /**
   * Where the former archive was moved, if it could not be read. It is kept since its key may yet be found.
   */
  setAside?: string;
}

/** Puts a checked copy of the backup in the archive's place. The backup itself is only read. */
export function restore(backup: string, target: string, keys: Keys): Restored {
  const draft = `${target}.restoring`;
  const erasures = existsSync(target) ? erasuresIn(target, keys) : undefined;
  try {
    mkdirSync(dirname(target), { recursive: true, mode: 0o700 });
    removeSqlite(draft);
    copyFileSync(backup, draft);
    requireArchive(draft, keys);
    const archive = new Archive(draft, keys);
    try {
      archive.check();
      if (erasures) {
        archive.erase.repeat(erasures);
      }
      const messages = archive.messages.count();
      archive.flush();
      const setAside = existsSync(target) && !erasures ? `${target}.unreadable-${Date.now()}` : undefined;
      for (const suffix of setAside ? ["", "-wal"].filter((each) => existsSync(target + each)) : []) {
        renameSync(target + suffix, setAside + suffix);
      }
      removeSqlite(target);
      renameSync(draft, target);
      return { messages, isUpToDate: erasures !== undefined, setAside };
    } finally {
      archive.close();
    }
  } catch (error) {
    const problem =
      error instanceof WinnowError
        ? error.message.replaceAll(draft, backup)
        : `Cannot restore ${backup} (${codeOf(error)}). Check that it can be read, and the free disk space.`;
    throw new WinnowError("storage_failed", problem);
  } finally {
    removeSqlite(draft);
  }
}
